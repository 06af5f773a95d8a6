import { setTimeout as sleep } from 'node:timers/promises'
import { MemoryVectorStore } from '@langchain/classic/vectorstores/memory'
import { Document } from '@langchain/core/documents'
import {
  AsyncLocalStorageProviderSingleton,
  MockAsyncLocalStorage,
} from '@langchain/core/singletons'
import { FakeTracer, SyntheticEmbeddings } from '@langchain/core/utils/testing'
import { countTokens, createLedger, decode, pack } from '@toonrag/core'
import { createLedgerHandler, formatDocuments, ToonRetriever } from '@toonrag/langchain'
import { describe, expect, test, vi } from 'vitest'
import { DOCUMENTS, faultOf, LONG_DOCUMENT, never, numbered, TestRetriever } from './support.ts'

const wrap = (find?, options?) =>
  new ToonRetriever({ retriever: new TestRetriever(find), ...options })
const budgetOf = (budget) => ({ configurable: { toonrag: { budget } } })

function createTracer() {
  return Object.assign(new FakeTracer(), { awaitHandlers: true })
}

test('async-local storage is off, so the main entry has not loaded `langchain`', () => {
  expect(AsyncLocalStorageProviderSingleton.getInstance()).toBeInstanceOf(MockAsyncLocalStorage)
})

test('the query goes on to pack', async () => {
  const [block] = await wrap(() => [LONG_DOCUMENT], { budget: 40 }).invoke('warranty')
  expect(block.pageContent).toContain('The warranty lasts seven years.')
  expect(countTokens(block.pageContent)).toBeLessThanOrEqual(40)
})

test('an async scorer is awaited', async () => {
  const scorer = async (_, sentences) => sentences.map((text) => (text.includes('day 17') ? 1 : 0))
  const [block] = await wrap(() => [LONG_DOCUMENT], { budget: 40, scorer }).invoke('anything')
  expect(block.pageContent).toContain('On day 17')
})

test('batch, stream, pipe and the base method agree with invoke', async () => {
  const retriever = wrap((query) => numbered(query, 2))
  const [tea, coffee] = [await retriever.invoke('tea'), await retriever.invoke('coffee')]
  expect(await retriever.batch(['tea', 'coffee'])).toEqual([tea, coffee])
  expect(await retriever.pipe(formatDocuments).invoke('tea')).toBe(tea[0].pageContent)
  expect(await retriever._getRelevantDocuments('tea')).toEqual(tea)
  const chunks = []
  for await (const chunk of await retriever.stream('tea')) chunks.push(chunk)
  expect(chunks).toEqual([tea])
})

describe('config', () => {
  test('the inner run nests under ours, without our id or name', async () => {
    const tracer = createTracer()
    const runId = crypto.randomUUID()
    await wrap().invoke('q', { callbacks: [tracer], runId, runName: 'policies', tags: ['t'] })
    expect(tracer.runs).toMatchObject([{ id: runId, name: 'policies', run_type: 'retriever' }])
    const [{ child_runs, outputs }] = tracer.runs
    expect(child_runs).toMatchObject([{ name: 'TestRetriever', parent_run_id: runId, tags: ['t'] }])
    expect(outputs.documents).toHaveLength(1)
  })

  test('overlapping calls each keep their own signal, configurable and budget', async () => {
    const inner = new TestRetriever(async (query) => {
      await sleep(query === 'slow' ? 30 : 0)
      return [LONG_DOCUMENT]
    })
    const retriever = new ToonRetriever({ retriever: inner, budget: 500 })
    const configs = [40, 90].map((budget) => ({
      signal: new AbortController().signal,
      configurable: { tenant: `t${budget}`, toonrag: { budget } },
    }))
    const results = await Promise.all([
      retriever.invoke('slow', configs[0]),
      retriever.invoke('fast', configs[1]),
      retriever.invoke('plain'),
    ])
    expect(results.map(([block]) => block.metadata.report.budget)).toEqual([40, 90, 500])
    expect(inner.configs.map((config) => config.configurable?.tenant)).toEqual([
      't40',
      't90',
      undefined,
    ])
    expect(inner.configs[0].signal).toBe(configs[0].signal)
    expect(inner.configs[1].signal).toBe(configs[1].signal)
  })

  test('an aborted signal stops it before the search', async () => {
    const find = vi.fn()
    const signal = AbortSignal.abort(new Error('Stopped.'))
    await expect(wrap(find).invoke('q', { signal })).rejects.toThrow('Stopped.')
    expect(find).not.toHaveBeenCalled()
  })

  test('a timeout reaches the inner retriever, and ends the call even if that ignores it', async () => {
    const inner = new TestRetriever(never)
    const call = new ToonRetriever({ retriever: inner }).invoke('q', { timeout: 100 })
    expect((await faultOf(call)).name).toBe('TimeoutError')
    expect(inner.configs[0].signal.aborted).toBe(true)
  })

  test('an error is thrown and traced, never an empty block', async () => {
    const tracer = createTracer()
    const failure = new Error('Down.')
    const call = wrap(() => Promise.reject(failure)).invoke('q', { callbacks: [tracer] })
    expect(await faultOf(call)).toBe(failure)
    expect(tracer.runs[0].error).toContain('Down.')
  })

  test('a call cannot lift privacy, and a misspelt budget is not ignored', async () => {
    const call = (toonrag) => wrap().invoke('q', { configurable: { toonrag } })
    await expect(call({ mask: false })).rejects.toThrow('"mask" cannot be set per call')
    await expect(call({ budget: '9' })).rejects.toThrow('"budget" must be a whole number')
    await expect(call(500)).rejects.toThrow('must be an object')
  })
})

