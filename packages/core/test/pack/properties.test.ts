import { decode, encode } from '@toon-format/toon'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { BudgetTooSmallError, countTokens, pack } from '../../src/index.ts'
import { textsIn } from './support.ts'

const RUNS = {
  seed: 20_260_101,
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
  endOnFailure: true,
}

const word = fc.oneof(
  { weight: 6, arbitrary: fc.stringMatching(/^[A-Za-z][a-z]{0,7}$/) },
  fc.constantFrom('It', 'Dr.', '3.5', '"', ',', ':', '|', '#', '-', '\\', '😀', '退款', 'คืนเงิน'),
  fc.constantFrom('.', '. The', '? This', '。', '\n', '\n\n', '\n- ', '\n```\n', '\t', '\r\n'),
)
const prose = fc.array(word, { minLength: 1, maxLength: 150, size: 'max' }).map((w) => w.join(' '))
const key = fc.constantFrom('title', 'url', 'a', 'a.b', 'b', 'ref', 'text', '7', '', '__proto__')
const metadata = fc.dictionary(
  key,
  fc.oneof(
    prose.map((text) => text.slice(0, 40)),
    fc.dictionary(key, fc.integer()),
    fc.jsonValue({ maxDepth: 2 }),
  ),
  { maxKeys: 4 },
)

/** Overlapping, contained and repeated chunks of a few documents, some of them without text. */
const hits = fc
  .array(fc.tuple(prose, metadata), { minLength: 1, maxLength: 3 })
  .chain((documents) =>
    fc.array(
      fc
        .tuple(fc.constantFrom(...documents), fc.nat(8), fc.nat(6), fc.option(fc.nat(2)))
        .map(([[text, metadata], start, length, page]) => ({
          text: [...text].slice(start * 40, (start + length) * 40).join(''),
          metadata: { ...metadata, page },
        })),
      { minLength: 1, maxLength: 10 },
    ),
  )

const tokenizers = [
  undefined,
  (text) => text.length,
  (text) => 7 + text.split(/\s+/).length,
  // Neither additive nor monotonic.
  (text) => Math.ceil(text.length ** 1.2 / 9) + (text.length % 5),
]
const options = fc.record({
  budget: fc.nat(500),
  query: fc.option(
    prose.map((text) => text.slice(0, 30)),
    { nil: undefined },
  ),
  trim: fc.constantFrom(undefined, undefined, false),
  tokenizer: fc.constantFrom(...tokenizers),
})

function packAtLeast(hits, options) {
  try {
    return pack(hits, options)
  } catch (error) {
    if (!(error instanceof BudgetTooSmallError)) throw error
    expect(error.minimum).toBeGreaterThan(options.budget)
    return pack(hits, { ...options, budget: error.minimum })
  }
}

function holds(check) {
  fc.assert(
    fc.property(hits, options, (hits, options) => {
      check(packAtLeast(hits, options), hits, options)
    }),
    RUNS,
  )
}

function reverseKeys(value) {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return Object.freeze(value.map(reverseKeys))
  const entries = Object.entries(value).map(([key, item]) => [key, reverseKeys(item)])
  return Object.freeze(Object.fromEntries(entries.reverse()))
}

describe('for any hits and options', () => {
  it('the budget holds on the final string, which is a valid table', () => {
    holds((packed, _, { tokenizer = countTokens }) => {
      expect(packed.tokens).toBe(tokenizer(packed.text))
      expect(packed.tokens).toBeLessThanOrEqual(packed.report.budget)
      expect(packed.text).toMatch(/^hits\[\d+[\t|]?\]\{/m)
      expect(decode(packed.text).hits.map(({ ref }) => ref)).toEqual(
        packed.refs.map(({ ref }) => ref),
      )
    })
  })

  it('a row quotes its hits in order, and marks every cut', () => {
    holds((packed, hits, { trim }) => {
      const texts = textsIn(packed)
      for (const { index, outcome, ref, kept } of packed.report.hits) {
        if (outcome === 'dropped') continue
        const { text } = hits[index]
        const row = texts[ref - 1] ?? ''
        if (outcome === 'cut') expect(row).toContain('…')
        if (trim === false) expect(row).toContain(text)
        let from = 0
        for (const [start, end] of kept ?? [[0, text.length]]) {
          from = row.indexOf(text.slice(start, end).trim(), from)
          expect(from).toBeGreaterThanOrEqual(0)
        }
      }
      packed.refs.forEach(({ hits }, row) => {
        if (hits.length > 1) return
        for (const part of (texts[row] ?? '').split('…'))
          expect(hits[0].text).toContain(part.trim())
      })
    })
  })

  it('the account adds up, and is plain JSON', () => {
    holds(({ report, tokens }) => {
      const parts = Object.values(report.savedBy).reduce((sum, part) => sum + part)
      expect(parts).toBe(report.baselines.json - tokens)
      if (report.hits.every(({ outcome }) => outcome !== 'cut')) expect(report.savedBy.cuts).toBe(0)
      expect(JSON.stringify(JSON.parse(JSON.stringify(report)))).toBe(JSON.stringify(report))
    })
  })

  it('the bytes do not depend on key order, and the input is not written to', () => {
    holds((packed, hits, options) => {
      expect(packAtLeast(reverseKeys(hits), options).text).toBe(packed.text)
    })
  })

  it('without a budget no text is lost, and no delimiter is cheaper', () => {
    fc.assert(
      fc.property(hits, (hits) => {
        const packed = pack(hits)
        const texts = textsIn(packed)
        expect(packed.refs.flatMap((ref) => ref.hits)).toHaveLength(hits.length)
        packed.refs.forEach((ref, row) => {
          for (const { text } of ref.hits) expect(texts[row] ?? '').toContain(text)
        })
        for (const delimiter of [',', '\t', '|']) {
          const rewritten = encode(decode(packed.text), { delimiter })
          expect(countTokens(rewritten)).toBeGreaterThanOrEqual(packed.tokens)
        }
      }),
      RUNS,
    )
  })
})
