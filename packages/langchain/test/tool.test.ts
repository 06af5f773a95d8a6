import { setTimeout as sleep } from 'node:timers/promises'
import { ContextualCompressionRetriever } from '@langchain/classic/retrievers/contextual_compression'
import { AIMessage, ToolMessage } from '@langchain/core/messages'
import { ensureConfig } from '@langchain/core/runnables'
import { fakeModel } from '@langchain/core/testing'
import { FakeTracer } from '@langchain/core/utils/testing'
import { Command, interrupt, MemorySaver } from '@langchain/langgraph'
import { ToolNode } from '@langchain/langgraph/prebuilt'
import { createLedger, decode } from '@toonrag/core'
import {
  createLedgerHandler,
  createToonRetrieverTool,
  resolveMessageCitations,
  ToonRetriever,
} from '@toonrag/langchain'
import fc from 'fast-check'
import { createAgent } from 'langchain'
import { describe, expect, test } from 'vitest'
import {
  DOCUMENTS,
  never,
  numbered,
  PRIVACY,
  PRIVATE_DOCUMENT,
  PRIVATE_WORDS,
  TestRetriever,
} from './support.ts'

const toolOf = (find?, options?) =>
  createToonRetrieverTool(new TestRetriever(find), {
    name: 'search',
    description: 'Finds facts.',
    ...options,
  })
const threeEach = (query) => numbered(query, 3)
const call = (query, more?) => ({ name: 'search', args: { query }, ...more })
const toolCall = (query, id = 'a') => call(query, { id, type: 'tool_call' })
const ask = (content = 'Well?') => ({ messages: [{ role: 'user', content }] })
const shownRefs = (messages) =>
  messages.filter(ToolMessage.isInstance).map(({ text }) => decode(text).hits.map(({ ref }) => ref))
const citedIds = (messages) => resolveMessageCitations(messages).cited.map(({ hits }) => hits[0].id)

describe('on its own', () => {
  test('a tool call gives the block as content, and the rest as the artifact', async () => {
    const { content, artifact } = await toolOf().invoke(toolCall('refunds'))
    expect(decode(content).hits).toHaveLength(3)
    expect(artifact.documents).toStrictEqual(DOCUMENTS.map((document) => ({ ...document })))
    expect(artifact.refs.map(({ ref }) => ref)).toEqual([1, 2, 3])
    expect(artifact.report.hits).toHaveLength(3)
    expect(await toolOf().invoke({ query: 'refunds' })).toBe(content)
  })

  test('the config reaches the retriever, and the runs nest', async () => {
    const inner = new TestRetriever()
    const tool = createToonRetrieverTool(inner, { name: 'search', description: 'Finds.' })
    const tracer = Object.assign(new FakeTracer(), { awaitHandlers: true })
    await tool.invoke({ query: 'q' }, { callbacks: [tracer], configurable: { tenant: 'acme' } })
    expect(inner.configs[0].configurable).toEqual({ tenant: 'acme' })
    expect(tracer.runs).toMatchObject([
      { name: 'search', child_runs: [{ name: 'ToonRetriever', child_runs: [{}] }] },
    ])
  })

  test("configurable gets through LangChain's own wrappers", async () => {
    const seen = []
    const baseRetriever = new TestRetriever()
    baseRetriever.invoke = async (_, config) => {
      seen.push(ensureConfig(config).configurable)
      return DOCUMENTS
    }
    const baseCompressor = { compressDocuments: (documents) => documents }
    const retriever = new ContextualCompressionRetriever({ baseRetriever, baseCompressor })
    await new ToonRetriever({ retriever }).invoke('q', { configurable: { tenant: 'acme' } })
    expect(seen).toEqual([{ tenant: 'acme' }])
  })

  test('it rejects on abort', async () => {
    await expect(toolOf(never).invoke({ query: 'q' }, { timeout: 20 })).rejects.toThrow(/timeout/)
  })

  test('a ToonRetriever brings its options, and they cannot be overridden', async () => {
    const retriever = new ToonRetriever({
      retriever: new TestRetriever(() => [PRIVATE_DOCUMENT]),
      ...PRIVACY,
    })
    const named = { name: 'search', description: 'Finds.' }
    const message = await createToonRetrieverTool(retriever, named).invoke(toolCall('q'))
    expect(message.artifact.documents[0].pageContent).toBe('Write to [email] about refunds.')
    expect(() => createToonRetrieverTool(retriever, { ...named, omit: [] })).toThrow('"omit" there')
  })

  test('mistakes are named', async () => {
    expect(() => toolOf(undefined, { description: '' })).toThrow('"description"')
    expect(() => toolOf(undefined, { budjet: 5 })).toThrow('Unknown option "budjet"')
    await expect(toolOf().invoke({ q: 'refunds' })).rejects.toThrow('required property "query"')
    expect(() => resolveMessageCitations({ messages: [] })).toThrow('not an object')
    expect(() => resolveMessageCitations([])).toThrow('no AIMessage')
  })
})

