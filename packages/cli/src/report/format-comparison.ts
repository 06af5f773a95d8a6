import { formatCount } from '../values.ts'
import type { Comparison, Layout, Measure } from './compare.ts'

const LABELS: Record<Layout, string> = {
  json: 'JSON, compact',
  'json-indented': 'JSON, indented',
  yaml: 'YAML',
  tonl: 'TONL',
  toon: 'TOON',
  packed: 'TOON, packed',
}

export function formatComparison(comparison: Comparison): string {
  const { formats, tokenizer, skipped } = comparison
  const hasCost = formats[0]!.cost !== undefined
  const table = [
    ['Format', 'Tokens', 'Against JSON', ...(hasCost ? ['Cost of 1,000 calls'] : [])],
    ...formats.map(({ format, tokens, change, cost }) => [
      LABELS[format],
      formatCount(tokens),
      format === 'json' ? '' : `${change < 0 ? '-' : '+'}${percent(change)}`,
      ...(cost === undefined ? [] : [dollars(cost * 1000)]),
    ]),
  ]
  return [
    ...align(table),
    '',
    ...verdicts(comparison),
    ...skipped.map(({ format, reason }) => `${LABELS[format]} is left out: ${reason}`),
    tokenizer.exact
      ? `Counted in ${tokenizer.name}.`
      : `These are estimates, by ${tokenizer.name}.`,
  ].join('\n')
}

function verdicts({ formats, toonLoses, packedSavedBy }: Comparison): string[] {
  const find = (name: Layout): Measure => formats.find(({ format }) => format === name)!
  const toon = find('toon')
  const lines = [`${toonLoses ? 'TOON loses here: it' : 'TOON'} ${against(toon)}.`]
  const [best] = formats
    .filter(({ format, tokens }) => format !== 'packed' && tokens < toon.tokens)
    .sort((a, b) => a.tokens - b.tokens)
  if (best && best.format !== 'json') lines.push(`${LABELS[best.format]} is smaller than TOON.`)
  if (packedSavedBy) {
    const { layoutAndMerging, leftOut } = packedSavedBy
    lines.push(
      `The packed block ${against(find('packed'))}. Layout and merging save ${formatCount(layoutAndMerging)};`,
      `leaving out ids, scores, vectors and plumbing saves ${formatCount(leftOut)}.`,
    )
  }
  return lines
}

function against({ change }: Measure): string {
  if (change === 0) return 'takes as many tokens as compact JSON'
  return `takes ${percent(change)} ${change > 0 ? 'more' : 'fewer'} tokens than compact JSON`
}

function percent(change: number): string {
  return `${Math.abs(change * 100).toFixed(1)}%`
}

function dollars(amount: number): string {
  const digits = amount < 0.1 ? 4 : 2
  return `$${amount.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })}`
}

function align(table: string[][]): string[] {
  const widths = table[0]!.map((_, column) => Math.max(...table.map((row) => row[column]!.length)))
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!)
  return table.map((row) => row.map(pad).join('   ').trimEnd())
}
