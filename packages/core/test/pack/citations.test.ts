import { describe, expect, it } from 'vitest'
import { pack, resolveCitations } from '../../src/index.ts'

const hits = ['a', 'b', 'c'].map((text) => ({ text }))
const packed = pack(hits)

describe('resolveCitations', () => {
  it.each([
    ['Yes [2].', [2], []],
    ['Yes [3, 1], and again [1][2].', [3, 1, 2], []],
    ['See [1-3].', [1, 2, 3], []],
    ['See [2–5; 9].', [2, 3], [4, 5, 9]],
    ['是【1，2】 and [^3]', [1, 2, 3], []],
    ['Use `a[1]` or\n```\nb[2]\n```\nas in [3].', [3], []],
    ['A stray ``` then [ref 2], ［3］ and [1,  2].', [2, 3, 1], []],
    ['All of [1-999999999999].', [1], [999999999999]],
    ['Nothing [here], [1.5] or [].', [], []],
  ])('reads %j', (answer, cited, unknown) => {
    expect(resolveCitations(answer, packed)).toEqual({
      cited: cited.map((ref) => ({ ref, hits: [hits[ref - 1]] })),
      unknown,
    })
  })

  it('resolves across blocks that number on', () => {
    const later = pack([{ text: 'd' }], { firstRef: 4 })
    const { cited } = resolveCitations('[1] [4]', [packed, later])
    expect(cited.map(({ hits }) => hits[0].text)).toEqual(['a', 'd'])
  })

  it('refuses blocks whose refs collide, and an answer that is not text', () => {
    expect(() => resolveCitations('[1]', [packed, pack(hits)])).toThrow(/firstRef/)
    expect(() => resolveCitations({ content: '[1]' }, packed)).toThrow(/model's text/)
  })
})
