import { fromQdrant, fromQdrantBatch, qdrantAdapter } from 'toonrag/qdrant'
import { connectQdrant } from '../../servers/index.ts'
import { uniqueName } from '../support/helpers.ts'
import { mockHttp } from '../support/mock-servers.ts'

const METRICS = { cosine: 'Cosine', dot: 'Dot', l2: 'Euclid' }

export const qdrant = {
  database: 'qdrant',
  from: fromQdrant,
  fromBatch: fromQdrantBatch,
  values: {
    cosine: { score: [1, 0.8, 0, -0.6] },
    dot: { score: [1, 0.8, 0, -3] },
    l2: { distance: [0, 0.632456, 1.41421, 5.65685] },
  },
  frenchOnly: { must: [{ key: 'lang', match: { value: 'fr' } }] },
  nobody: { must: [{ key: 'lang', match: { value: 'xx' } }] },
  malformed: { must: 'nonsense' },

  async create(server, records, metric = 'cosine') {
    const client = await connectQdrant(server)
    const name = uniqueName()
    await client.createCollection(name, { vectors: { size: 2, distance: METRICS[metric] } })
    const points = records.map(({ id, vector, text, metadata }) => ({
      id,
      vector,
      payload: { text, ...metadata },
    }))
    await client.upsert(name, { wait: true, points })
    const searches = (vectors) => vectors.map((query) => ({ query, with_payload: true }))
    return {
      name,
      client,
      adapter: async (options, address = server, clientOptions) =>
        qdrantAdapter(await connectQdrant(address, clientOptions), {
          collection: name,
          ...options,
        }),
      search: (vector) => client.query(name, searches([vector])[0]),
      searchBatch: (vectors) => client.queryBatch(name, { searches: searches(vectors) }),
      searchBare: (vector) => client.query(name, { query: vector }),
      list: () => client.scroll(name, { with_vector: true }),
      drop: () => client.deleteCollection(name),
    }
  },

  async refusing(_server, key) {
    const address = await mockHttp(({ headers }) => ({
      status: 403,
      body: { status: { error: `Forbidden: bad key ${headers['api-key']}` } },
    }))
    return { address, clientOptions: { headers: { 'api-key': key } }, reason: 'bad key' }
  },
}
