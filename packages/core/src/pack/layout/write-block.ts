import type { Counter } from '../../tokens/index.ts'
import { type Delimiter, DELIMITERS, encode } from '../../toon/index.ts'
import { writePrimitive } from '../../toon/write-primitive.ts'
import type { Cell } from '../clean/cells.ts'
import { cheapest } from '../lists.ts'
import type { ResolvedOptions } from '../resolve-options.ts'
import { type Arrangement, arrangements } from './arrange.ts'
import type { Row } from './rows.ts'

export interface Block {
  text: string
  tokens: number
  rows: Row[]
  /** What `text` encodes. */
  tables: Arrangement
  delimiter: Delimiter
}

export type BlockWriter = (rows: readonly Row[]) => Block

/** Returns a function that writes rows, in rank order, in the layout with the fewest tokens. */
export function createBlockWriter(
  columns: readonly string[],
  { counter, show, firstRef }: ResolvedOptions,
): BlockWriter {
  const places = new Map(['doc', ...columns].map((name, place) => [name, place]))
  const order = (names: Iterable<string>): string[] =>
    [...names].sort((a, b) => places.get(a)! - places.get(b)!)

  return (unsorted) => {
    const rows = [...unsorted].sort((a, b) => a.members[0]!.hit.index - b.members[0]!.hit.index)
    const texts = rows.map(({ text }) => text || null)
    const { tables, delimiter } = chooseLayout(
      arrangements(rows, { order, show, firstRef }),
      texts.map((text) => text && standIn(text)),
      counter,
    )
    setTexts(tables, texts)
    const text = encode(tables, { delimiter })
    return { text, tokens: counter.count(text), rows, tables, delimiter }
  }
}

function chooseLayout(
  candidates: Arrangement[],
  texts: Cell[],
  counter: Counter,
): Pick<Block, 'tables' | 'delimiter'> {
  for (const tables of candidates) setTexts(tables, texts)
  // A tie goes to the first: the flat table, and the comma.
  return cheapest(
    candidates.flatMap((tables) =>
      Object.values(DELIMITERS).map((delimiter) => ({ tables, delimiter })),
    ),
    ({ tables, delimiter }) => counter.count(encode(tables, { delimiter })),
  )
}

function setTexts({ hits }: Arrangement, texts: Cell[]): void {
  if (texts.some((text) => text !== null)) hits.forEach((row, index) => (row.text = texts[index]!))
}

const MAX_EDGE = 500
const LETTER = /\p{L}/u

/**
 * A text without its middle, which costs the same in every layout. The first and last words stay,
 * since they share tokens with the delimiter, and so does whatever makes the cell need quotes.
 */
function standIn(text: string): string {
  const headEnd = findWordEnd(text, 1, 1)
  const tailStart = findWordEnd(text, text.length - 1, -1)
  if (tailStart <= headEnd) return text

  const isAlwaysQuoted = writePrimitive(text, '\t').startsWith('"')
  const marks = isAlwaysQuoted ? ':' : [',', '|'].filter((mark) => text.includes(mark)).join('')
  return `${text.slice(0, headEnd)} ${marks} x${text.slice(tailStart)}`
}

/** No token reaches across the end of a word. Text without words is parted between characters. */
function findWordEnd(text: string, from: number, step: 1 | -1): number {
  let at = from
  for (; at > 0 && at < text.length && Math.abs(at - from) < MAX_EDGE; at += step) {
    if (' ，。、'.includes(text[at]!) && LETTER.test(text[at - 1]!)) return at
  }
  return (text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at
}
