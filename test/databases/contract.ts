import { decode, fuse } from 'toonrag'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { failureContract } from './failure-contract.ts'
import { failureOf, RECORDS, texts } from './support/helpers.ts'

const vector = [1, 0]

/** Drops a collection when the test ends. */
export async function temporary(creating) {
  const collection = await creating
  onTestFinished(() => dispose(collection))
  return collection
}

async function dispose(collection) {
  await collection.drop()
  await collection.close?.()
}

/** What every adapter and converter promises. `store` says how to fill its database. */
export function contract(store, server) {
  describe('contract', () => {
    let collection
    let adapter
    beforeAll(async () => {
      collection = await store.create(server, RECORDS)
      adapter = await collection.adapter()
    })
    afterAll(() => dispose(collection))

    const content = (hits) =>
      hits.map(({ id, text, metadata }) => ({ id: Number(id), text, metadata }))

    it('finds ids, text and metadata in rank order, and nothing else', async () => {
      const hits = await adapter.search({ vector })
      expect(content(hits)).toEqual(content(RECORDS))
      expect(hits.flatMap((hit) => hit.warnings ?? [])).toEqual([])
    })

    it('takes a Float32Array and a limit', async () => {
      const hits = await adapter.search({ vector: Float32Array.of(0, 1), limit: 2 })
      expect(texts(hits)).toEqual(texts([RECORDS[2], RECORDS[3]]))
    })

    it('embeds a query, unless a vector comes with it', async () => {
      const embed = vi.fn(async () => Float32Array.of(0, 1))
      const embedding = await collection.adapter({ embed })
      expect(texts(await embedding.search({ query: 'retours', limit: 1 }))).toEqual([
        RECORDS[2].text,
      ])
      expect(texts(await embedding.search({ query: 'x', vector, limit: 1 }))).toEqual([
        RECORDS[0].text,
      ])
      expect(embed.mock.calls.map(([query]) => query)).toEqual(['retours'])
    })

    it("applies the database's own filter", async () => {
      const french = await adapter.search({ vector, filter: store.frenchOnly })
      expect(texts(french)).toEqual([RECORDS[2].text])
      expect(await adapter.search({ vector, filter: store.nobody })).toEqual([])
    })

    it('takes the text from `textField`, and keeps the other text as metadata', async () => {
      const [hit] = await (await collection.adapter({ textField: 'lang' })).search({ vector })
      expect(hit.text).toBe('en')
      expect(Object.values(hit.metadata)).toContain(RECORDS[0].text)
    })

    it.each(['cosine', 'dot', 'l2'])(
      'gives tidy %s values, and a threshold keeps the best',
      async (metric) => {
        const measured = await (await temporary(store.create(server, RECORDS, metric))).adapter()
        const [[key, values]] = Object.entries(store.values[metric])
        const numbers = (hits) => hits.map(({ score, distance }) => ({ score, distance }))
        const expected = values.map((value) => ({ [key]: value }))
        expect(numbers(await measured.search({ vector }))).toEqual(expected)
        // One hit has no order to tell the direction by.
        expect(numbers(await measured.search({ vector, limit: 1 }))).toEqual(expected.slice(0, 1))
        const kept = await measured.search({ vector, threshold: values[1] })
        expect(numbers(kept)).toEqual(expected.slice(0, 2))
      },
    )

    it('packs a block that decodes, within its budget and the same every time', async () => {
      const ask = () => adapter.context({ vector, query: 'refunds', budget: 200, omit: ['page'] })
      const packed = await ask()
      expect(texts(decode(packed.text).hits)).toEqual(texts(RECORDS))
      expect(packed.text).not.toContain('page')
      expect(content(packed.refs.flatMap((ref) => ref.hits))).toEqual(content(RECORDS))
      for (let run = 0; run < 5; run++) expect((await ask()).text).toBe(packed.text)

      const tight = await adapter.context({ vector, budget: packed.tokens - 10 })
      expect(tight.tokens).toBeLessThanOrEqual(packed.tokens - 10)
    })

    it('answers 200 different searches at once, each with its own hit', async () => {
      const records = Array.from({ length: 200 }, (_, index) => ({
        id: index + 1,
        vector: [index % 20, Math.floor(index / 20)],
        text: `record ${index}`,
        metadata: { index },
      }))
      const busy = await (await temporary(store.create(server, records, 'l2'))).adapter()
      const lists = await Promise.all(
        records.map(({ vector }) => busy.search({ vector, limit: 1 })),
      )
      expect(content(lists.flat())).toEqual(content(records))
    })

    it("converts the client's own search, also after a trip through JSON", async () => {
      const reply = await collection.search(vector)
      const hits = await adapter.search({ vector })
      expect(store.from(reply)).toEqual(hits)
      expect(store.from(JSON.parse(JSON.stringify(reply)))).toEqual(hits)
    })

    it('converts a listing, without its vectors or any score', async () => {
      const hits = store.from(await collection.list()).sort((a, b) => a.id - b.id)
      expect(hits.map((hit) => ({ ...hit, id: Number(hit.id) }))).toEqual(content(RECORDS))
    })

    it('converts a batch to a list each, and never to its first list alone', async () => {
      const reply = await collection.searchBatch([vector, [0, 1]])
      const lists = store.fromBatch(reply)
      expect(lists.map((hits) => hits[0].text)).toEqual([RECORDS[0].text, RECORDS[2].text])
      expect(fuse(lists)).toHaveLength(RECORDS.length)
      expect(() => store.from(reply)).toThrow(/2 searches. Use from\w+Batch/)
      expect(store.from(await collection.searchBatch([vector]))).toEqual(lists[0])
    })

    it('flags a reply that has no content', async () => {
      const [hit] = store.from(await collection.searchBare(vector))
      expect(hit.warnings).toMatchObject([{ code: 'no-payload' }])
    })

    it('says when the dimension is wrong, with both sizes', async () => {
      const error = await failureOf(adapter.search({ vector: [1, 0, 0] }))
      expect(error.code).toBe('wrong-dimension')
      expect(error.message).toMatch(/\b2\b.*\b3\b/)
    })

    it('says when a filter is malformed', async () => {
      const error = await failureOf(adapter.search({ vector, filter: store.malformed }))
      expect(error).toMatchObject({ code: 'invalid-request', cause: expect.anything() })
    })

    it('says when a vector name is unknown', async () => {
      const error = await failureOf(adapter.search({ vector, vectorName: 'nameless' }))
      expect(error.code).toBe('invalid-request')
    })

    it('says when the collection is missing, before and after a first search', async () => {
      const doomed = await temporary(store.create(server, RECORDS))
      const [used, unused] = [await doomed.adapter(), await doomed.adapter()]
      await used.search({ vector })
      await doomed.drop()
      for (const orphan of [used, unused]) {
        const error = await failureOf(orphan.search({ vector }))
        expect(error).toMatchObject({ code: 'missing-collection', cause: expect.anything() })
        expect(error.message).toContain(doomed.name)
      }
    })

    failureContract(store, server, () => collection)
  })
}