describe('reports', () => {
  test('a ledger has totalled them when the call returns, each once', async () => {
    const ledger = createLedger()
    const callbacks = [createLedgerHandler(ledger)]
    const retriever = wrap(undefined, { callbacks })
    const [block] = await retriever.invoke('a')
    await retriever.pipe(formatDocuments).batch(['b', 'c'], { callbacks })
    expect(ledger.totals()).toMatchObject({ calls: 3, tokens: 3 * countTokens(block.pageContent) })
  })

  test('they appear in streamEvents', async () => {
    const events = []
    for await (const event of wrap().streamEvents('q', { version: 'v2' })) events.push(event)
    expect(events.filter(({ event }) => event === 'on_custom_event')).toMatchObject([
      { name: 'toonrag_report', data: { tokens: expect.any(Number) } },
    ])
  })
})

describe('a vector store', () => {
  const storeOf = (numbers) => ({
    similaritySearchWithScore: async () => numbers.map((number, at) => [DOCUMENTS[at], number]),
  })
  const hitsOf = async (options, config?) => {
    const [block] = await new ToonRetriever(options).invoke('refunds', config)
    return block.metadata.refs.flatMap(({ hits }) => hits)
  }

  test('keeps its scores, and takes a limit and its own kind of filter', async () => {
    const store = await MemoryVectorStore.fromDocuments(DOCUMENTS, new SyntheticEmbeddings())
    const filter = (document) => document.id !== 'gifts'
    const [[document, score]] = await store.similaritySearchWithScore('refunds', 1, filter)
    expect(await hitsOf({ retriever: store, search: { limit: 1, filter } })).toMatchObject([
      { id: document.id, score },
    ])
  })

  test('rising numbers are distances, and the order is never changed', async () => {
    expect(await hitsOf({ retriever: storeOf([0.1, 0.9, 0.4]) })).toMatchObject([
      { id: 'refunds', distance: 0.1 },
      { id: 'shipping', distance: 0.9 },
      { id: 'gifts', distance: 0.4 },
    ])
    const search = { scoreAs: 'distance' }
    expect(await hitsOf({ retriever: storeOf([0.1]), search })).toMatchObject([{ distance: 0.1 }])
  })

  test("a Chroma store's lone number is a distance", async () => {
    const retriever = {
      _vectorstoreType: () => 'chroma',
      similaritySearchWithScore: async () => [[DOCUMENTS[0], 0.3]],
    }
    const [{ metadata }] = await new ToonRetriever({ retriever }).invoke('q')
    expect(metadata.refs[0].hits).toMatchObject([{ distance: 0.3 }])
  })

  test('can be filtered by the config of each call', async () => {
    const retriever = await MemoryVectorStore.fromDocuments(DOCUMENTS, new SyntheticEmbeddings())
    const search = ({ configurable }) => ({ filter: ({ id }) => id === configurable.tenant })
    const config = { configurable: { tenant: 'gifts' } }
    expect(await hitsOf({ retriever, search }, config)).toMatchObject([{ id: 'gifts' }])
    await expect(hitsOf({ retriever, search: () => {} })).rejects.toThrow('return an object')
  })
})

