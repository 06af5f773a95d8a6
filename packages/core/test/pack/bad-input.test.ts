import { describe, expect, it } from 'vitest'
import { pack, packAsync, PackError } from '../../src/index.ts'
import { thrownBy } from '../thrown-by.ts'

const circular = {}
circular.self = circular
const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 'leaf')

describe('pack refuses', () => {
  it.each([
    [{ points: [] }, /array of hits.*fromQdrant/],
    [[null], /hits\[0\] is null/],
    [[{}, 'text'], /hits\[1\] is a string/],
    [[[{ text: 'a' }]], /hits\[0\] is an array/],
    [[{ text: 5 }], /hits\[0\]\.text must be a string/],
    [[{ metadata: 'x' }], /metadata must be an object/],
    [[{ metadata: new Date() }], /metadata must be an object/],
    [[{ pageContent: 'a', metadata: {} }], /"pageContent" but no "text"/],
    [[{ id: 1, payload: { text: 'a' } }], /"payload" but no "text"/],
    [[{ metadata: circular }], /hits\[0\] contains itself/],
  ])('bad hits (%#)', (hits, message) => {
    const error = thrownBy(() => pack(hits))
    expect(error).toBeInstanceOf(PackError)
    expect(error).toMatchObject({ code: 'invalid-hit', message: expect.stringMatching(message) })
  })

  it.each([
    [{ maxTokens: 5 }, /Unknown option "maxTokens"/],
    [{ budget: NaN }, /"budget" must be a whole number/],
    [{ budget: -1 }, /"budget"/],
    [{ budget: '500' }, /"budget"/],
    [{ omit: 'email' }, /"omit" must be a list/],
    [{ mask: ['iban'] }, /email, card, ssn, phone/],
    [{ show: ['title'] }, /id, score, distance/],
    [{ encoding: 'p50k_base' }, /p50k_base/],
    [{ scorer: () => [] }, /needs a "query"/],
    [null, /must be an object/],
  ])('bad options %o', (options, message) => {
    expect(thrownBy(() => pack([], options))).toMatchObject({
      code: 'invalid-option',
      message: expect.stringMatching(message),
    })
  })

  it.each([
    ['10,000 hits', () => new Array(10_001).fill({})],
    ['20,000,000 characters', () => [{ text: 'a'.repeat(20_000_001) }]],
    ['5,000,000 values', () => [{ metadata: { a: new Float32Array(5_000_001) } }]],
    ['100 levels', () => [{ metadata: nest(10_000, (a) => ({ a })) }]],
  ])('more than %s', (limit, hits) => {
    expect(thrownBy(() => pack(hits()))).toMatchObject({
      code: 'limit-exceeded',
      message: expect.stringContaining(limit),
    })
  })

  it('by rejecting, in the async form', async () => {
    await expect(packAsync([null])).rejects.toBeInstanceOf(PackError)
  })
})

describe('pack warns of', () => {
  it('keys that a hit does not have, and what a converter found', () => {
    const warnings = [{ code: 'no-payload', message: 'No payload.' }]
    const packed = pack([{ text: 'a', title: 'T' }, { warnings }, { warnings }])
    expect(packed.report.warnings).toMatchObject([
      { code: 'unknown-key', hits: [0] },
      { code: 'no-payload', hits: [1, 2] },
    ])
    expect(packed.text).not.toMatch(/payload/)
  })

  it('a path that matches nothing', () => {
    const { report } = pack([{ metadata: { email: 'x' } }], { omit: ['emial'], fields: ['email'] })
    expect(report.warnings).toEqual([
      { code: 'unmatched-path', message: 'No hit has metadata at "emial".', hits: [] },
    ])
  })
})
