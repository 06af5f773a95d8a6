import { decode } from '@toon-format/toon'
import { BudgetTooSmallError, countTokens, type Hit, pack } from 'toonrag'
import { formatTable } from '../support/table.ts'
import type { Retrieval, Workload } from '../support/workloads.ts'
import { type Format, PEERS } from './formats.ts'

export const BUDGETS: readonly number[] = [250, 500, 1000, 2000]

/** Points above bare text at 500 tokens. Everywhere else the target is at most one point below. */
const LEAD_AT_500: Record<string, number> = {
  'covid-qa': 10,
  'chunking-eval': 3,
  'hotpotqa-sentences': 3,
}

export interface Evidence {
  set: string
  /** For each way to fill the prompt, the percentage of evidence kept at each of BUDGETS. */
  kept: Record<string, number[]>
}

/** The strings that a prompt shows, of which one must hold a piece of evidence whole. */
type Filler = (retrieval: Retrieval, budget: number) => string[]

export function measureEvidence({ name, queries }: Workload): Evidence {
  const total = queries.flatMap(({ evidence }) => evidence).length
  const share = (fill: Filler, budget: number): number => {
    const found = queries.flatMap((retrieval) => {
      const shown = fill(retrieval, budget)
      return retrieval.evidence.filter((wanted) => shown.some((text) => text.includes(wanted)))
    })
    return (100 * found.length) / total
  }
  const peers = Object.entries(PEERS).map(([peer, format]) => [peer, wholeHits(format)] as const)
  const kept = [['toonrag', packedCells] as const, ...peers].map(
    ([way, fill]) => [way, BUDGETS.map((budget) => share(fill, budget))] as const,
  )
  return { set: name, kept: Object.fromEntries(kept) }
}

/** Read back by the reference decoder, so that nothing rests on our own. */
function packedCells({ hits, query }: Retrieval, budget: number): string[] {
  try {
    const { text } = pack(hits, { budget, query, fields: ['title'] })
    if (countTokens(text) > budget) throw new Error(`Over the budget of ${budget}: ${query}`)
    return stringsIn(decode(text))
  } catch (error) {
    if (error instanceof BudgetTooSmallError) return []
    throw error
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}

/** Whole hits in rank order, while they fit. */
function wholeHits(format: Format): Filler {
  const counted = new Map<Hit[], number[]>()
  return ({ hits }, budget) => {
    const tokens = counted.get(hits) ?? []
    counted.set(hits, tokens)
    const tooMany = hits.findIndex(
      (_, last) => (tokens[last] ??= countTokens(format(hits.slice(0, last + 1)))) > budget,
    )
    return hits.slice(0, tooMany < 0 ? undefined : tooMany).map(({ text }) => text ?? '')
  }
}

export function reportEvidence(results: Evidence[]): string {
  const ways = Object.keys(results[0]!.kept)
  const rows = results.flatMap(({ set, kept }) =>
    BUDGETS.map((budget, at) => {
      const lead = Number((kept.toonrag![at]! - kept['bare text']![at]!).toFixed(1))
      const target = (budget === 500 ? LEAD_AT_500[set] : undefined) ?? -1
      const shares = ways.map((way) => kept[way]![at]!.toFixed(1))
      const verdict = `${signed(target)} ${lead >= target ? 'met' : 'MISSED'}`
      return [set, String(budget), ...shares, signed(lead), verdict]
    }),
  )
  return formatTable(['Set', 'Budget', ...ways, 'Lead on bare', 'Target'], rows)
}

function signed(points: number): string {
  return `${points < 0 ? '' : '+'}${points.toFixed(1)}`
}