test('an adapter gets the query, the settings and the signal, and its warnings are kept', async () => {
  const warnings = [{ code: 'no-payload', message: 'Empty.' }]
  const search = vi.fn(async () => [{ id: 2n ** 63n, score: 0.5, text: 'Hi.', warnings }])
  const retriever = new ToonRetriever({ retriever: { search, context() {} }, search: { limit: 3 } })
  const { signal } = new AbortController()
  const [{ metadata }] = await retriever.invoke('q', { signal })
  expect(search).toHaveBeenCalledWith({ query: 'q', limit: 3, signal })
  expect(metadata.refs[0].hits).toEqual([{ id: '9223372036854775808', score: 0.5, text: 'Hi.' }])
  expect(metadata.report.warnings).toMatchObject(warnings)
})

test('mistakes are named when it is built', async () => {
  const store = { similaritySearchWithScore() {} }
  const build = (fields) => () => new ToonRetriever(fields)
  expect(build(new TestRetriever())).toThrow('takes one object')
  expect(build({ retriever: { search() {} } })).toThrow('must be a LangChain retriever')
  expect(build({ retriever: store, k: 3 })).toThrow('Write search: { limit, filter }')
  expect(build({ retriever: store, search: { k: 3 } })).toThrow('Unknown option "search.k"')
  expect(build({ retriever: store, search: { limit: 0 } })).toThrow('1 or more')
  const filter = Promise.resolve({ tenant: 'acme' })
  expect(build({ retriever: store, search: { filter } })).toThrow('is a promise')
  expect(build({ retriever: store, encoding: 'gpt2' })).toThrow('o200k_base')
  expect(() => wrap(undefined, { search: { filter: {} } })).toThrow('on the retriever itself')
  await expect(wrap().invoke({ question: 'q' })).rejects.toThrow('as a string, not an object')
})

describe('formatDocuments', () => {
  const long = new TestRetriever(() => [LONG_DOCUMENT])

  test('packs plain documents, in a chain or called directly', async () => {
    const { text } = pack(DOCUMENTS.map(({ pageContent: text, metadata }) => ({ text, metadata })))
    expect(formatDocuments(DOCUMENTS)).toBe(text)
    expect(await new TestRetriever().pipe(formatDocuments).invoke('q')).toBe(text)
  })

  test('takes options and a budget for the call, and reports', async () => {
    const ledger = createLedger()
    const chain = long.pipe(formatDocuments({ budget: 90 }))
    const text = await chain.invoke('q', { callbacks: [createLedgerHandler(ledger)] })
    expect(countTokens(text)).toBeLessThanOrEqual(90)
    expect(ledger.totals()).toMatchObject({ calls: 1, tokens: countTokens(text) })
    expect(countTokens(await chain.invoke('q', budgetOf(30)))).toBeLessThanOrEqual(30)
  })

  test("a user's own `refs` and `report` are not taken for a block", () => {
    const document = new Document({ pageContent: 'Hi.', metadata: { refs: [1], report: 'Q3' } })
    expect(decode(formatDocuments([document])).hits[0].text).toBe('Hi.')
  })

  test('options that could not be heeded are refused', async () => {
    const blocks = await wrap(() => [LONG_DOCUMENT]).invoke('q')
    expect(() => formatDocuments({ mask: true })(blocks)).toThrow('"mask" comes too late')
    expect(() => formatDocuments(DOCUMENTS, { budget: 9 })).toThrow('Give the options first')
    expect(() => formatDocuments([...blocks, ...blocks])).toThrow('already a TOON block')
    const late = new TestRetriever(() => blocks).pipe(formatDocuments).invoke('q', budgetOf(30))
    await expect(late).rejects.toThrow('"budget" comes too late')
  })
})
