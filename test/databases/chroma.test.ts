import { chromaAdapter, fromChroma, fromChromaBatch } from 'toonrag/chroma'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { connectChroma, startServer } from '../servers/index.ts'
import { contract, temporary } from './contract.ts'
import { chroma } from './stores/chroma.ts'
import { failureOf, RECORDS, texts, uniqueName } from './support/helpers.ts'

const server = await startServer('chroma')
afterAll(() => server?.stop())

const vector = [1, 0]

describe.skipIf(!server)('Chroma', () => {
  contract(chroma, server)

  it('converts `rows()` and REST bodies as it does the columns', async () => {
    const { collection, search, list } = await temporary(chroma.create(server, RECORDS))
    const reply = await search(vector)
    expect(fromChroma(reply.rows())).toEqual(fromChroma(reply))
    expect(fromChromaBatch(reply.rows())).toEqual([fromChroma(reply)])
    const listing = await list()
    expect(fromChroma(listing.rows())).toEqual(fromChroma(listing))

    const { tenant, database, id } = collection
    const url = `${server.url}/api/v2/tenants/${tenant}/databases/${database}/collections/${id}/query`
    async function post(query) {
      const body = JSON.stringify({ query_embeddings: [query] })
      const headers = { 'content-type': 'application/json' }
      return (await fetch(url, { method: 'POST', headers, body })).json()
    }
    expect(fromChroma(await post(vector))).toEqual(fromChroma(reply))
    const refusal = await post([1, 0, 0])
    expect(() => fromChroma(refusal)).toThrow(/another dimension/)
  })

  it('keeps records with no document, no metadata or no distance', async () => {
    const { collection, adapter } = await temporary(chroma.create(server, [RECORDS[0]], 'l2'))
    await collection.add({ ids: ['text'], embeddings: [[2, 0]], documents: [''], uris: ['a.pdf'] })
    await collection.add({ ids: ['meta'], embeddings: [[3, 0]], metadatas: [{ price: 0.1 }] })
    await collection.add({ ids: ['overflow'], embeddings: [[3e38, 0]], documents: ['far'] })
    const searcher = await adapter()
    expect((await searcher.search({ vector })).slice(1)).toEqual([
      { id: 'text', text: '', metadata: { uri: 'a.pdf' }, distance: 1 },
      { id: 'meta', metadata: { price: 0.1 }, distance: 4 },
      { id: 'overflow', text: 'far' },
    ])
    expect(await searcher.search({ vector, threshold: 100 })).toHaveLength(3)
  })

  it('gives an exact match a cosine distance of 0', async () => {
    const records = Array.from({ length: 20 }, (_, id) => ({
      ...RECORDS[0],
      id,
      vector: [0.1 * id + 0.3, 0.7],
    }))
    const adapter = await (await temporary(chroma.create(server, records))).adapter()
    for (const { vector } of records) {
      expect(await adapter.search({ vector, limit: 1 })).toMatchObject([{ distance: 0 }])
    }
  })

  it('takes filters with no key or several, and native options', async () => {
    const adapter = await (await temporary(chroma.create(server, RECORDS))).adapter()
    const found = async (options) => texts(await adapter.search({ vector, ...options }))
    expect(await found({ filter: {} })).toEqual(texts(RECORDS))
    expect(await found({ filter: { lang: 'en', page: 2 } })).toEqual([RECORDS[1].text])
    expect(await found({ native: { whereDocument: { $contains: 'Gift' } } })).toEqual([
      RECORDS[3].text,
    ])
  })

  it('does not drop a condition whose value is missing', async () => {
    const adapter = await (await temporary(chroma.create(server, RECORDS))).adapter()
    for (const filter of [
      { tenant: undefined },
      { lang: 'en', tenant: undefined },
      'lang = fr',
      [],
      null,
    ]) {
      expect((await failureOf(adapter.search({ vector, filter }))).code).toBe('invalid-request')
    }
  })

  it("uses the collection's embedding function only when told to", async () => {
    const client = await connectChroma(server)
    const name = uniqueName()
    const generate = vi.fn(async (queries) => queries.map(() => vector))
    const collection = await client.createCollection({ name, embeddingFunction: { generate } })
    onTestFinished(() => client.deleteCollection({ name }))
    await collection.add({ ids: ['a'], embeddings: [vector], documents: ['found'] })

    const adapter = chromaAdapter(collection)
    expect((await failureOf(adapter.search({ query: 'x' }))).message).toContain('`embed`')
    expect(generate).not.toHaveBeenCalled()
    expect(texts(await adapter.search({ native: { queryTexts: ['x'] } }))).toEqual(['found'])
  })

  it('asks for no vector, and keeps the URL out of its errors', async () => {
    const { collection } = await temporary(chroma.create(server, RECORDS))
    const query = vi.spyOn(collection, 'query')
    const error = await failureOf(chromaAdapter(collection).search({ vector: [1] }))
    expect(query.mock.calls[0][0].include).toEqual(['documents', 'metadatas', 'uris', 'distances'])
    expect(error.cause.message).toContain('http://')
    expect(error.message).not.toContain('http://')
  })
})
