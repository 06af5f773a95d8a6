import { randomBytes } from 'node:crypto'
import { expect } from 'vitest'

/** A collection name that no other run against the same server has. */
export function uniqueName() {
  return `toonrag_${randomBytes(6).toString('hex')}`
}

export const texts = (hits) => hits.map((hit) => hit.text)

/** The SearchError that a search fails with. */
export async function failureOf(search) {
  const error = await search.then(
    (result) => expect.unreachable(`The search gave ${JSON.stringify(result)}`),
    (reason) => reason,
  )
  expect(error.name).toBe('SearchError')
  return error
}

/** Seen from [1, 0], these are in the same order by every metric. */
export const RECORDS = [
  { id: 1, vector: [1, 0], text: 'Refunds take five days.', metadata: { lang: 'en', page: 1 } },
  {
    id: 2,
    vector: [0.8, 0.6],
    text: 'Parcels ship on weekdays.',
    metadata: { lang: 'en', page: 2 },
  },
  { id: 3, vector: [0, 1], text: 'Les retours sont gratuits.', metadata: { lang: 'fr' } },
  { id: 4, vector: [-3, 4], text: 'Gift cards 🎁, "never" expire.', metadata: { lang: 'en' } },
]
