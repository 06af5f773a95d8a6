import { describe, expect, it, vi } from 'vitest'
import { countTokens, createLedger, formatReport, pack } from '../../src/index.ts'
import { filler } from './support.ts'

const plain = [0, 1, 2].map((n) => ({ text: filler(n, 5), metadata: { title: `Log ${n}` } }))
const withIds = plain.map((hit, n) => ({ id: `id-${n}`, score: 0.5, ...hit }))
const causes = ({ report }) => Object.keys(report.savedBy).filter((c) => report.savedBy[c] !== 0)

describe('the report', () => {
  it('counts the same hits as compact JSON and as bare text', () => {
    expect(pack(withIds).report.baselines).toEqual({
      json: countTokens(JSON.stringify(withIds)),
      bareText: countTokens(withIds.map(({ text }) => text).join('\n\n')),
    })
  })

  it('gives each saving to its cause', () => {
    const budget = pack(plain).tokens - 5
    expect(causes(pack(plain))).toEqual(['layout'])
    expect(causes(pack(withIds))).toEqual(['layout', 'fieldsLeftOut'])
    expect(causes(pack([...plain, plain[0]]))).toEqual(['layout', 'merging'])
    expect(causes(pack(plain, { budget }))).toEqual(['layout', 'cuts'])
    expect(causes(pack(plain, { budget, trim: false }))).toEqual(['layout', 'hitsDropped'])
  })

  it('never credits the layout with what was left out', () => {
    const { layout } = pack(plain).report.savedBy
    expect(pack(withIds, { budget: 50 }).report.savedBy.layout).toBe(layout)
  })

  it('keeps the sign of a loss', () => {
    const { report } = pack([{ text: 'Hi' }])
    expect(report.saved).toBeLessThan(0)
    expect(formatReport(report)).toMatch(/JSON .*% larger/)
  })

  it('names what was cut and holds what was dropped', () => {
    const { hits, columns } = pack(withIds, { budget: 120 }).report
    expect(hits).toEqual([
      { index: 0, id: 'id-0', outcome: 'whole', ref: 1 },
      { index: 1, id: 'id-1', outcome: 'cut', ref: 2, kept: [[0, filler(1, 2).length]] },
      { index: 2, id: 'id-2', outcome: 'dropped', content: plain[2] },
    ])
    expect(columns.map(({ name }) => name)).toEqual(['text', 'title', 'ref'])
    expect(columns[1].tokens).toBe(countTokens('Log 0') + countTokens('Log 1'))
  })

  it('marks an estimate as one', () => {
    const { report } = pack(plain, { model: 'claude-sonnet-4-5' })
    expect(report.tokenizer.exact).toBe(false)
    expect(formatReport(report)).toMatch(/estimate/)
    expect(pack(plain, { model: 'gpt-4' }).report.tokenizer).toEqual({
      name: 'cl100k_base',
      exact: true,
    })
  })

  it('is computed once, when read, from the hits as they were', () => {
    const tokenizer = vi.fn((text) => text.length)
    const hits = structuredClone(plain)
    const packed = pack(hits, { tokenizer })
    expect(tokenizer).not.toHaveBeenCalledWith(JSON.stringify(plain))
    hits[0].metadata.title = 'Changed since'
    expect(packed.report.baselines.json).toBe(JSON.stringify(plain).length)
    expect(packed.report).toBe(packed.report)
  })

  it('prints for a person', () => {
    const hits = [...withIds, { text: 'a@example.com', metadata: { 'odd\nkey': null } }]
    expect(formatReport(pack(hits, { budget: 120, mask: true }).report)).toMatchInlineSnapshot(`
      "Tokens     116 of 120 (o200k_base)
      JSON       281 (the block is 58.7% smaller)
      Bare text  198 (the block is 41.4% smaller)
      Saved by   layout 3, fields left out 44, merging 0, cuts 38, hits dropped 80
      Columns    text 92, title 6, ref 2
      Hits       4 given: 1 whole, 1 cut, 2 dropped
      Cut        hits[1]
      Dropped    hits[2-3]
      Left out   odd\\u000akey (empty)
      Masked     1 email"
    `)
  })
})

describe('a ledger', () => {
  const reports = [pack(plain).report, pack(withIds, { budget: 120 }).report]

  it('totals reports, also after they were logged, and prices them', () => {
    const ledger = createLedger({ pricePerMillion: 2 })
    for (const report of reports) ledger.add(JSON.parse(JSON.stringify(report)))
    const [a, b] = reports
    expect(ledger.totals()).toMatchObject({
      calls: 2,
      exact: true,
      tokens: a.tokens + b.tokens,
      savedBy: { layout: a.savedBy.layout + b.savedBy.layout, cuts: b.savedBy.cuts },
      cost: { spent: (a.tokens + b.tokens) / 500_000, saved: (a.saved + b.saved) / 500_000 },
    })
  })

  it('is an estimate once one report is, and has no cost without a price', () => {
    const ledger = createLedger()
    ledger.add(pack(plain, { model: 'llama-3' }).report)
    ledger.add(reports[0])
    expect(ledger.totals().exact).toBe(false)
    expect(ledger.totals()).not.toHaveProperty('cost')
  })

  it('refuses a bad price, and a block in place of its report', () => {
    expect(() => createLedger({ pricePerMillion: -1 })).toThrow(/pricePerMillion/)
    expect(() => createLedger().add(pack(plain))).toThrow(/packed\.report/)
  })
})
