import { kindOf, PackError } from '../errors.ts'
import type { Report, Savings } from './report.ts'

export interface LedgerOptions {
  /** The price of a million input tokens, in any currency. */
  pricePerMillion?: number
}

export interface LedgerTotals extends Pick<Report, 'tokens' | 'baselines' | 'saved' | 'savedBy'> {
  calls: number
  /** False once any report was an estimate. */
  exact: boolean
  /** In the currency of the price, if one was given. */
  cost?: { spent: number; json: number; saved: number; savedBy: Savings }
}

export interface Ledger {
  add(report: Report): void
  totals(): LedgerTotals
}

/** Totals reports over many calls. It keeps the sums alone, so it can live as long as a server. */
export function createLedger({ pricePerMillion }: LedgerOptions = {}): Ledger {
  if (
    pricePerMillion !== undefined &&
    !(Number.isFinite(pricePerMillion) && pricePerMillion >= 0)
  ) {
    const message = `"pricePerMillion" must be a number, 0 or more; got ${kindOf(pricePerMillion)}.`
    throw new PackError('invalid-option', message)
  }
  let sums: LedgerTotals = {
    calls: 0,
    exact: true,
    tokens: 0,
    baselines: { json: 0, bareText: 0 },
    saved: 0,
    savedBy: byCause(() => 0),
  }

  return {
    add(report) {
      if (!report?.savedBy) throw new TypeError('A ledger adds reports: pass "packed.report".')
      sums = {
        calls: sums.calls + 1,
        exact: sums.exact && report.tokenizer.exact,
        tokens: sums.tokens + report.tokens,
        baselines: {
          json: sums.baselines.json + report.baselines.json,
          bareText: sums.baselines.bareText + report.baselines.bareText,
        },
        saved: sums.saved + report.saved,
        savedBy: byCause((cause) => sums.savedBy[cause] + report.savedBy[cause]),
      }
    },
    totals() {
      const totals = { ...sums, baselines: { ...sums.baselines }, savedBy: { ...sums.savedBy } }
      if (pricePerMillion === undefined) return totals
      const price = (tokens: number): number => (tokens * pricePerMillion) / 1_000_000
      const cost = {
        spent: price(sums.tokens),
        json: price(sums.baselines.json),
        saved: price(sums.saved),
        savedBy: byCause((cause) => price(sums.savedBy[cause])),
      }
      return { ...totals, cost }
    },
  }
}

function byCause(amountOf: (cause: keyof Savings) => number): Savings {
  return {
    layout: amountOf('layout'),
    fieldsLeftOut: amountOf('fieldsLeftOut'),
    merging: amountOf('merging'),
    cuts: amountOf('cuts'),
    hitsDropped: amountOf('hitsDropped'),
  }
}
