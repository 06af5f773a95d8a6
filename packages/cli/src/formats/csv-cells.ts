import { exactNumber } from '../values.ts'
import type { Reading } from './read.ts'

type Mark = 'point' | 'comma'

/** No leading zero or plus, and no bare exponent: 007, +4420 and 12E3 are codes. */
const PLAIN = {
  point: /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]\d{1,2})?$/,
  comma: /^-?(?:0|[1-9]\d*)(?:,\d+)?(?:[eE][+-]\d{1,2})?$/,
}
const GROUPED = {
  point: /^-?[1-9]\d{0,2}(?:[, '\u00a0\u202f]\d{3})+(?:\.\d+)?$/,
  comma: /^-?[1-9]\d{0,2}(?:[. '\u00a0\u202f]\d{3})+(?:,\d+)?$/,
}
const BOOLEAN = /^(?:true|false)$/i
/** A thousand and more with one mark, or one and a fraction with the other. */
const EITHER_WAY = /^-?[1-9]\d{0,2}[.,]\d{3}$/
const MOST_DIGITS = 17

/** Gives each column one type, so that a column of codes stays text even where one looks a number. */
export function readColumns(
  names: string[],
  columns: string[][],
  delimiter: string,
  { allText, decimal, note }: Reading,
): unknown[][] {
  if (allText) return columns
  const mark =
    decimal ?? (delimiter !== ',' && columns.some(provesDecimalComma) ? 'comma' : 'point')
  if (!decimal && mark === 'comma') {
    note('Read commas in numbers as decimal commas. If that is wrong, add --decimal point.')
  }

  return columns.map((cells, index) => {
    const filled = cells.filter((cell) => cell !== '')
    const read = (convert: (cell: string) => unknown): unknown[] =>
      cells.map((cell) => (cell === '' ? null : convert(cell)))
    if (filled.every((cell) => BOOLEAN.test(cell))) return read((cell) => /^t/i.test(cell))

    const isNumber = (cell: string): boolean =>
      PLAIN[mark].test(cell) || (decimal !== undefined && GROUPED[mark].test(cell))
    // Files with semicolons come from places where 1.234 is more than a thousand.
    const isUnsure = !decimal && delimiter === ';' && mark === 'point' && isOnlyEitherWay(filled)
    if (!isUnsure && filled.every(isNumber)) {
      const tokens = filled.map((cell) => toToken(cell, mark))
      if (!losesDigits(tokens)) return read((cell) => exactNumber(toToken(cell, mark)))
    } else if (!decimal && filled.every(isNumberSomewhere)) {
      const example = filled.find((cell) => !/^-?\d+$/.test(cell))
      note(
        `Kept column ${JSON.stringify(names[index])} as text. To read ${example} as a number, add --decimal point or --decimal comma.`,
      )
    } else if (filled.filter(isNumber).length > filled.length / 2) {
      const odd = filled.find((cell) => !isNumber(cell))!
      const shown = JSON.stringify(odd.slice(0, 40))
      if (!/^[+0]\d+$/.test(odd))
        note(`Kept column ${JSON.stringify(names[index])} as text, because of ${shown}.`)
    }
    return read((cell) => cell)
  })
}

function provesDecimalComma(cells: string[]): boolean {
  const fits = (cell: string): boolean =>
    cell === '' || PLAIN.comma.test(cell) || GROUPED.comma.test(cell)
  return cells.every(fits) && cells.some((cell) => cell.includes(',') && !EITHER_WAY.test(cell))
}

function isOnlyEitherWay(cells: string[]): boolean {
  const marked = cells.filter((cell) => cell.includes('.'))
  return marked.length > 0 && marked.every((cell) => EITHER_WAY.test(cell))
}

function isNumberSomewhere(cell: string): boolean {
  return [PLAIN, GROUPED].some(({ point, comma }) => point.test(cell) || comma.test(cell))
}

function toToken(cell: string, mark: Mark): string {
  if (mark === 'point') return cell.replace(/[^\d.eE+-]/g, '')
  return cell.replace(/[^\d,eE+-]/g, '').replace(',', '.')
}

/** Fractions that a double cannot hold, or versions such as 1.1 and 1.10 that would become one. */
function losesDigits(tokens: string[]): boolean {
  const spellings = new Map<number, string>()
  for (const token of tokens.filter((token) => token.includes('.'))) {
    if (token.replace(/^[-0.]+|\.|0*(?:e.*)?$/gi, '').length > MOST_DIGITS) return true
    if ((spellings.get(Number(token)) ?? token) !== token) return true
    spellings.set(Number(token), token)
  }
  return false
}
