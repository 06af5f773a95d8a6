// Fills a temporary collection in your Milvus, asks it a question, and drops it.
//
//   npx tsx examples/milvus.ts http://localhost:19530     with MILVUS_TOKEN set, if it needs one
import { DataType, MilvusClient, type ResStatus } from '@zilliz/milvus2-sdk-node'
import { formatReport } from 'toonrag'
import { milvusAdapter } from 'toonrag/milvus'
import { PASSAGES, QUESTION } from './support/help-centre.ts'
// A real embedder goes here.
import { DIMENSION, embed } from './support/lexical-embedder.ts'

const address = process.argv[2]
if (!address) {
  console.error('Usage: npx tsx examples/milvus.ts URL')
  process.exit(1)
}

/** The client returns its failures rather than throwing them. */
function check(status: ResStatus): void {
  if (status.code || status.error_code !== 'Success') throw new Error(status.reason)
}

const token = process.env.MILVUS_TOKEN
const client = new MilvusClient({ address, token, telemetry: { enabled: false } })
await client.connectPromise
const collection = `toonrag_example_${Date.now()}`
try {
  check(
    await client.createCollection({
      collection_name: collection,
      fields: [
        { name: 'id', data_type: DataType.Int64, is_primary_key: true },
        { name: 'text', data_type: DataType.VarChar, max_length: 2000 },
        { name: 'vector', data_type: DataType.FloatVector, dim: DIMENSION },
      ],
      index_params: [{ field_name: 'vector', index_type: 'FLAT', metric_type: 'COSINE' }],
      enable_dynamic_field: true,
      consistency_level: 'Strong',
    }),
  )
  const data = PASSAGES.map(({ id, text, metadata }) => ({
    id,
    text,
    vector: embed(text),
    ...metadata,
  }))
  check((await client.insert({ collection_name: collection, data })).status)
  check(await client.loadCollectionSync({ collection_name: collection }))

  const { text, report } = await milvusAdapter(client, { collection, embed }).context({
    query: QUESTION,
    filter: 'lang == "en"',
    budget: 200,
  })
  console.log(`${text}\n\n${formatReport(report)}`)
} finally {
  await client.dropCollection({ collection_name: collection })
  await client.closeConnection()
}
