import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { loadWorkloads } from '../support/workloads.ts'
import { drawChart } from './chart.ts'
import { measureEvidence, reportEvidence } from './evidence.ts'
import { reportSameContent } from './same-content.ts'

const USAGE = 'Usage: pnpm bench:context --data DIR [--half tune|check] [--chart FILE.svg]'
/** Weights are fitted on each set's even lines, and checked on its odd ones. */
const HALVES = ['tune', 'check']

const { data, half, chart } = parseArgs({
  options: { data: { type: 'string' }, half: { type: 'string' }, chart: { type: 'string' } },
}).values
if (!data || (half && !HALVES.includes(half))) {
  console.error(USAGE)
  process.exit(2)
}

const workloads = loadWorkloads(data).map((workload) => ({
  ...workload,
  queries: workload.queries.filter((_, line) => !half || HALVES[line % 2] === half),
}))

console.log(`## Same content: tokens as a share of compact JSON\n`)
console.log(reportSameContent(workloads))

const results = workloads
  .filter(({ queries }) => queries.some(({ evidence }) => evidence.length > 0))
  .map(measureEvidence)
if (results.length > 0) {
  console.log(`\n## Evidence kept, in percent\n\n${reportEvidence(results)}`)
  if (chart) writeFileSync(chart, drawChart(results))
}
