// Starts a Chroma, fills a collection, and asks it a question.
//
//   npx tsx examples/chroma.ts
import { ChromaClient } from 'chromadb'
import { formatReport } from 'toonrag'
import { chromaAdapter } from 'toonrag/chroma'
import { ARTICLES, QUESTION } from './support/articles.ts'
// A real embedder goes here.
import { embed } from './support/lexical-embedder.ts'
import { startChroma } from './support/start-chroma.ts'

const { host, port, stop } = await startChroma()
try {
  const client = new ChromaClient({ host, port })
  const collection = await client.createCollection({ name: 'articles', embeddingFunction: null })
  await collection.add({
    ids: ARTICLES.map(({ id }) => String(id)),
    embeddings: ARTICLES.map(({ text }) => embed(text)),
    documents: ARTICLES.map(({ text }) => text),
    metadatas: ARTICLES.map(({ metadata }) => metadata),
  })

  const { text, report } = await chromaAdapter(collection, { embed }).context({
    query: QUESTION,
    filter: { lang: 'en' },
    budget: 200,
  })
  console.log(`${text}\n\n${formatReport(report)}`)
} finally {
  await stop()
}
