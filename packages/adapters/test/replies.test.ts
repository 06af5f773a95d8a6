import { describe, expect, it } from 'vitest'
import { fromChroma, fromChromaBatch, SearchError } from '../src/chroma/index.ts'
import { fromMilvus, fromMilvusBatch } from '../src/milvus/index.ts'
import { fromQdrant, fromQdrantBatch } from '../src/qdrant/index.ts'

const status = { error_code: 'Success', code: 0, reason: '' }
const point = (id, score) => ({ id, version: 0, score, payload: { text: 't' } })
const points = (...scores) => scores.map((score, id) => point(id, score))
const numbers = (hits) => hits.map(({ id, text, metadata, ...rest }) => rest)
const ids = (lists) => lists.map((hits) => hits.map((hit) => hit.id))
const failing = (code, message = /./) =>
  expect.objectContaining({ name: 'SearchError', code, message: expect.stringMatching(message) })

describe.each([fromQdrant, fromChroma, fromMilvus])('%o', (convert) => {
  const unknown = [undefined, null, 'text', 3, {}, { hits: [] }, { status: 'ok' }, [null], [3]]
  it.each(unknown.map((reply) => [reply]))('refuses %j', (reply) => {
    expect(() => convert(reply)).toThrow(failing('invalid-reply'))
  })

  it('notices a missing await, and a misspelt option', () => {
    expect(() => convert(Promise.resolve([]))).toThrow(/await/)
    expect(() => convert([], { textKey: 'a' })).toThrow(SearchError)
  })

  it('gives no hits for an empty list', () => {
    expect(convert([])).toEqual([])
  })
})

it("refuses another database's reply", () => {
  const replies = new Map([
    [fromQdrant, [{ points: points(1) }, points(1), { result: points(1), status: 'ok' }]],
    [fromChroma, [{ ids: [['a']], documents: [['t']] }]],
    [
      fromMilvus,
      [
        { status, results: [] },
        { code: 0, data: [] },
      ],
    ],
  ])
  for (const convert of replies.keys()) {
    const foreign = [...replies].flatMap(([owner, own]) => (owner === convert ? [] : own))
    for (const reply of foreign) expect(() => convert(reply)).toThrow(failing('invalid-reply'))
  }
})

describe('numbers', () => {
  it('tidies 32-bit noise, and keeps tiny and large values', () => {
    const hits = fromQdrant(points(1700000128, 1.1550001, 0.10000000149011612, 1.2345e-7))
    expect(hits.map((hit) => hit.score)).toEqual([1700000128, 1.155, 0.1, 1.2345e-7])
    const distances = [[-1.1920929e-7, 0.29000002]]
    expect(numbers(fromChroma({ ids: [['a', 'b']], distances, documents: [['', '']] }))).toEqual([
      { distance: 0 },
      { distance: 0.29 },
    ])
  })

  it('goes by the metric, or without one by the order', () => {
    expect(numbers(fromQdrant(points(2), { metric: 'Euclid' }))).toEqual([{ distance: 2 }])
    expect(numbers(fromQdrant(points(1, 2)))).toEqual([{ distance: 1 }, { distance: 2 }])
    expect(numbers(fromMilvus([{ score: 2, text: '' }], { metric: 'L2' }))).toEqual([
      { distance: 2 },
    ])
    expect(() => fromQdrant([], { metric: 'L2' })).toThrow(/Cosine, Dot, Euclid, Manhattan/)
  })

  it('keeps an order that is not by score', () => {
    expect(fromQdrant(points(0.9, 0.2, 0.8)).map((hit) => hit.score)).toEqual([0.9, 0.2, 0.8])
  })

  it('keeps a bigint exact, and flags a number that was rounded', () => {
    const exact = { id: 2n ** 63n + 1n, payload: { owner: 2n ** 60n, avogadro: 6.02e23 } }
    expect(fromQdrant([exact])).toEqual([{ id: exact.id, metadata: exact.payload }])
    const [hit] = fromQdrant([{ id: 2 ** 53, payload: { owners: [{ id: -(2 ** 60) }] } }])
    expect(hit.warnings).toEqual([
      { code: 'rounded-integer', message: expect.stringContaining('An id') },
      { code: 'rounded-integer', message: expect.stringContaining('"owners"') },
    ])
  })

  it('narrows a widened Milvus float, but not a number that was stored so', () => {
    const stored = { exact: 4000000.25, double: 0.1 + 0.2 }
    const [hit] = fromMilvus({ status, data: [{ price: Math.fround(19.99), ...stored }] })
    expect(hit.metadata).toEqual({ price: 19.99, ...stored })
  })
})

