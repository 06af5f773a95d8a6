import { getEventListeners } from 'node:events'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { chromaAdapter } from '../src/chroma/index.ts'
import { milvusAdapter } from '../src/milvus/index.ts'
import { qdrantAdapter } from '../src/qdrant/index.ts'

// An entry that loaded any client would fail to import.
vi.mock('chromadb', () => expect.unreachable())
vi.mock('@qdrant/js-client-rest', () => expect.unreachable())
vi.mock('@zilliz/milvus2-sdk-node', () => expect.unreachable())

afterEach(() => vi.useRealTimers())

const vector = [1, 0]
const never = () => new Promise(() => {})
const settings = (distance) => ({ config: { params: { vectors: { size: 2, distance } } } })

function setUp(options) {
  const client = {
    query: vi.fn(async () => ({ points: [{ id: 1, score: 1, payload: { text: 'Hello' } }] })),
    getCollection: vi.fn(async () => settings('Cosine')),
  }
  return { client, adapter: qdrantAdapter(client, { collection: 'docs', ...options }) }
}

describe('options', () => {
  it.each([
    [undefined, /object of options/],
    [{}, /nothing to search for/],
    [{ query: ' ' }, /nothing to search for/],
    [{ query: vector }, /Vectors go in `vector`/],
    [{ query: 'refunds' }, /`embed` function/],
    [{ vector: [] }, /empty/],
    [{ vector: [vector] }, /flat list/],
    [{ vector: [1, NaN] }, /item 1 is NaN/],
    [{ vector: [1e39] }, /item 0 is 1e\+39/],
    [{ vector: { 0: 1 } }, /list of numbers/],
    [{ vector, topK: 3 }, /no option `topK`/],
    [{ vector, limit: 0 }, /`limit`/],
    [{ vector, limit: '3' }, /`limit`/],
    [{ vector, filter: Promise.resolve({ must: [] }) }, /`filter`.*needs an `await`/],
    [{ vector, filter: () => false }, /`filter`.*a function/],
    [{ vector, filter: new Map([['lang', 'en']]) }, /`filter`.*a Map/],
    [{ vector, filter: null }, /`filter`.*null/],
    [{ vector, native: Promise.resolve({}) }, /`native`.*needs an `await`/],
    [{ vector, threshold: NaN }, /`threshold`/],
    [{ vector, timeout: -1 }, /`timeout`/],
    [{ vector, signal: new AbortController() }, /AbortSignal/],
    [{ vector, native: { with_vector: true } }, /cannot be set/],
    [{ vector, native: { filter: {} } }, /use `filter`/],
    [{ vector, native: { query: 7 } }, /Give one/],
  ])('refuses %j before any request', async (options, message) => {
    const { client, adapter } = setUp()
    const error = await adapter.search(options).catch((reason) => reason)
    expect(error).toMatchObject({
      code: 'invalid-request',
      message: expect.stringMatching(message),
    })
    expect(client.query).not.toHaveBeenCalled()
  })

  it.each([
    [() => setUp({ collection: undefined }), /`collection`/],
    [() => setUp({ collectionName: 'docs' }), /no option `collectionName`/],
    [() => setUp({ embed: {} }), /`embed` must be a function/],
    [() => setUp({ metric: 'cosine' }), /Cosine, Dot/],
    [() => chromaAdapter({ getCollection() {} }), /takes a collection/],
    [() => chromaAdapter(Promise.resolve()), /await/],
    [() => milvusAdapter({}, { collection: 'docs' }), /takes a MilvusClient/],
  ])('refuses a wrong adapter at once (%#)', (create, message) => {
    expect(create).toThrow(message)
  })

  it("hands `context`'s other options to pack, with the query", async () => {
    const { client, adapter } = setUp()
    const sentences = Array.from({ length: 30 }, (_, index) => `Sentence number ${index} is here.`)
    client.query.mockResolvedValue({ points: [{ id: 1, payload: { text: sentences.join(' ') } }] })
    const scorer = vi.fn(async (_, given) =>
      given.map((sentence) => Number(sentence.includes('17'))),
    )
    const packed = await adapter.context({ vector, query: 'which?', limit: 1, budget: 30, scorer })
    expect(packed.text).toContain('number 17')
    expect(scorer.mock.calls[0][0]).toBe('which?')
    await expect(adapter.context({ vector, budgit: 30 })).rejects.toThrow(/budgit/)
  })
})

