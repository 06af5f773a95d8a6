import { decode } from '@toon-format/toon'
import fc from 'fast-check'
import { countTokens, pack } from 'toonrag'
import { expect, it } from 'vitest'
import { fullText } from '../../packages/cli/src/mcp/full-text.ts'
import { fingerprintOf, readKey } from '../../packages/cli/src/mcp/keys.ts'
import { searchBlock } from '../../packages/cli/src/mcp/search-block.ts'
import { Policy } from '../../packages/cli/src/service/policy.ts'

const policy = new Policy({ mask: true })
const keyOf = (hit, ref = 1) => ({ ref, fingerprint: fingerprintOf(hit, policy) })

const words = ['Refunds', 'take', 'days.', '"so",', '\n', '退款', '👩‍👧', '😀😀😀', '12', 'a|b', '\t']
const texts = fc
  .tuple(
    fc.array(fc.constantFrom(...words), { minLength: 1, size: 'large' }),
    fc.constantFrom(' ', ''),
  )
  .map(([parts, gap]) => parts.join(gap))
const hitLists = fc.array(
  fc.record({ text: texts, metadata: fc.record({ page: fc.nat(3) }, { requiredKeys: [] }) }),
  { minLength: 1, maxLength: 6 },
)
const runs = { seed: 8, numRuns: 40 }

it('keeps the keys within the budget and the document, and each leads to a hit', () => {
  const property = fc.property(hitLists, fc.integer({ min: 1, max: 400 }), (hits, slack) => {
    let budget = slack
    try {
      pack(hits, { budget: 0, query: 'days' })
    } catch ({ minimum }) {
      budget += minimum
    }
    const block = searchBlock(hits, { budget, query: 'days', firstRef: 5 }, policy)
    expect(countTokens(block.text)).toBe(block.tokens)
    expect(block.tokens).toBeLessThanOrEqual(budget)
    const { cut = [], dropped = [], hits: rows } = decode(block.text)
    expect(block.refCount).toBe(rows.length + dropped.length)
    for (const key of [...cut, ...dropped].map(readKey)) {
      const [row] = decode(fullText(hits, [key], 100_000, policy)).hits
      expect(row.ref).toBe(key.ref)
      expect(hits.map(({ text }) => text)).toContain(row.text)
    }
  })
  fc.assert(property, runs)
})

it('pages any text without loss', () => {
  const property = fc.property(texts, fc.integer({ min: 60, max: 200 }), (text, budget) => {
    let joined = ''
    for (let keys = [keyOf({ text })]; keys;) {
      const page = fullText([{ text }], keys, budget, policy)
      expect(countTokens(page)).toBeLessThanOrEqual(budget)
      const { hits, more } = decode(page)
      joined += hits[0].text.replaceAll('…', '')
      keys = more?.map(readKey)
    }
    expect(joined).toBe(text)
  })
  fc.assert(property, runs)
})

it("gives the library's block when nothing is missing", () => {
  const hits = [{ text: 'Refunds take five days.' }]
  expect(searchBlock(hits, { budget: 99, firstRef: 1 }, policy).text).toBe(pack(hits).text)
})

it('finds a hit that has changed rank, and not one that has changed text', () => {
  const [first, second] = [{ text: 'First.' }, { metadata: { title: 'No text' } }]
  expect(decode(fullText([second, first], [keyOf(first), keyOf(second, 2)], 99, policy))).toEqual({
    hits: [
      { ref: 1, title: null, text: 'First.' },
      { ref: 2, title: 'No text', text: null },
    ],
  })
  expect(() => fullText([{ text: 'Edited.' }], [keyOf(first)], 99, policy)).toThrow('search again')
})

it('tells nothing of a masked value, by a key or by an offset into it', () => {
  const hit = { text: 'Ask ada@example.com today.' }
  expect(keyOf(hit)).toEqual(keyOf({ text: 'Ask lin@example.org today.' }))
  const page = fullText([hit], [{ ...keyOf(hit), offset: 7 }], 99, policy)
  expect(decode(page).hits[0].text).toBe('…ail] today.')
})

it('refuses a hit whose fields alone are over the largest budget', () => {
  const hit = { text: 'Short.', metadata: { title: 'long '.repeat(200) } }
  expect(() => fullText([hit], [keyOf(hit)], 50, policy)).toThrow('do not fit in 50 tokens')
})
