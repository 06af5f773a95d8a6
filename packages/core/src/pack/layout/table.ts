import { setOwn } from '../../toon/set-own.ts'
import { type Cell, listItem } from '../clean/cells.ts'

/** Values by column name. A null has no entry. */
export type Cells = ReadonlyMap<string, Cell>
export type TableRow = Record<string, Cell>
/** Sorts column names into the order of writing. */
export type ColumnOrder = (names: Iterable<string>) => string[]

/** In a narrow table, a few nulls are easier to read than a column that has been folded away. */
const TOLERATED_NULLS = 8
const FEW_COLUMNS = 8

/**
 * Gives every record the same keys, which is what keeps TOON's table form. Columns that few
 * records fill share one, `other`, so that unlike hits do not make a table of nulls.
 */
export function tabulate(
  records: readonly Cells[],
  order: ColumnOrder,
  lead: (index: number) => TableRow = () => ({}),
): TableRow[] {
  const fill = new Map<string, number>()
  for (const record of records) {
    for (const name of record.keys()) fill.set(name, (fill.get(name) ?? 0) + 1)
  }
  const toleratedNulls = TOLERATED_NULLS / Math.max(1, fill.size / FEW_COLUMNS)
  const isRare = (name: string): boolean => {
    const filled = fill.get(name)!
    const tokensToNameIt = 2 + Math.min(name.length / 4, 4)
    return records.length - filled > filled * tokensToNameIt + toleratedNulls
  }
  // One rare column costs as many nulls as `other` would.
  const rareNames = [...fill.keys()].filter(isRare)
  const rare = new Set(rareNames.length > 1 ? rareNames : [])
  const columns = order([...fill.keys()].filter((name) => !rare.has(name)))

  return records.map((record, index) => {
    const row = lead(index)
    for (const name of columns) setOwn(row, name, record.get(name) ?? null)
    if (rare.size > 0) {
      const pairs = order([...record.keys()].filter((name) => rare.has(name))).map(
        (name) => `${listItem(name)}: ${listItem(String(record.get(name)))}`,
      )
      row.other = pairs.join('; ') || null
    }
    return row
  })
}
