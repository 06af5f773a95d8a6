import { QdrantClient } from '@qdrant/js-client-rest'
import { fromQdrant, fromQdrantBatch, qdrantAdapter } from 'toonrag/qdrant'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { connectQdrant, startServer } from '../servers/index.ts'
import { sharedPath } from '../support/shared.ts'
import { contract, temporary } from './contract.ts'
import { qdrant } from './stores/qdrant.ts'
import { failureOf, RECORDS, texts, uniqueName } from './support/helpers.ts'
import { mockHttp } from './support/mock-servers.ts'

const server = await startServer('qdrant')
afterAll(() => server?.stop())

const vector = [1, 0]
const hasSearch = 'search' in QdrantClient.prototype

it.runIf(process.env.TOONRAG_QDRANT_CLIENT)('runs on the client that has no `search`', () => {
  expect(hasSearch).toBe(false)
})

describe.skipIf(!server)('Qdrant', () => {
  contract(qdrant, server)

  function rest(method, path, body) {
    const headers = { 'content-type': 'application/json' }
    return fetch(`${server.url}/collections/${path}`, { method, headers, body })
  }

  it('converts groups, retrieved points and REST bodies', async () => {
    const { client, name } = await temporary(qdrant.create(server, RECORDS))
    const request = { query: vector, group_by: 'lang', group_size: 2, with_payload: true }
    expect(fromQdrant(await client.queryGroups(name, request))).toMatchObject([
      { id: 1, score: 1 },
      { id: 2, score: 0.8 },
      { id: 3, score: 0 },
    ])
    expect(texts(fromQdrant(await client.retrieve(name, { ids: [3] })))).toEqual([RECORDS[2].text])

    const post = async (path, body) => (await rest('POST', path, JSON.stringify(body))).json()
    const search = { query: vector, with_payload: true }
    expect(texts(fromQdrant(await post(`${name}/points/query`, search)))).toEqual(texts(RECORDS))
    const batch = await post(`${name}/points/query/batch`, { searches: [search, search] })
    expect(fromQdrantBatch(batch).map(texts)).toEqual([texts(RECORDS), texts(RECORDS)])
    const refusal = await post(`${uniqueName()}/points/query`, search)
    expect(() => fromQdrant(refusal)).toThrow(/has no such collection/)
  })

  it.runIf(hasSearch)("converts the bare array of an older client's `search`", async () => {
    const { client, name } = await temporary(qdrant.create(server, RECORDS))
    expect(texts(fromQdrant(await client.search(name, { vector })))).toEqual(texts(RECORDS))
  })

  it('keeps a 64-bit id exact, or says that the runtime has rounded it', async () => {
    const { name, adapter } = await temporary(qdrant.create(server, RECORDS))
    const point = '{"id":9007199254740993,"vector":[0,-1],"payload":{"text":"big"}}'
    await rest('PUT', `${name}/points?wait=true`, `{"points":[${point}]}`)
    const packed = await (await adapter()).context({ vector: [0, -1], limit: 1, show: ['id'] })
    const codes = packed.report.warnings.map((warning) => warning.code)
    const parsesBigints = 'rawJSON' in JSON
    expect(packed.text.includes('9007199254740993')).toBe(parsesBigints)
    expect(codes).toEqual(parsesBigints ? [] : ['rounded-integer'])
  })

  it('reads the settings once, asks for no vector, and needs only `query` given a metric', async () => {
    const { client, name: collection } = await temporary(qdrant.create(server, RECORDS))
    const query = vi.fn((...args) => client.query(...args))
    const getCollection = vi.fn((name) => client.getCollection(name))
    const adapter = qdrantAdapter({ query, getCollection }, { collection })
    await Promise.all([adapter.search({ vector }), adapter.search({ vector, timeout: 20_500 })])
    expect(getCollection).toHaveBeenCalledTimes(1)
    const request = { query: vector, limit: 10, with_payload: true, with_vector: false }
    expect(query.mock.calls.map(([, sent]) => sent)).toEqual([request, { ...request, timeout: 21 }])

    const alone = qdrantAdapter({ query }, { collection, metric: 'Cosine' })
    expect(await alone.search({ vector })).toHaveLength(RECORDS.length)
  })

  it('asks which vector to search when there are several, and goes by its metric', async () => {
    const client = await connectQdrant(server)
    const collection = uniqueName()
    const vectors = {
      body: { size: 2, distance: 'Dot' },
      title: { size: 2, distance: 'Manhattan' },
    }
    await client.createCollection(collection, { vectors })
    onTestFinished(() => client.deleteCollection(collection))
    await client.upsert(collection, {
      points: [{ id: 1, vector: { body: [3, 0], title: [0, 1] } }],
    })

    const error = await failureOf(qdrantAdapter(client, { collection }).search({ vector }))
    expect(error.message).toMatch(/`vectorName`.*body, title/)
    for (const metric of [undefined, 'Dot']) {
      const adapter = qdrantAdapter(client, { collection, vectorName: 'body', metric })
      expect(await adapter.search({ vector })).toMatchObject([{ score: 3 }])
      const byTitle = await adapter.search({ vector, vectorName: 'title', threshold: 2.5 })
      expect(byTitle).toMatchObject([{ distance: 2 }])
    }
  })

  describe('native queries on a Euclid collection with a sparse vector', () => {
    const collection = uniqueName()
    const words = { indices: [3], values: [2] }
    let client
    let adapter
    beforeAll(async () => {
      client = await connectQdrant(server)
      await client.createCollection(collection, {
        vectors: { dense: { size: 2, distance: 'Euclid' } },
        sparse_vectors: { words: {} },
      })
      await client.createPayloadIndex(collection, { field_name: 'page', field_schema: 'integer' })
      const points = RECORDS.map(({ id, vector, text, metadata }) => ({
        id,
        vector: { dense: vector, words: { indices: [id], values: [1] } },
        payload: { text, ...metadata },
      }))
      await client.upsert(collection, { wait: true, points })
      adapter = qdrantAdapter(client, { collection })
    })
    afterAll(() => client.deleteCollection(collection))

    it('finds the one dense vector, and the one sparse vector', async () => {
      expect(await adapter.search({ vector, limit: 1 })).toMatchObject([{ id: 1, distance: 0 }])
      expect(await adapter.search({ native: { query: words } })).toMatchObject([
        { id: 3, score: 2 },
      ])
    })

    it('gives a fused number as a score, and filters every part', async () => {
      const prefetch = [
        { query: vector, using: 'dense' },
        { query: words, using: 'words' },
      ]
      const native = { prefetch, query: { fusion: 'rrf' } }
      expect(await adapter.search({ native, threshold: 0.5 })).toMatchObject([
        { id: 3, score: 0.75 },
        { id: 1, score: 0.5 },
      ])
      expect(await adapter.search({ native, filter: qdrant.frenchOnly })).toMatchObject([{ id: 3 }])
    })

    it("gives recommendations on the metric's scale only when they average", async () => {
      const recommend = (strategy) =>
        adapter.search({ limit: 1, native: { query: { recommend: { positive: [1], strategy } } } })
      expect(await recommend('average_vector')).toMatchObject([{ id: 2, distance: 0.632456 }])
      expect(await recommend('best_score')).toMatchObject([{ id: 2, score: expect.any(Number) }])
    })

    it('keeps the order of `order_by`, which has no score to hold to a threshold', async () => {
      const native = {
        query: { order_by: { key: 'page', direction: 'desc' } },
        with_payload: ['text'],
      }
      expect(await adapter.search({ native })).toEqual([
        { id: 2, text: RECORDS[1].text },
        { id: 1, text: RECORDS[0].text },
      ])
      expect((await failureOf(adapter.search({ native, threshold: 0 }))).code).toBe(
        'invalid-request',
      )
    })

    it('does not take a missing point for a missing collection', async () => {
      const error = await failureOf(adapter.search({ native: { query: 999 } }))
      expect(error.code).toBe('invalid-request')
    })
  })

  it.runIf(server?.source === 'local' && sharedPath('qdrant/openapi.json'))(
    'has a stand-in that holds requests to the schema',
    async () => {
      const { name } = await temporary(qdrant.create(server, RECORDS))
      const response = await rest('POST', `${name}/points/query`, '{"query":{"0":1,"1":0}}')
      expect((await response.json()).status.error).toMatch(/^Format error in JSON body: \$\.query/)
    },
  )
})

describe("Qdrant's client against a mock", () => {
  async function errorFor(answer, clientOptions) {
    const client = await connectQdrant(await mockHttp(answer), clientOptions)
    return failureOf(
      qdrantAdapter(client, { collection: 'docs', metric: 'Dot' }).search({ vector }),
    )
  }

  it.each([
    ['rate-limited', { status: 429, headers: { 'retry-after': '30' }, body: {} }],
    ['rate-limited', { status: 429, body: {} }],
    ['unauthorized', { status: 401, body: 'Must provide an API key' }],
    ['unreachable', { status: 503, body: 'no healthy upstream' }],
    [
      'invalid-request',
      { status: 404, body: { status: { error: 'Not found: No point with id 9' } } },
    ],
    ['server-error', { status: 500, body: { status: { error: 'Service internal error' } } }],
    ['invalid-reply', { body: { result: { count: 3 }, status: 'ok' } }],
  ])('reports %s (%#)', async (code, answer) => {
    expect((await errorFor(() => answer)).code).toBe(code)
  })

  it("reports the client's own timeout", async () => {
    const error = await errorFor(() => new Promise(() => {}), { timeout: 50 })
    expect(error.code).toBe('timeout')
  })
})
