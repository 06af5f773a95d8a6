import { CsvError, type InfoRecord, type Options, parse } from 'csv-parse/sync'
import { inputError } from '../errors.ts'
import { plural } from '../values.ts'
import { readColumns } from './csv-cells.ts'
import type { Reading } from './read.ts'

interface Row {
  cells: string[]
  /** The line on which the row ends. */
  line: number
}

/** A comma comes last, since the others' cells often hold commas. */
const DELIMITERS = ['\t', ';', '|', ',']
const EXCEL_HINT = /^"?sep=(.)"?[,;\t]*$/im
const SAMPLE_ROWS = 100

export function readCsv(text: string, reading: Reading): Record<string, unknown>[] {
  const { name, note, csvDelimiter, headerLine } = reading
  const hint = EXCEL_HINT.exec(text.slice(0, text.indexOf('\n')))
  const body = hint ? text.slice(text.indexOf('\n')) : text
  const given = csvDelimiter === 'tab' || csvDelimiter === '\\t' ? '\t' : csvDelimiter
  const delimiter = given || (hint?.[1] ?? guessDelimiter(body))

  const rows = parseOrExplain(body, delimiter, name)
  const start = headerLine ? rows.findIndex(({ line }) => line >= headerLine) : findHeader(rows)
  const [header, ...records] = start === -1 ? [] : rows.slice(start)
  if (!header) throw inputError(name, headerLine, 'There is no header row.')
  if (start > 0 && !headerLine) {
    note(
      `Took line ${header.line} as the header, and left out what is above it. If that is wrong, add --header-line.`,
    )
  }
  checkWidths(header, records, reading)

  // Spreadsheets add empty columns at the sides.
  const indexes = [...header.cells.keys()].filter(
    (index) => header.cells[index] || records.some(({ cells }) => cells[index]),
  )
  const names = nameColumns(
    indexes.map((index) => header.cells[index]!),
    reading,
  )
  const texts = indexes.map((index) => records.map(({ cells }) => cells[index] ?? ''))
  const columns = readColumns(names, texts, delimiter, reading)
  return records.map((_, row) =>
    Object.fromEntries(names.map((key, column) => [key, columns[column]![row]])),
  )
}

function parseRows(text: string, options: Options): Row[] {
  const rows: Row[] = []
  parse(text, {
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    ...options,
    on_record(cells: string[], { lines }: InfoRecord) {
      if (cells.some((cell) => cell !== '')) rows.push({ cells, line: lines })
      return null
    },
  })
  return rows
}

function parseOrExplain(text: string, delimiter: string, name: string): Row[] {
  try {
    return parseRows(text, { delimiter })
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause
    const reason = cause.code === 'CSV_QUOTE_NOT_CLOSED' ? 'is never closed' : 'is out of place'
    throw inputError(name, Number(cause.lines), `A quote on or before this line ${reason}.`, cause)
  }
}

/** The one that splits the most rows into the same number of cells. */
function guessDelimiter(text: string): string {
  let best = { delimiter: ',', share: 0 }
  for (const delimiter of DELIMITERS) {
    const options = { delimiter, to_line: SAMPLE_ROWS, skip_records_with_error: true }
    const widths = parseRows(text, options).map(({ cells }) => cells.length)
    const usual = commonest(widths)
    const share = widths.filter((width) => width === usual).length / widths.length
    if (usual > 1 && share > best.share) best = { delimiter, share }
  }
  return best.delimiter
}

/** Passes over titles: rows at the top with one cell, or far fewer than the rows below. */
function findHeader(rows: Row[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS)
  const usual = commonest(sample.map(usedWidth))
  return sample.findIndex((row, index) => {
    const filled = row.cells.filter((cell) => cell !== '').length
    const standsApart = (sample[index + 1]?.line ?? 0) > row.line + 1
    const isTitle = filled === 1 || filled <= usual / 2 || standsApart
    return usedWidth(row) >= usual || !isTitle
  })
}

function usedWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1
}

/** Of equally common numbers, the largest. */
function commonest(numbers: number[]): number {
  const counts = new Map<number, number>()
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1)
  const [top] = [...counts].sort(([a, countA], [b, countB]) => countB - countA || b - a)
  return top?.[0] ?? 0
}

function checkWidths(header: Row, records: Row[], { name, note }: Reading): void {
  const long = records.find((row) => usedWidth(row) > header.cells.length)
  if (long) {
    const fault = `The row has ${usedWidth(long)} cells, but the header on line ${header.line} has ${header.cells.length}.`
    throw inputError(
      name,
      long.line,
      `${fault} Check its quotes, --csv-delimiter and --header-line.`,
    )
  }
  const short = records.filter(({ cells }) => cells.length < usedWidth(header))
  if (short[0]) {
    note(
      `Filled ${plural(short.length, 'short row')} with empty cells, first on line ${short[0].line}.`,
    )
  }
}

function nameColumns(titles: string[], { note }: Reading): string[] {
  const taken = new Set(titles)
  return titles.map((title, index) => {
    if (title !== '' && titles.indexOf(title) === index) return title
    let suffix = title === '' ? index + 1 : 2
    while (taken.has(`${title || 'column'}_${suffix}`)) suffix++
    const name = `${title || 'column'}_${suffix}`
    taken.add(name)
    note(`Column ${index + 1} has no name of its own, and is called ${name}.`)
    return name
  })
}
