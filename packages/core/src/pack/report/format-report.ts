import { groupBy } from '../lists.ts'
import type { HitReport, Report, Savings } from './report.ts'

const CAUSES: Record<keyof Savings, string> = {
  layout: 'layout',
  fieldsLeftOut: 'fields left out',
  merging: 'merging',
  cuts: 'cuts',
  hitsDropped: 'hits dropped',
}

/** The report as a few lines for a terminal or a log. */
export function formatReport(report: Report): string {
  const { tokens, budget, baselines, tokenizer } = report
  const ofBudget = budget === undefined ? '' : ` of ${number(budget)}`
  const method = tokenizer.exact ? tokenizer.name : `an estimate, by ${tokenizer.name}`
  const causes = Object.entries(CAUSES).map(([cause, label]) => ({
    label,
    saved: report.savedBy[cause as keyof Savings],
  }))
  const leftOut = groupBy(report.fieldsLeftOut, ({ reason }) => reason)

  const lines: [string, string][] = [
    ['Tokens', `${number(tokens)}${ofBudget} (${method})`],
    ['JSON', compared(tokens, baselines.json)],
    ['Bare text', compared(tokens, baselines.bareText)],
    ['Saved by', causes.map(({ label, saved }) => `${label} ${number(saved)}`).join(', ')],
    ['Columns', report.columns.map(({ name, tokens }) => `${name} ${number(tokens)}`).join(', ')],
    ['Hits', summarise(report.hits)],
    ['Merged', positions(report.hits.filter(({ merged }) => merged))],
    ['Cut', positions(report.hits.filter(({ outcome }) => outcome === 'cut'))],
    ['Dropped', positions(report.hits.filter(({ outcome }) => outcome === 'dropped'))],
    ...[...leftOut].map(([reason, fields]): [string, string] => [
      'Left out',
      `${fields.map(({ path }) => path).join(', ')} (${reason.replaceAll('-', ' ')})`,
    ]),
    [
      'Masked',
      Object.entries(report.masked)
        .map(([kind, count]) => `${count} ${kind}`)
        .join(', '),
    ],
    ...report.warnings.map(({ message, hits }): [string, string] => [
      'Warning',
      hits.length > 0 ? `${message} (${ranges(hits)})` : message,
    ]),
  ]
  return lines
    .filter(([, value]) => value !== '')
    .map(([label, value]) => `${label.padEnd(11)}${printable(value)}`)
    .join('\n')
}

function number(value: number): string {
  return value.toLocaleString('en-US')
}

function compared(tokens: number, baseline: number): string {
  if (baseline === 0 || tokens === baseline) return number(baseline)
  const percent = ((Math.abs(baseline - tokens) / baseline) * 100).toFixed(1)
  return `${number(baseline)} (the block is ${percent}% ${tokens < baseline ? 'smaller' : 'larger'})`
}

function summarise(hits: HitReport[]): string {
  const outcomes = groupBy(hits, ({ outcome }) => outcome)
  const counts = (['whole', 'cut', 'dropped'] as const).map(
    (outcome) => `${outcomes.get(outcome)?.length ?? 0} ${outcome}`,
  )
  return `${hits.length} given: ${counts.join(', ')}`
}

function positions(hits: HitReport[]): string {
  return hits.length > 0 ? ranges(hits.map(({ index }) => index)) : ''
}

/** Sorted indexes as `hits[0, 3-7]`. */
function ranges(indexes: number[]): string {
  const runs = groupBy(indexes.entries(), ([place, index]) => index - place).values()
  const parts = [...runs].map((run) =>
    run.length > 1 ? `${run[0]![1]}-${run.at(-1)![1]}` : run[0]![1],
  )
  return `hits[${parts.join(', ')}]`
}

/** Field names are the user's data, and must not break a line or steer a terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
