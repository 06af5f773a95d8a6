import { countTokens, pack } from 'toonrag'
import { formatTable } from '../support/table.ts'
import type { Workload } from '../support/workloads.ts'
import { type Format, PEERS } from './formats.ts'

const TOP = 10
const TARGET = 0.73

const { JSON: json, ...others } = PEERS
const FORMATS: Record<string, Format> = { toonrag: (hits) => pack(hits).text, ...others }

/** Tokens for the top hits with no budget, as a share of compact JSON's. */
export function reportSameContent(workloads: Workload[]): string {
  let losses = 0
  const ratios = workloads.map(({ queries }) => {
    const count = (format: Format): number[] =>
      queries.map(({ hits }) => countTokens(format(hits.slice(0, TOP))))
    const baseline = count(json)
    const counts = Object.values(FORMATS).map(count)
    const [ours, plain] = counts as [number[], number[]]
    losses += ours.filter((tokens, at) => tokens > Math.min(baseline[at]!, plain[at]!)).length
    return counts.map((tokens) => total(tokens) / total(baseline))
  })
  const means = Object.keys(FORMATS).map((_, column) =>
    Math.exp(total(ratios.map((row) => Math.log(row[column]!))) / ratios.length),
  )

  const cells = (row: number[]): string[] => row.map((ratio) => ratio.toFixed(3))
  const rows = workloads.map(({ name }, at) => [name, ...cells(ratios[at]!)])
  return [
    formatTable(['Set', ...Object.keys(FORMATS)], [...rows, ['geometric mean', ...cells(means)]]),
    '',
    `Geometric mean at most ${TARGET}: ${means[0]! <= TARGET ? 'met' : 'MISSED'}.`,
    `Queries that cost more than JSON or plain TOON: ${losses}.`,
  ].join('\n')
}

function total(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0)
}
