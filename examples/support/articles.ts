export interface Article {
  id: number
  text: string
  metadata: { title: string; lang: string }
}

export const QUESTION = 'How many days do refunds take?'

export const ARTICLES: Article[] = [
  {
    id: 1,
    text: 'Refunds reach the original card within five working days.',
    metadata: { title: 'Refunds', lang: 'en' },
  },
  {
    id: 2,
    text: 'Gift cards cannot be refunded, but they never expire.',
    metadata: { title: 'Refunds', lang: 'en' },
  },
  {
    id: 3,
    text: 'Parcels ship on weekdays. Returns are free, with a label.',
    metadata: { title: 'Shipping', lang: 'en' },
  },
  {
    id: 4,
    text: 'Un remboursement prend cinq jours ouvrés.',
    metadata: { title: 'Remboursements', lang: 'fr' },
  },
]
