import { chromaAdapter, fromChroma, fromChromaBatch } from 'toonrag/chroma'
import { connectChroma } from '../../servers/index.ts'
import { uniqueName } from '../support/helpers.ts'
import { mockHttp } from '../support/mock-servers.ts'

const SPACES = { cosine: 'cosine', dot: 'ip', l2: 'l2' }

export const chroma = {
  database: 'chroma',
  from: fromChroma,
  fromBatch: fromChromaBatch,
  values: {
    cosine: { distance: [0, 0.2, 1, 1.6] },
    dot: { distance: [0, 0.2, 1, 4] },
    l2: { distance: [0, 0.4, 2, 32] },
  },
  frenchOnly: { lang: 'fr' },
  nobody: { lang: 'xx' },
  malformed: { lang: { $nonsense: 1 } },

  async create(server, records, metric = 'cosine') {
    const client = await connectChroma(server)
    const name = uniqueName()
    const collection = await client.createCollection({
      name,
      embeddingFunction: null,
      // A search this wide is exact on collections this small.
      configuration: { hnsw: { space: SPACES[metric], ef_search: 500 } },
    })
    await collection.add({
      ids: records.map((record) => String(record.id)),
      embeddings: records.map((record) => record.vector),
      documents: records.map((record) => record.text),
      metadatas: records.map((record) => record.metadata),
    })
    return {
      name,
      collection,
      async adapter(options, address = server, clientOptions) {
        const other = await connectChroma(address, clientOptions)
        return chromaAdapter(await other.getCollection({ name }), options)
      },
      search: (vector) => collection.query({ queryEmbeddings: [vector] }),
      searchBatch: (vectors) => collection.query({ queryEmbeddings: vectors }),
      searchBare: (vector) =>
        collection.query({ queryEmbeddings: [vector], include: ['distances'] }),
      list: () => collection.get({ include: ['documents', 'metadatas', 'embeddings'] }),
      drop: () => client.deleteCollection({ name }).catch(ignoreMissing),
    }
  },

  /** Lets the collection be opened, as if the key were revoked after that. */
  async refusing(server, key) {
    const address = await mockHttp(async ({ method, url }) =>
      method === 'GET'
        ? { body: await (await fetch(server.url + url)).json() }
        : { status: 401, body: { error: 'AuthError', message: `bad key ${key}` } },
    )
    const clientOptions = { headers: { 'x-chroma-token': key } }
    return { address, clientOptions, reason: 'Unauthorized' }
  },
}

function ignoreMissing(error) {
  if (error.name !== 'ChromaNotFoundError') throw error
}
