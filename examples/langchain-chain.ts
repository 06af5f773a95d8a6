// A LangChain chain over a real Chroma: retrieve, answer, resolve the citations. It needs no key.
//
//   npx tsx examples/langchain-chain.ts
import type { DocumentInterface } from '@langchain/core/documents'
import { AIMessage } from '@langchain/core/messages'
import { StringOutputParser } from '@langchain/core/output_parsers'
import { ChatPromptTemplate } from '@langchain/core/prompts'
import { RunnableMap, RunnablePassthrough, RunnableSequence } from '@langchain/core/runnables'
import { fakeModel } from '@langchain/core/testing'
import { ChromaClient } from 'chromadb'
import { formatReport, READING_INSTRUCTION, resolveCitations } from 'toonrag'
import { chromaAdapter } from 'toonrag/chroma'
import { type BlockMetadata, ToonRetriever } from 'toonrag/langchain'
import { indexHelpCentre, QUESTION, refOfRow } from './support/help-centre.ts'
import { embed } from './support/lexical-embedder.ts'
import { startChroma } from './support/start-chroma.ts'

type Found = { question: string; block: DocumentInterface<BlockMetadata> }

// A real model goes here, such as new ChatOpenAI({ model: 'gpt-4o' }). This one follows a script.
const model = fakeModel().respond((messages) => {
  const ref = refOfRow(messages.at(-1)?.text ?? '', 'five working days')
  return new AIMessage(`A refund reaches your card within five working days [${ref}].`)
})

const prompt = ChatPromptTemplate.fromMessages([
  ['system', `Answer from the search results. ${READING_INSTRUCTION}`],
  ['human', '{context}\n\n{question}'],
])

const server = await startChroma()
try {
  const client = new ChromaClient({ host: server.host, port: server.port })
  const retriever = new ToonRetriever({
    // Any LangChain retriever or vector store can stand here too.
    retriever: chromaAdapter(await indexHelpCentre(client), { embed }),
    search: { limit: 4 },
    fields: ['title'],
    budget: 100,
  })

  // The block stays in the result, since its metadata resolves the citations.
  const chain = RunnableMap.from<string, Found>({
    question: new RunnablePassthrough(),
    block: retriever.pipe(([block]) => block!),
  }).assign({
    answer: RunnableSequence.from([
      ({ question, block }: Found) => ({ question, context: block.pageContent }),
      prompt,
      model,
      new StringOutputParser(),
    ]),
  })

  const { block, answer } = await chain.invoke(QUESTION)

  console.log(`Question: ${QUESTION}\n\n${block.pageContent}\n\nAnswer: ${answer}`)
  for (const { ref, hits } of resolveCitations(answer, block.metadata).cited) {
    console.log(`  [${ref}] ${hits[0]?.metadata?.url}`)
  }
  console.log(`\n${formatReport(block.metadata.report)}`)
} finally {
  await server.stop()
}
