import { setOwn } from '../../toon/set-own.ts'
import type { Cell } from '../clean/cells.ts'
import { cheapest, groupBy, sum } from '../lists.ts'
import type { Row } from './rows.ts'
import { type Cells, type ColumnOrder, combine, type TableRow, tabulate } from './table.ts'

/** A block before it is encoded. The `text` column is added last, by the caller. */
export interface Arrangement {
  common?: TableRow
  sources?: TableRow[]
  hits: TableRow[]
}

export interface ArrangeOptions {
  order: ColumnOrder
  /** Columns about the search rather than the source, which stay in their rows. */
  show: readonly string[]
  firstRef: number
}

/** Each candidate costs a pass over all cells, so a wide table tries only its heaviest columns. */
const MAX_SOURCE_KEYS = 6

/** The ways worth counting to lay the rows out: flat, and with a table of sources. */
export function arrangements(
  rows: readonly Row[],
  { order, show, firstRef }: ArrangeOptions,
): Arrangement[] {
  const recordsOf = (row: Row): Cells[] => row.members.map(({ hit }) => hit.cells)
  const records = rows.flatMap(recordsOf)
  const metadata = order(new Set(records.flatMap((record) => [...record.keys()]))).filter(
    (name) => !show.includes(name),
  )

  const shared = rows.length > 1 ? constantWithin([records], metadata) : []
  const head = shared.length > 0 ? { common: pick(records[0]!, shared) } : {}
  const hitsWithout = (names: Set<string>, lead: (row: Row) => TableRow): TableRow[] =>
    tabulate(
      rows.map((row) => without(combine(recordsOf(row)), names)),
      order,
      (index) => ({ ref: firstRef + index, ...lead(rows[index]!) }),
    )
  const common = new Set(shared)
  const flat = { ...head, hits: hitsWithout(common, () => ({})) }

  const varying = metadata.filter((name) => !common.has(name))
  const source = findSources(records, varying)
  if (!source) return [flat]

  const labels = new Map<Cells, string>()
  source.groups.forEach((group, index) => group.forEach((r) => labels.set(r, letters(index))))
  const docOf = (row: Row): string =>
    [...new Set(recordsOf(row).map((record) => labels.get(record)))].join('; ')
  const sourceColumns = new Set(source.columns)
  const sources = tabulate(
    source.groups.map(([first]) => new Map([...first!].filter(([n]) => sourceColumns.has(n)))),
    order,
    (index) => ({ doc: letters(index) }),
  )
  const hoisted = new Set([...shared, ...source.columns])
  const bySource = { ...head, sources, hits: hitsWithout(hoisted, (row) => ({ doc: docOf(row) })) }

  // Joined cells would not say which title goes with which URL.
  const mixesSources = rows.some((row) => docOf(row).includes(';'))
  return mixesSources && source.columns.length > 1 ? [bySource] : [flat, bySource]
}

interface Sources {
  groups: Cells[][]
  /** The columns that have one value in each group. */
  columns: string[]
}

/** Finds the column that names a source, by what it saves: no name is taken on trust. */
function findSources(records: Cells[], names: string[]): Sources | undefined {
  const repeated = repeatedLength(records)
  const keys = names
    .filter((name) => repeated.has(name))
    .sort((a, b) => repeated.get(b)! - repeated.get(a)!)
    .slice(0, MAX_SOURCE_KEYS)
  if (keys.length === 0) return undefined

  const candidates = keys.map((key): Sources => {
    const groups = [...groupBy(records, (record) => record.get(key)).values()]
    return { groups, columns: constantWithin(groups, names) }
  })
  return cheapest(candidates, ({ groups, columns }) => {
    const hoisted = new Set(columns)
    const lengthOf = (record: Cells): number =>
      sum(record, ([name, cell]) => (hoisted.has(name) ? String(cell).length + 1 : 0))
    return -sum(groups, (group) => (group.length - 1) * lengthOf(group[0]!))
  })
}

/** For each column that repeats a value, the characters spent on repeats. */
function repeatedLength(records: Cells[]): Map<string, number> {
  const seen = new Map<string, Set<Cell>>()
  const lengths = new Map<string, number>()
  for (const record of records) {
    for (const [name, cell] of record) {
      const values = seen.get(name) ?? new Set()
      if (values.has(cell)) lengths.set(name, (lengths.get(name) ?? 0) + String(cell).length)
      seen.set(name, values.add(cell))
    }
  }
  return lengths
}

function constantWithin(groups: Cells[][], names: string[]): string[] {
  const varying = new Set<string>()
  const compare = (a: Cells, b: Cells): void => {
    for (const [name, cell] of a) if (b.get(name) !== cell) varying.add(name)
  }
  for (const group of groups) {
    for (let index = 1; index < group.length; index++) {
      compare(group[index - 1]!, group[index]!)
      compare(group[index]!, group[index - 1]!)
    }
  }
  return names.filter((name) => !varying.has(name))
}

function pick(record: Cells, names: string[]): TableRow {
  const picked: TableRow = {}
  for (const name of names) setOwn<Cell>(picked, name, record.get(name)!)
  return picked
}

function without(record: Cells, names: Set<string>): Cells {
  return new Map([...record].filter(([name]) => !names.has(name)))
}

/** a, b, … z, aa, ab: letters, so that a model never takes a source for a ref. */
function letters(index: number): string {
  const last = String.fromCharCode(97 + (index % 26))
  return index < 26 ? last : letters(Math.floor(index / 26) - 1) + last
}
