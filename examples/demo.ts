// Indexes Markdown in a real Chroma, asks a question, and prints the block and its report.
//
//   npm run demo                          the TOON specification
//   npm run demo -- FOLDER "question"     your own documents
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { ChromaClient, type Collection } from 'chromadb'
import { formatReport } from 'toonrag'
import { chromaAdapter } from 'toonrag/chroma'
// A real embedder goes here: any function from text to a vector, such as (text) => model.embedQuery(text).
import { embed } from './support/lexical-embedder.ts'
import { type Chunk, readMarkdownFile, readMarkdownFolder } from './support/read-markdown.ts'
import { startChroma } from './support/start-chroma.ts'

const USAGE = 'Usage: npm run demo -- FOLDER "question"'
const DEFAULT_QUESTION = 'What happens to duplicate keys?'
const BUDGET = 500
const BATCH_SIZE = 500

async function main(args: string[]): Promise<void> {
  if (args[0] === '--help' || args[0] === '-h') return console.log(USAGE)
  const { chunks, question } = await readInput(args)

  const server = await startChroma()
  try {
    const client = new ChromaClient({ host: server.host, port: server.port })
    const collection = await client.createCollection({
      name: 'demo',
      embeddingFunction: null,
      configuration: { hnsw: { space: 'cosine' } },
    })
    await index(collection, chunks)
    console.error(
      `Indexed ${chunks.length} chunks in Chroma with a lexical (word-counting) embedder.`,
    )

    const adapter = chromaAdapter(collection, { embed })
    const { text, report } = await adapter.context({ query: question, limit: 8, budget: BUDGET })
    console.log(`Question: ${question}\n\n${text}\n\n${formatReport(report)}`)
  } finally {
    await server.stop()
  }
}

async function readInput(args: string[]): Promise<{ chunks: Chunk[]; question: string }> {
  const [folder, ...words] = args
  if (folder === undefined) {
    const spec = createRequire(import.meta.url).resolve('@toon-format/spec/package.json')
    return { chunks: await readMarkdownFile(dirname(spec), 'SPEC.md'), question: DEFAULT_QUESTION }
  }
  const question = words.join(' ').trim()
  if (question === '') throw new Error(`Give a folder and then a question. ${USAGE}`)
  // npm runs scripts in the project's root, and keeps the folder it was called from in INIT_CWD.
  const path = resolve(process.env.INIT_CWD ?? '.', folder)
  return { chunks: await readMarkdownFolder(path, console.error), question }
}

async function index(collection: Collection, chunks: Chunk[]): Promise<void> {
  for (let start = 0; start < chunks.length; start += BATCH_SIZE) {
    const batch = chunks.slice(start, start + BATCH_SIZE)
    const withHeadings = batch.map(({ text, metadata }) => `${metadata.section ?? ''}\n${text}`)
    await collection.add({
      ids: batch.map((_, offset) => String(start + offset)),
      embeddings: await Promise.all(withHeadings.map((text) => embed(text))),
      documents: batch.map((chunk) => chunk.text),
      metadatas: batch.map((chunk) => chunk.metadata),
    })
  }
}

try {
  await main(process.argv.slice(2))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
