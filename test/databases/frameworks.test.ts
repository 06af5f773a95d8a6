import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { QdrantVectorStore } from '@langchain/qdrant'
import { RecursiveCharacterTextSplitter } from '@langchain/textsplitters'
import { decode } from 'toonrag'
import { milvusAdapter } from 'toonrag/milvus'
import { qdrantAdapter } from 'toonrag/qdrant'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { connectMilvus, connectQdrant, startServer } from '../servers/index.ts'
import { skipOrFail } from '../servers/missing.ts'
import { pythonEnvironment, pythonFile } from '../servers/python-environment.ts'
import { uniqueName } from './support/helpers.ts'

const [qdrant, milvus] = await Promise.all([startServer('qdrant'), startServer('milvus')])
const python = await pythonEnvironment().catch((error) =>
  skipOrFail('the Python frameworks', error),
)
afterAll(() => Promise.all([qdrant?.stop(), milvus?.stop()]))

const vector = [1, 0]
const prefix = uniqueName()
const SENTENCES = [
  'Refunds reach the original card within five working days.',
  'Gift cards cannot be refunded or exchanged for cash.',
]
const METADATA = { source: 'refunds.md', page: 3 }
const OWN_METADATA = {
  langchain: {},
  llamaindex: { start_char_idx: 0, end_char_idx: 57, _excluded: { owner: 'billing' } },
  haystack: { page_number: 1, split_id: 0, split_idx_start: 0 },
}

function fill(database, server) {
  return promisify(execFile)(python, [
    pythonFile('fill_collections.py'),
    database,
    server.url,
    prefix,
  ])
}

async function expectCleanBlock(adapter, framework) {
  const hits = await adapter.search({ vector })
  expect(hits.map((hit) => hit.text.trim())).toEqual(SENTENCES)
  expect(hits[0].metadata).toEqual({ ...METADATA, ...OWN_METADATA[framework] })

  const { text } = await adapter.context({ vector })
  const page = framework === 'haystack' ? { page_number: 1 } : {}
  expect(decode(text)).toEqual({
    common: { ...METADATA, ...page },
    hits: hits.map((hit, index) => ({ ref: index + 1, text: hit.text })),
  })
}

it.skipIf(!qdrant)('stitches the chunks that @langchain/qdrant wrote back together', async () => {
  const client = await connectQdrant(qdrant)
  const text = SENTENCES.join(' ')
  const splitter = new RecursiveCharacterTextSplitter({ chunkSize: 80, chunkOverlap: 45 })
  const chunks = await splitter.createDocuments([text], [METADATA])
  expect(chunks.length).toBeGreaterThan(1)
  const embeddings = {
    embedDocuments: async (texts) => texts.map((_, place) => [1, place]),
    embedQuery: async () => vector,
  }
  await QdrantVectorStore.fromDocuments(chunks, embeddings, { client, collectionName: prefix })
  onTestFinished(() => client.deleteCollection(prefix))

  const adapter = qdrantAdapter(client, { collection: prefix, embed: embeddings.embedQuery })
  const packed = await adapter.context({ query: 'refunds' })
  const { common, hits } = decode(packed.text)
  expect(hits.map((row) => ({ ...common, ...row }))).toEqual([{ ref: 1, ...METADATA, text }])
  expect(packed.refs[0].hits).toHaveLength(chunks.length)
})

describe.skipIf(!qdrant || !python)('Qdrant, filled from Python', () => {
  beforeAll(() => fill('qdrant', qdrant))

  it.each(Object.keys(OWN_METADATA))('by %s', async (framework) => {
    const client = await connectQdrant(qdrant)
    const collection = `${prefix}_${framework}`
    onTestFinished(() => client.deleteCollection(collection))
    await expectCleanBlock(qdrantAdapter(client, { collection }), framework)
  })
})

describe.skipIf(!milvus || !python)('Milvus, filled from Python', () => {
  beforeAll(() => fill('milvus', milvus))

  it('by llamaindex', async () => {
    const client = await connectMilvus(milvus)
    const collection = `${prefix}_llamaindex`
    onTestFinished(async () => {
      await client.dropCollection({ collection_name: collection })
      await client.closeConnection()
    })
    await expectCleanBlock(milvusAdapter(client, { collection }), 'llamaindex')
  })
})