describe('Qdrant', () => {
  it("takes an older client's batch", () => {
    expect(ids(fromQdrantBatch([[point(1, 1)], []]))).toEqual([[1], []])
    expect(() => fromQdrant([[], []])).toThrow(/2 searches/)
  })

  it("keeps a group's looked-up record", () => {
    const groups = [
      { id: 7, hits: points(1), lookup: { id: 7, payload: { title: 'A' }, vector: [1] } },
    ]
    expect(fromQdrant({ groups })[0].metadata).toEqual({ lookup: { title: 'A' } })
  })

  it('takes the REST body of one point, and a null payload', () => {
    const [hit] = fromQdrant({ result: { id: 1, payload: null, vector: null }, status: 'ok' })
    expect(hit).toEqual({ id: 1, warnings: [{ code: 'no-payload', message: expect.any(String) }] })
  })
})

describe('Chroma', () => {
  it('reads `search`, whose scores are distances and whose unselected columns are null', () => {
    const reply = {
      ids: [['a'], []],
      scores: [[-0.03], []],
      documents: [['t'], []],
      metadatas: [null, null],
    }
    expect(fromChromaBatch(reply)).toEqual([[{ id: 'a', text: 't', distance: -0.03 }], []])
  })

  it('refuses columns that do not line up', () => {
    expect(() => fromChroma({ ids: ['a', 'b'], documents: ['t'] })).toThrow(/2 `documents`/)
  })
})

describe('Milvus', () => {
  it.each([
    ['missing-collection', { error_code: 'CollectionNotExists', reason: 'why' }],
    ['rate-limited', { error_code: 'RateLimit', code: 8, reason: 'why' }],
    ['server-error', { error_code: 'Success', code: 65535, reason: 'why' }],
    [
      'wrong-dimension',
      { error_code: 'UnexpectedError', reason: 'why: vector dimension mismatch' },
    ],
  ])('throws %s from a status', (code, failed) => {
    expect(() => fromMilvus({ status: failed, results: [] })).toThrow(failing(code, /why/))
    expect(() => fromMilvus({ status: failed, data: [] })).toThrow(failing(code, /why/))
  })

  it('reads REST bodies, where `distance` may be a score', () => {
    const data = [0.9, 0.5, 0.7].map((distance, id) => ({ id, distance, text: 't' }))
    expect(numbers(fromMilvus({ code: 0, data: data.slice(0, 2) }))).toEqual([
      { score: 0.9 },
      { score: 0.5 },
    ])
    expect(ids(fromMilvusBatch({ code: 0, data, topks: [2, 0, 1] }))).toEqual([[0, 1], [], [2]])
    expect(() => fromMilvus({ code: 0, data, topks: [2, 1] })).toThrow(/2 searches/)
    expect(() => fromMilvusBatch({ code: 0, data, topks: [1, 1] })).toThrow(
      failing('invalid-reply'),
    )
    expect(() => fromMilvus({ code: 1800, message: 'why' })).toThrow(failing('unauthorized', /why/))
    expect(() => fromMilvus({ code: 200, message: 'no partition' })).toThrow(/no partition/)
  })

  it('finds the key by `idField`, and drops what a search adds', () => {
    const row = {
      score: 1,
      no: '9007199254740993',
      text: 't',
      absent: undefined,
      highlight: { text: {} },
    }
    expect(fromMilvus({ status, results: [row] }, { idField: 'no' })).toStrictEqual([
      { id: '9007199254740993', text: 't', score: 1 },
    ])
  })

  it('takes `score` in the reply to `query` for a field', () => {
    expect(fromMilvus({ status, data: [{ id: '1', score: 5 }] })).toEqual([
      { id: '1', metadata: { score: 5 } },
    ])
  })

  it('has no lists for a batch that found nothing', () => {
    expect(fromMilvusBatch({ status, results: [] })).toEqual([])
  })
})
