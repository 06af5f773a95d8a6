import type { Cell } from '../clean/cells.ts'
import { cheapest, groupBy, sum } from '../lists.ts'
import { combine } from './combine.ts'
import type { Row } from './rows.ts'
import { type Cells, type ColumnOrder, type TableRow, tabulate } from './table.ts'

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
  const records = rows.flatMap(({ members }) => members.map(({ hit }) => hit.cells))
  const names = order(new Set(records.flatMap((record) => [...record.keys()])))
  const metadata = names.filter((name) => !show.includes(name))

  const common = new Set(rows.length > 1 ? constantWithin([records], metadata) : [])
  const head = common.size > 0 && {
    common: tabulate([only(records[0]!, (name) => common.has(name))], order)[0]!,
  }
  const hitsWith = (cellsOf: (record: Cells) => Cells): TableRow[] =>
    tabulate(
      rows.map((row) => combine(row, ({ hit }) => cellsOf(hit.cells), order)),
      order,
      (index) => ({ ref: firstRef + index }),
    )
  const flat = { ...head, hits: hitsWith((record) => only(record, (name) => !common.has(name))) }

  const varying = metadata.filter((name) => !common.has(name))
  const found = findSources(records, varying)
  if (!found) return [flat]

  const { groups, columns } = found
  const docs = new Map(groups.flatMap((group, at) => group.map((record) => [record, letters(at)])))
  const withDoc = (record: Cells, keeps: (name: string) => boolean): Cells =>
    only(record, keeps).set('doc', docs.get(record)!)
  const sources = tabulate(
    groups.map(([first]) => withDoc(first!, (name) => columns.has(name))),
    order,
  )
  const hits = hitsWith((record) =>
    withDoc(record, (name) => !common.has(name) && !columns.has(name)),
  )
  return [flat, { ...head, sources, hits }]
}

interface Sources {
  groups: Cells[][]
  /** The columns that have one value in each group. */
  columns: Set<string>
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
    return { groups, columns: new Set(constantWithin(groups, names)) }
  })
  return cheapest(candidates, ({ groups, columns }) => {
    const lengthOf = (record: Cells): number =>
      sum(record, ([name, cell]) => (columns.has(name) ? String(cell).length + 1 : 0))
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

function only(record: Cells, keeps: (name: string) => boolean): Map<string, Cell> {
  return new Map([...record].filter(([name]) => keeps(name)))
}

/** a, b, … z, aa, ab: letters, so that a model never takes a source for a ref. */
function letters(index: number): string {
  const last = String.fromCharCode(97 + (index % 26))
  return index < 26 ? last : letters(Math.floor(index / 26) - 1) + last
}
