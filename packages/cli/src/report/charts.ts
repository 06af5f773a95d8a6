import type { Report, Savings } from '@toonrag/core'
import { formatCount, plural } from '../values.ts'
import { type Html, html } from './html.ts'

const CAUSES: { cause: keyof Savings; label: string; effect: string }[] = [
  { cause: 'layout', label: 'Layout', effect: 'nothing lost' },
  { cause: 'merging', label: 'Repeats merged', effect: 'nothing lost' },
  { cause: 'fieldsLeftOut', label: 'Fields left out', effect: 'not shown' },
  { cause: 'cuts', label: 'Sentences cut', effect: 'to fit' },
  { cause: 'hitsDropped', label: 'Hits dropped', effect: 'to fit' },
]
const COLUMNS_SHOWN = 6

/** The hits as JSON in one bar: the block first, then what each cause took away. */
export function budgetChart({ tokens, budget, baselines, savedBy }: Report): Html {
  const parts = [
    { kind: 'block', size: tokens },
    ...CAUSES.map(({ cause }) => ({ kind: cause, size: savedBy[cause] })).reverse(),
  ].filter(({ size }) => size > 0)
  const scale = Math.max(
    budget ?? 0,
    parts.reduce((sum, { size }) => sum + size, 0),
  )

  return html`<section class="card">
    <h2>From ${plural(baselines.json, 'token')} of JSON to ${formatCount(tokens)}</h2>
    <div class="bar" aria-hidden="true">
      ${parts.map(({ kind, size }) => html`<i class="${kind}" style="width:${share(size, scale)}"></i>`)}
      ${budget !== undefined && budgetMark(budget, scale)}
    </div>
    <table>
      ${CAUSES.map(({ cause, label, effect }) => {
        const saved = savedBy[cause]
        return html`<tr class="${saved === 0 && 'idle'}">
          <th>
            <i class="dot ${cause}"></i>${label} <small>${saved < 0 ? 'costs more' : effect}</small>
          </th>
          <td>${saved !== 0 && (saved < 0 ? '+' : '−')}${formatCount(Math.abs(saved))}</td>
        </tr>`
      })}
      <tr class="total">
        <th><i class="dot block"></i>The block</th>
        <td>${formatCount(tokens)}</td>
      </tr>
    </table>
  </section>`
}

function budgetMark(budget: number, scale: number): Html {
  // The label goes on the side that has room.
  const place =
    budget > scale / 2 ? `right:${share(scale - budget, scale)}` : `left:${share(budget, scale)}`
  return html`<span class="limit ${budget > scale / 2 && 'far'}" style="${place}"
    >budget ${formatCount(budget)}</span
  >`
}

export function columnChart({ columns, tokens }: Report): Html {
  const sum = (list: Report['columns']): number => list.reduce((all, one) => all + one.tokens, 0)
  const rest = columns.slice(COLUMNS_SHOWN)
  const shown = rest.length > 1 ? columns.slice(0, COLUMNS_SHOWN) : columns
  const others = [
    ...(rest.length > 1 ? [{ name: `${rest.length} more columns`, tokens: sum(rest) }] : []),
    { name: 'headers, commas', tokens: tokens - sum(columns) },
  ].filter((other) => other.tokens > 0)
  const scale = Math.max(...[...shown, ...others].map((row) => row.tokens))

  const row = (column: Report['columns'][number], kind: string): Html =>
    html`<tr class="${kind}">
      <th dir="auto" title="${column.name}">${column.name}</th>
      <td class="meter"><i style="width:${share(column.tokens, scale)}"></i></td>
      <td>${formatCount(column.tokens)}</td>
    </tr>`
  return html`<section class="card">
    <h2>Tokens by column</h2>
    <table class="columns">
      ${shown.map((column) => row(column, ''))} ${others.map((other) => row(other, 'idle'))}
    </table>
  </section>`
}

function share(size: number, scale: number): string {
  return `${((100 * size) / (scale || 1)).toFixed(2)}%`
}
