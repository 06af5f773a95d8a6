// Fills a temporary collection in your Qdrant, asks it a question, and deletes it.
//
//   npx tsx examples/qdrant.ts http://localhost:6333      with QDRANT_API_KEY set, if it needs one
import { QdrantClient } from '@qdrant/js-client-rest'
import { formatReport } from 'toonrag'
import { qdrantAdapter } from 'toonrag/qdrant'
import { PASSAGES, QUESTION } from './support/help-centre.ts'
// A real embedder goes here.
import { DIMENSION, embed } from './support/lexical-embedder.ts'

const url = process.argv[2]
if (!url) {
  console.error('Usage: npx tsx examples/qdrant.ts URL')
  process.exit(1)
}

const client = new QdrantClient({ url, apiKey: process.env.QDRANT_API_KEY })
const collection = `toonrag_example_${Date.now()}`
await client.createCollection(collection, { vectors: { size: DIMENSION, distance: 'Cosine' } })
try {
  await client.createPayloadIndex(collection, { field_name: 'lang', field_schema: 'keyword' })
  await client.upsert(collection, {
    wait: true,
    points: PASSAGES.map(({ id, text, metadata }) => ({
      id,
      vector: embed(text),
      payload: { text, ...metadata },
    })),
  })

  const { text, report } = await qdrantAdapter(client, { collection, embed }).context({
    query: QUESTION,
    filter: { must: [{ key: 'lang', match: { value: 'en' } }] },
    budget: 200,
  })
  console.log(`${text}\n\n${formatReport(report)}`)
} finally {
  await client.deleteCollection(collection)
}
