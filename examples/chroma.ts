// Starts a Chroma, fills a collection, and asks it a question.
//
//   npx tsx examples/chroma.ts
import { ChromaClient } from 'chromadb'
import { formatReport } from 'toonrag'
import { chromaAdapter } from 'toonrag/chroma'
import { indexHelpCentre, QUESTION } from './support/help-centre.ts'
// A real embedder goes here.
import { embed } from './support/lexical-embedder.ts'
import { startChroma } from './support/start-chroma.ts'

const { host, port, stop } = await startChroma()
try {
  const collection = await indexHelpCentre(new ChromaClient({ host, port }))
  const { text, report } = await chromaAdapter(collection, { embed }).context({
    query: QUESTION,
    filter: { lang: 'en' },
    budget: 200,
  })
  console.log(`${text}\n\n${formatReport(report)}`)
} finally {
  await stop()
}
