import { StringOutputParser } from '@langchain/core/output_parsers'
import { ChatPromptTemplate } from '@langchain/core/prompts'
import { RunnablePassthrough, RunnableSequence } from '@langchain/core/runnables'
import { fakeModel } from '@langchain/core/testing'
import { AIMessage, createAgent, tool, ToolMessage } from 'langchain'
import { countTokens, createLedger, decode, READING_INSTRUCTION } from 'toonrag'
import { chromaAdapter, SearchError } from 'toonrag/chroma'
import {
  createLedgerHandler,
  createToonRetrieverTool,
  formatDocuments,
  resolveMessageCitations,
  ToonRetriever,
} from 'toonrag/langchain'
import { toonMiddleware } from 'toonrag/langchain/middleware'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { z } from 'zod'
import { indexHelpCentre, refOfRow } from '../../examples/support/help-centre.ts'
import { embed } from '../../examples/support/lexical-embedder.ts'
import { connectChroma, startServer } from '../servers/index.ts'

const server = await startServer('chroma')
afterAll(() => server?.stop())

describe.skipIf(!server)('over a real Chroma', () => {
  let client, collection, adapter
  beforeAll(async () => {
    client = await connectChroma(server)
    collection = await indexHelpCentre(client)
    adapter = chromaAdapter(collection, { embed })
  })
  afterAll(() => client.deleteCollection({ name: collection.name }))

  test('a chain gives the model a block within the budget of the call', async () => {
    const model = fakeModel().respond(new AIMessage('In five days.'))
    const retriever = new ToonRetriever({ retriever: adapter, fields: ['title'], budget: 500 })
    const chain = RunnableSequence.from([
      { context: retriever.pipe(formatDocuments), question: new RunnablePassthrough() },
      ChatPromptTemplate.fromMessages([
        ['system', READING_INSTRUCTION],
        ['human', '{context}'],
        ['human', '{question}'],
      ]),
      model,
      new StringOutputParser(),
    ])
    const ledger = createLedger()
    const question = 'How many working days to reach my card?'
    const answer = await chain.invoke(question, {
      callbacks: [createLedgerHandler(ledger)],
      configurable: { toonrag: { budget: 70 } },
    })

    const [system, context, asked] = model.calls[0].messages.map(({ text }) => text)
    expect([system, asked, answer]).toEqual([READING_INSTRUCTION, question, 'In five days.'])
    expect(decode(context).hits[0].text).toContain('within five working days')
    expect(countTokens(context)).toBeLessThanOrEqual(70)
    expect(ledger.totals()).toMatchObject({ calls: 1, tokens: countTokens(context) })
  })

  test('overlapping calls each search with their own filter', async () => {
    const retriever = new ToonRetriever({
      retriever: adapter,
      search: ({ configurable }) => ({ filter: { title: configurable.title } }),
    })
    const configs = ['Returns', 'Shipping'].map((title) => ({ configurable: { title } }))
    const results = await retriever.batch(['days', 'days'], configs)
    const ids = results.map(([block]) => block.metadata.report.hits.map(({ id }) => id).sort())
    expect(ids).toEqual([
      ['5', '6'],
      ['3', '4'],
    ])
  })

  test('an agent reads parallel searches and JSON as TOON, and its citations resolve', async () => {
    const orders = [1, 2, 3, 4].map((id) => ({ id, item: 'Kettle', status: 'late' }))
    const resultsIn = (messages) => messages.filter(ToolMessage.isInstance).map(({ text }) => text)
    const model = fakeModel()
      .respondWithTools([
        { name: 'search', args: { query: 'late parcel lost' } },
        { name: 'orders', args: {} },
        { name: 'search', args: { query: 'reach original card' } },
      ])
      .respondWithTools([{ name: 'search', args: { query: 'returned goods label' } }])
      .respond((messages) => {
        const read = resultsIn(messages).join('\n')
        const refs = ['ten days', 'five working', 'thirty days'].map((at) => refOfRow(read, at))
        return new AIMessage(`See [${refs.join(', ')}].`)
      })
    const tools = [
      createToonRetrieverTool(adapter, {
        name: 'search',
        description: 'Help articles.',
        search: { limit: 1 },
        budget: 120,
      }),
      tool(() => orders, { name: 'orders', description: 'Orders.', schema: z.object({}) }),
    ]
    const agent = createAgent({ model, tools, middleware: [toonMiddleware()] })
    const { messages } = await agent.invoke({ messages: [{ role: 'user', content: 'Help!' }] })

    expect(resultsIn(model.calls[2].messages).map((text) => decode(text))).toMatchObject([
      { hits: [{ ref: 1, title: 'Shipping' }] },
      orders,
      { hits: [{ ref: 21, title: 'Refunds' }] },
      { hits: [{ ref: 22, title: 'Returns' }] },
    ])
    const { cited, unknown } = resolveMessageCitations(messages)
    expect(cited.map(({ hits }) => hits[0])).toMatchObject(
      ['4', '1', '5'].map((id) => ({ id, distance: expect.any(Number) })),
    )
    expect(unknown).toEqual([])
  })

  test("the database's refusal is an error, not an empty block", async () => {
    const retriever = chromaAdapter(collection, { embed: () => [1, 0] })
    await expect(new ToonRetriever({ retriever }).invoke('refund')).rejects.toThrow(SearchError)
  })
})