describe('refs', () => {
  test('number on from one search to the next, and a ledger totals the run', async () => {
    const model = fakeModel()
      .respondWithTools([call('tea')])
      .respondWithTools([call('coffee')])
      .respond(new AIMessage({ content: [{ type: 'text', text: 'Both [2, 4], not [9].' }] }))
    const ledger = createLedger()
    const agent = createAgent({ model, tools: [toolOf(threeEach)] })
    const { messages } = await agent.invoke(ask(), { callbacks: [createLedgerHandler(ledger)] })
    expect(shownRefs(model.calls[2].messages)).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ])
    expect(citedIds(messages)).toEqual(['tea-1', 'coffee-0'])
    expect(resolveMessageCitations(messages).unknown).toEqual([9])
    expect(ledger.totals().calls).toBe(2)
  })

  test.each(['v1', 'v2'])('stay apart for parallel calls to two tools (%s)', async (version) => {
    const slow = toolOf(async (query) => sleep(20, threeEach(query)))
    const other = toolOf(threeEach, { name: 'other' })
    const model = fakeModel()
      .respondWithTools([call('tea'), call('milk', { name: 'other' }), call('rum')])
      .respondWithTools([call('gin', { name: 'other' })])
      .respond(new AIMessage('[1] [12] [23] [24]'))
    const { messages } = await createAgent({ model, tools: [slow, other], version }).invoke(ask())
    expect(shownRefs(messages).map(([first]) => first)).toEqual([1, 11, 21, 24])
    expect(citedIds(messages)).toEqual(['tea-0', 'milk-1', 'rum-2', 'gin-0'])
  })

  test('stay apart when a provider repeats its call ids', async () => {
    const id = 'call_0'
    const model = fakeModel()
      .respondWithTools([call('tea', { id })])
      .respondWithTools([call('milk', { id }), call('rum', { id })])
      .respond(new AIMessage('[1] [4] [14]'))
    const { messages } = await createAgent({ model, tools: [toolOf(threeEach)] }).invoke(ask())
    expect(citedIds(messages)).toEqual(['tea-0', 'milk-0', 'rum-0'])
  })

  test('never collide in a loop of your own, whatever the number of calls and hits', async () => {
    const tool = toolOf((count) => numbered(count, Number(count)))
    const turns = fc.array(
      fc.array(fc.constantFrom(0, 1, 10, 11, 100, 101), { minLength: 1, maxLength: 4 }),
      { minLength: 1, maxLength: 3 },
    )
    const property = fc.asyncProperty(turns, async (turns) => {
      const messages = []
      for (const counts of turns) {
        const calls = counts.map((count) => toolCall(String(count), crypto.randomUUID()))
        messages.push(new AIMessage({ content: '', tool_calls: calls }))
        for (const each of calls) messages.push(await tool.invoke(each, { state: { messages } }))
      }
      const total = turns.flat().reduce((sum, count) => sum + count)
      expect(new Set(shownRefs(messages).flat()).size).toBe(total)
    })
    await fc.assert(property, { seed: 5, numRuns: 25 })
  })

  test('go on across turns and restarts, and each thread starts at 1', async () => {
    const checkpointer = new MemorySaver()
    async function turn(thread_id, query, answer) {
      // `respondWithTools` would give each turn's message the same id, and so replace the last.
      const model = fakeModel()
        .respond(new AIMessage({ content: '', tool_calls: [toolCall(query)] }))
        .respond(new AIMessage(answer))
      const agent = createAgent({ model, tools: [toolOf(threeEach)], checkpointer })
      return (await agent.invoke(ask(), { configurable: { thread_id } })).messages
    }
    await turn('ada', 'tea', '[1]')
    expect(citedIds(await turn('bob', 'rum', '[1]'))).toEqual(['rum-0'])
    expect(citedIds(await turn('ada', 'milk', '[4] and [2]'))).toEqual(['milk-0', 'tea-1'])
  })

  test('stay apart when one of two parallel calls is interrupted and resumed', async () => {
    const checkpointer = new MemorySaver()
    const config = { configurable: { thread_id: '1' } }
    const model = fakeModel()
      .respondWithTools([call('tea'), call('milk')])
      .respond(new AIMessage('[1] [11]'))
    const find = (query) => threeEach(query === 'tea' ? interrupt('Which tea?') : query)
    const start = () => createAgent({ model, tools: [toolOf(find)], checkpointer })
    await start().invoke(ask(), config)
    const { messages } = await start().invoke(new Command({ resume: 'green' }), config)
    expect(citedIds(messages)).toEqual(['green-0', 'milk-0'])
  })

  test("stay apart in LangGraph's ToolNode, with either form of state", async () => {
    const node = new ToolNode([toolOf(threeEach, { firstRef: 101 })])
    const tool_calls = [toolCall('tea', 'a'), toolCall('milk', 'b')]
    const messages = [new AIMessage({ content: '', tool_calls })]
    for (const results of [
      await node.invoke(messages),
      (await node.invoke({ messages })).messages,
    ]) {
      expect(shownRefs(results).map(([first]) => first)).toEqual([101, 111])
    }
  })

  test('one tool serves overlapping conversations without mixing them', async () => {
    const tools = [toolOf(async (query) => sleep(5, threeEach(query)))]
    const converse = async (query) => {
      const model = fakeModel()
        .respondWithTools([call(query)])
        .respond(new AIMessage('[1]'))
      return citedIds((await createAgent({ model, tools }).invoke(ask())).messages)
    }
    expect(await Promise.all(['tea', 'rum'].map(converse))).toEqual([['tea-0'], ['rum-0']])
  })
})

test('a checkpointer stores the artifact whole, and nothing private', async () => {
  const checkpointer = new MemorySaver()
  const model = fakeModel()
    .respondWithTools([call('refunds')])
    .respond(new AIMessage('[1]'))
  const tools = [toolOf(() => [PRIVATE_DOCUMENT], PRIVACY)]
  const agent = createAgent({ model, tools, checkpointer })
  const config = { configurable: { thread_id: '1' } }
  const { messages } = await agent.invoke(ask(), config)

  const stored = (await agent.graph.getState(config)).values.messages
  expect(stored[2].artifact).toStrictEqual(messages[2].artifact)
  expect(JSON.stringify(stored)).toContain('Write to [email]')
  expect(JSON.stringify(stored)).not.toMatch(PRIVATE_WORDS)
})

test('a failed search reaches the model as an error', async () => {
  const model = fakeModel()
    .respondWithTools([call('tea')])
    .respond(new AIMessage('Sorry.'))
  const tools = [toolOf(() => Promise.reject(new Error('The index is down.')))]
  await createAgent({ model, tools }).invoke(ask())
  expect(model.calls[1].messages.at(-1)).toMatchObject({
    status: 'error',
    content: expect.stringContaining('The index is down.'),
  })
})
