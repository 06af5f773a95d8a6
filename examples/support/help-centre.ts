// An invented shop's help articles, and a stand-in for a model's reading of them.
import type { ChromaClient, Collection } from 'chromadb'
import { embed } from './lexical-embedder.ts'

export const QUESTION = 'How many days until a refund reaches my card?'

const ENGLISH = {
  Refunds: [
    'Refunds reach the original card within five working days. Some banks show them a day later. We send an email when the money leaves us.',
    'Gift cards and engraved items get no refund. Sale items are refunded at the price paid. Postage is refunded only for faulty goods.',
  ],
  Shipping: [
    'Parcels leave our depot on weekdays. Orders placed before noon go out that day. A tracking link follows by email.',
    'A late parcel counts as lost after ten days. We then send a replacement at no charge. Customs can hold parcels that go abroad.',
  ],
  Returns: [
    'Goods can be returned within thirty days. Print the free label from your account. Keep the receipt until the refund arrives.',
    'Exchanges are sent when the return is scanned. Stock is held for a week. A different size costs nothing extra.',
  ],
}
const FRENCH = { Remboursements: ['Un remboursement prend cinq jours ouvrés.'] }

export interface Passage {
  id: number
  text: string
  metadata: { title: string; url: string; lang: string }
}

export const PASSAGES: Passage[] = [...passagesOf(ENGLISH, 'en'), ...passagesOf(FRENCH, 'fr')].map(
  (passage, index) => ({ id: index + 1, ...passage }),
)

function passagesOf(articles: Record<string, string[]>, lang: string): Omit<Passage, 'id'>[] {
  return Object.entries(articles).flatMap(([title, texts]) => {
    const metadata = { title, url: `https://example.com/help/${title.toLowerCase()}`, lang }
    return texts.map((text) => ({ text, metadata }))
  })
}

export async function indexHelpCentre(client: ChromaClient): Promise<Collection> {
  const collection = await client.createCollection({
    name: `help-${crypto.randomUUID()}`,
    embeddingFunction: null,
    configuration: { hnsw: { space: 'cosine' } },
  })
  await collection.add({
    ids: PASSAGES.map(({ id }) => String(id)),
    embeddings: PASSAGES.map(({ text }) => embed(text)),
    documents: PASSAGES.map(({ text }) => text),
    metadatas: PASSAGES.map(({ metadata }) => metadata),
  })
  return collection
}

/** The ref of the row in a prompt that has these words, for a scripted model to cite. */
export function refOfRow(prompt: string, words: string): number {
  const row = prompt.split('\n').find((line) => line.includes(words))
  if (row === undefined) throw new Error(`No row of the prompt says "${words}".`)
  return Number.parseInt(row, 10)
}
