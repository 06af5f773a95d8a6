import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fuse } from '../src/fuse/index.ts'

const hits = (...ids) => ids.map((id) => ({ id, text: `text of ${id}` }))
const ids = (list) => list.map((hit) => hit.id)

describe('fuse', () => {
  it('adds 1 / (60 + rank) from each list', () => {
    const fused = fuse([hits('a', 'b', 'c'), hits('c', 'b', 'd')])
    expect(ids(fused)).toEqual(['c', 'b', 'a', 'd'])
    expect(fused.map((hit) => hit.score)).toEqual([1 / 61 + 1 / 63, 2 / 62, 1 / 61, 1 / 63])
  })

  it('takes k, weights and a limit', () => {
    expect(fuse([hits('a', 'b'), hits('c')], { k: 0, weights: [1, 3], limit: 2 })).toMatchObject([
      { id: 'c', score: 3 },
      { id: 'a', score: 1 },
    ])
  })

  it("ignores the databases' numbers and leaves its input alone", () => {
    const near = Object.freeze({ id: 1, text: 'near', distance: 0.1 })
    const far = Object.freeze({ id: 2, text: 'far', score: 99 })
    expect(fuse([[near, far]])).toEqual([
      { id: 1, text: 'near', score: 1 / 61 },
      { id: 2, text: 'far', score: 1 / 62 },
    ])
  })

  it('gives a tie to the hit that it met first', () => {
    const rotations = [hits('a', 'b', 'c'), hits('b', 'c', 'a'), hits('c', 'a', 'b')]
    for (const k of [0, 1, 2, 7, 60]) expect(ids(fuse(rotations, { k }))).toEqual(['a', 'b', 'c'])
  })

  it('keeps apart different records that share an id', () => {
    expect(fuse([[{ id: 1, text: 'cats' }], [{ id: 1, text: 'dogs' }]])).toHaveLength(2)
    expect(fuse([[{ id: 1, metadata: { a: 1 } }], [{ id: 1, metadata: { a: 2 } }]])).toHaveLength(2)
  })

  it('joins an id that databases give as a number, a string and a bigint', () => {
    expect(fuse([7, '7', 7n].map((id) => [{ id, text: 'same' }]))).toHaveLength(1)
  })

  it('joins hits without ids by text and metadata, in any key order', () => {
    const first = { text: 'same', metadata: { a: 1n, b: 2 } }
    expect(fuse([[first], [{ text: 'same', metadata: { b: 2, a: 1n } }]])).toHaveLength(1)
    expect(fuse([[first], [{ text: 'same', metadata: { a: 2n, b: 2 } }]])).toHaveLength(2)
  })

  it('joins by `key`, and keeps the copy that ranked best', () => {
    const lists = [[...hits('x'), { id: 'q', text: 'same' }], [{ id: 'm', text: 'same' }]]
    expect(ids(fuse(lists, { key: (hit) => hit.text }))).toEqual(['m', 'x'])
  })

  it('counts a hit once in a list that repeats it', () => {
    expect(fuse([hits('a', 'a', 'b')]).map((hit) => hit.score)).toEqual([1 / 61, 1 / 62])
  })

  it('returns every hit once, with falling scores', () => {
    const lists = fc.array(fc.array(fc.nat(20)).map((list) => hits(...list)))
    const property = fc.property(lists, (given) => {
      const fused = fuse(given)
      expect(ids(fused).sort()).toEqual([...new Set(ids(given.flat()))].sort())
      expect(fused).toEqual(fused.toSorted((a, b) => b.score - a.score))
    })
    fc.assert(property, { seed: 1 })
  })

  it.each([
    [() => fuse(hits('a')), /list of lists/],
    [() => fuse([[null]]), /list of lists/],
    [() => fuse([[{ pageContent: 'a' }, { pageContent: 'b' }]]), /not LangChain documents/],
    [() => fuse([], hits('a')), /in one array/],
    [() => fuse([], { topK: 1 }), /no option `topK`/],
    [() => fuse([], { k: -1 }), /`k`/],
    [() => fuse([], { limit: -1 }), /`limit`/],
    [() => fuse([[], []], { weights: [1] }), /2 finite numbers/],
    [() => fuse([hits('a')], { key: (hit) => hit.metadata?.url }), /gave undefined/],
  ])('refuses bad input (%#)', (call, message) => {
    expect(call).toThrow(message)
  })
})