describe('embed', () => {
  it('keeps its error as the cause, and its secrets out of the message', async () => {
    const cause = new Error(
      '401 at https://ann:hunter2@host/v1?key=abc, Bearer sk-12345678, api_key=xyz',
    )
    const { adapter } = setUp({ embed: () => Promise.reject(cause) })
    const error = await adapter.search({ query: 'a' }).catch((reason) => reason)
    expect(error).toMatchObject({ code: 'embed-failed', cause })
    expect(error.message).toContain('401')
    expect(error.message).not.toMatch(/hunter2|abc|sk-1|xyz/)
  })

  it.each([
    [
      '401 Incorrect API key provided: sk-made-up-0123456789',
      '401 Incorrect API key provided: [hidden]',
    ],
    ['Invalid credentials made_up_0123456789', 'Invalid credentials [hidden]'],
    ["Sent {'x-api-key': 'hunter2'}", "Sent {'x-api-key': '[hidden]'}"],
    ['"hunter2\nx" is an invalid header value.', '[hidden] is an invalid header value.'],
    ['text-embedding-3-small takes 8192 tokens', 'text-embedding-3-small takes 8192 tokens'],
  ])('shows the failure %j as %j', async (reason, shown) => {
    const { adapter } = setUp({ embed: () => Promise.reject(new Error(reason)) })
    await expect(adapter.search({ query: 'a' })).rejects.toThrow(`failed: ${shown}`)
  })

  it('must give one vector', async () => {
    const { adapter } = setUp({ embed: () => [vector] })
    await expect(adapter.search({ query: 'a' })).rejects.toMatchObject({ code: 'embed-failed' })
  })

  it('counts towards the timeout, hears of it, and starts no search after it', async () => {
    const embed = (_, { signal }) => new Promise((done) => (signal.onabort = () => done(vector)))
    const { client, adapter } = setUp({ embed, timeout: 10 })
    await expect(adapter.search({ query: 'a' })).rejects.toMatchObject({ code: 'timeout' })
    await new Promise(setImmediate)
    expect(client.query).not.toHaveBeenCalled()
  })
})

describe('time', () => {
  it('sends nothing on a signal that has aborted', async () => {
    const { client, adapter } = setUp()
    const search = adapter.search({ vector, signal: AbortSignal.abort() })
    await expect(search).rejects.toMatchObject({ code: 'aborted' })
    expect(client.getCollection).not.toHaveBeenCalled()
  })

  it('stops many searches with one signal, through one listener', async () => {
    const controller = new AbortController()
    const { signal } = controller
    const { adapter } = setUp({ embed: never })
    const searches = Array.from({ length: 20 }, () => adapter.search({ query: 'a', signal }))
    await adapter.search({ vector, signal })
    expect(getEventListeners(signal, 'abort')).toHaveLength(1)
    controller.abort()
    const results = await Promise.allSettled(searches)
    expect(results.map((result) => result.reason.code)).toEqual(Array(20).fill('aborted'))
  })

  it('calls the end of AbortSignal.timeout a timeout', async () => {
    const { adapter } = setUp({ embed: never })
    const search = adapter.search({ query: 'a', signal: AbortSignal.timeout(5) })
    await expect(search).rejects.toMatchObject({ code: 'timeout' })
  })

  it('gives up after a minute, unless the timeout is Infinity', async () => {
    vi.useFakeTimers()
    const { adapter } = setUp({ embed: never })
    const failures = []
    for (const timeout of [undefined, Infinity]) {
      adapter.search({ query: 'a', timeout }).catch((error) => failures.push(error.message))
    }
    await vi.runAllTimersAsync()
    expect(failures).toEqual([expect.stringContaining('60000 ms')])
  })

  it('leaves no timer and no listener behind', async () => {
    vi.useFakeTimers()
    const { signal } = new AbortController()
    await setUp().adapter.search({ vector, signal })
    expect(vi.getTimerCount()).toBe(0)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  it("reads a collection's settings again after a minute, and after a failure", async () => {
    vi.useFakeTimers()
    const { client, adapter } = setUp()
    await adapter.search({ vector })
    client.getCollection.mockResolvedValue(settings('Euclid'))
    expect(await adapter.search({ vector })).toMatchObject([{ score: 1 }])
    vi.advanceTimersByTime(60_000)
    expect(await adapter.search({ vector })).toMatchObject([{ distance: 1 }])

    client.getCollection.mockResolvedValue(settings('Dot'))
    client.query.mockRejectedValueOnce(new Error('gone'))
    await expect(adapter.search({ vector })).rejects.toThrow(/gone/)
    expect(await adapter.search({ vector })).toMatchObject([{ score: 1 }])
  })
})

describe('a Qdrant that allows only `query`', () => {
  const refuse = (status) => () => Promise.reject(Object.assign(new Error('No'), { status }))

  it.each([undefined, refuse(403), refuse(404)])('can be searched (%#)', async (getCollection) => {
    const client = { query: setUp().client.query, getCollection }
    const adapter = qdrantAdapter(client, { collection: 'docs' })
    expect(await adapter.search({ vector })).toEqual([{ id: 1, score: 1, text: 'Hello' }])
    await expect(adapter.search({ vector, threshold: 0.5 })).rejects.toThrow(/needs `metric`/)
  })
})
