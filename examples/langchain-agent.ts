// A LangChain agent with a search tool over a real Chroma, and a tool that returns JSON. It calls
// them in parallel, then cites both searches. It needs no key.
//
//   npx tsx examples/langchain-agent.ts
import { fakeModel } from '@langchain/core/testing'
import { ChromaClient } from 'chromadb'
import { AIMessage, createAgent, tool, ToolMessage } from 'langchain'
import { createLedger, READING_INSTRUCTION } from 'toonrag'
import { chromaAdapter } from 'toonrag/chroma'
import {
  createLedgerHandler,
  createToonRetrieverTool,
  resolveMessageCitations,
} from 'toonrag/langchain'
import { toonMiddleware } from 'toonrag/langchain/middleware'
import { z } from 'zod'
import { indexHelpCentre, refOfRow } from './support/help-centre.ts'
import { embed } from './support/lexical-embedder.ts'
import { startChroma } from './support/start-chroma.ts'

// A real model goes here, such as 'openai:gpt-4o'. This one follows a script, and prints what it reads.
const model = fakeModel()
  .respondWithTools([
    { name: 'search_help', args: { query: 'late parcel lost' } },
    { name: 'search_help', args: { query: 'refund reach card' } },
    { name: 'list_orders', args: {} },
  ])
  .respond((messages) => {
    const results = messages.filter((message) => ToolMessage.isInstance(message))
    const read = results.map(({ name, text }) => `From ${name}:\n${text}\n`).join('\n')
    console.log(read)
    return new AIMessage(
      `Order 1042 is late, and counts as lost after ten days [${refOfRow(read, 'ten days')}]. ` +
        `The refund for 1017 takes five working days [${refOfRow(read, 'five working days')}].`,
    )
  })

const listOrders = tool(
  () => [
    { id: 1042, item: 'Kettle', status: 'late', total: 39 },
    { id: 1017, item: 'Teapot', status: 'refunded', total: 24.5 },
    { id: 1003, item: 'Mugs', status: 'delivered', total: 18 },
  ],
  { name: 'list_orders', description: "Lists the customer's orders.", schema: z.object({}) },
)

const server = await startChroma()
try {
  const client = new ChromaClient({ host: server.host, port: server.port })
  const adapter = chromaAdapter(await indexHelpCentre(client), { embed })
  const searchHelp = createToonRetrieverTool(adapter, {
    name: 'search_help',
    description: "Searches the shop's help articles.",
    search: { limit: 3 },
    fields: ['title'],
    budget: 100,
  })
  const agent = createAgent({
    model,
    tools: [searchHelp, listOrders],
    middleware: [toonMiddleware()],
    systemPrompt: `You help a shop's customers. ${READING_INSTRUCTION}`,
  })

  const question = 'Where are my kettle and my refund?'
  console.log(`Question: ${question}\n`)
  const ledger = createLedger()
  const { messages } = await agent.invoke(
    { messages: [{ role: 'user', content: question }] },
    { callbacks: [createLedgerHandler(ledger)] },
  )

  console.log(`Answer: ${messages.at(-1)?.text}`)
  for (const { ref, hits } of resolveMessageCitations(messages).cited) {
    console.log(`  [${ref}] ${hits[0]?.metadata?.url}`)
  }
  const { calls, tokens, baselines, savedBy } = ledger.totals()
  console.log(`\n${calls} searches: ${tokens} tokens, against ${baselines.json} as compact JSON.`)
  console.log('Saved by:', savedBy)
} finally {
  await server.stop()
}
