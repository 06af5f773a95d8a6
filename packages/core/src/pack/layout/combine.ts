import type { Cell } from '../clean/cells.ts'
import { groupBy, sum } from '../lists.ts'
import { documentOf } from '../merge/document.ts'
import type { Member, Span } from '../merge/passage.ts'
import type { Row } from './rows.ts'
import type { Cells, ColumnOrder } from './table.ts'

/** Hits with hardly a key in common are not lined up, which would write mostly nulls. */
const MAX_SLOTS_PER_VALUE = 4

/**
 * One record for the hits that share a row. Where they differ, a cell has each hit's value, in the
 * same order in every column: `Refunds | Shipping` and `3 | 7`.
 */
export function combine(row: Row, cellsOf: (member: Member) => Cells, order: ColumnOrder): Cells {
  if (row.members.length === 1) return cellsOf(row.members[0]!)
  const identityOf = (member: Member): string => {
    const cells = cellsOf(member)
    return JSON.stringify(order(cells.keys()).map((name) => [name, cells.get(name)]))
  }
  const alike = [...groupBy(row.members, identityOf).values()]
  const records = alike.map(([first]) => cellsOf(first!))
  if (records.length === 1) return records[0]!

  const entries = records.flatMap((record) => [...record])
  const columns = groupBy(entries, ([name]) => name)
  const combined = new Map<string, Cell>()
  const differing = order(columns.keys()).filter((name) => {
    const cells = columns.get(name)!.map(([, cell]) => cell)
    combined.set(name, cells[0]!)
    return cells.length < records.length || new Set(cells).size > 1
  })

  const values = sum(differing, (name) => columns.get(name)!.length)
  const canLineUp = differing.length * records.length <= MAX_SLOTS_PER_VALUE * values
  const partial = partialMembers(row)
  for (const name of differing) {
    const cells = canLineUp
      ? records.map((record, index) => {
          const isPartial = name === differing[0] && alike[index]!.every((m) => partial.has(m))
          return `${record.get(name) ?? null}${isPartial ? ' (in part)' : ''}`
        })
      : columns.get(name)!.map(([, cell]) => cell)
    combined.set(name, cells.join(' | '))
  }
  return combined
}

/** The members whose document has only some of the row's text, and must not be cited for the rest. */
function partialMembers({ members, spans }: Row): Set<Member> {
  const shown = extentOf(spans)
  const all = extentOf(members)
  const isPartial = ({ start, end }: Span): boolean =>
    start > Math.max(shown.start, all.start) || end < Math.min(shown.end, all.end)
  const byDocument = [...groupBy(members, ({ hit }) => documentOf(hit)).values()]
  return new Set(byDocument.filter((group) => isPartial(extentOf(group))).flat())
}

function extentOf(spans: readonly Span[]): Span {
  return spans.reduce((a, b) => ({
    start: Math.min(a.start, b.start),
    end: Math.max(a.end, b.end),
  }))
}
