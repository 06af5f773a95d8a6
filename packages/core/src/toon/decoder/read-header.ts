import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  isDigit,
  OPEN_BRACE,
  PIPE,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from '../char-codes.ts'
import { MAX_DEPTH } from '../constants.ts'
import { show } from '../errors.ts'
import type { Field } from '../types.ts'
import { readKey } from './read-string.ts'
import { findClosingQuote, skipSpaces } from './scan.ts'

export interface Header {
  readonly key: string | undefined
  /** The declared count. It is only ever compared: nothing is allocated from it. */
  readonly length: number
  readonly isKeyed: boolean
  readonly delimiter: number
  readonly columns: Columns | undefined
  /** Where the inline values start. With none, the end of the line. */
  readonly valuesStart: number
}

export interface Columns {
  readonly fields: readonly Field[]
  /** The number of cells in a row. */
  readonly width: number
  /** The levels of objects in a row, counting the row. */
  readonly depth: number
}

/** Reads a line of the form `key[2]{a,b}:`, given the index of its opening bracket. */
export function readHeader(
  text: string,
  start: number,
  bracket: number,
  end: number,
  strict: boolean,
): Header {
  if (bracket > start) refuseWhitespaceBefore(text, bracket)
  const key = bracket > start ? readKey(text, start, bracket) : undefined

  let index = bracket + 1
  while (isDigit(text.charCodeAt(index))) index++
  const digits = text.slice(bracket + 1, index)
  const isKeyed = text.charCodeAt(index) === COLON
  if (isKeyed) index++
  const symbol = text.charCodeAt(index)
  const delimiter = symbol === TAB || symbol === PIPE ? symbol : COMMA
  if (delimiter !== COMMA) index++
  const isCount = digits.length === 1 || (digits.length > 1 && digits.charCodeAt(0) !== ZERO)
  if (!isCount || text.charCodeAt(index++) !== CLOSE_BRACKET) {
    throw new SyntaxError(
      `${show(text.slice(bracket, end))} does not start with a count such as [3], [3|] or [3:]. ` +
        'If the bracket is part of a key or a value, put that in quotes.',
    )
  }

  let columns: Columns | undefined
  if (text.charCodeAt(index) === OPEN_BRACE) {
    const list = { text, end, delimiter, strict, index, width: 0, depth: 0 }
    columns = { fields: readFields(list, 1), width: list.width, depth: list.depth }
    index = list.index
  }
  if (text.charCodeAt(index) !== COLON) {
    throw new SyntaxError(`A colon must come straight after the header's "${text[index - 1]}".`)
  }
  if (isKeyed && columns === undefined) {
    throw new SyntaxError('A keyed table must name its fields, as in [2:]{a,b}:.')
  }
  const valuesStart = skipSpaces(text, index + 1, end)
  if (columns !== undefined && valuesStart < end) {
    throw new SyntaxError("Text follows a table's header. Put each row on its own line below it.")
  }
  return { key, length: Number(digits), isKeyed, delimiter, columns, valuesStart }
}

export function tooDeep(): SyntaxError {
  return new SyntaxError(`The document is nested more than ${MAX_DEPTH} levels deep. Flatten it.`)
}

/** A field list that is being read. */
interface FieldList {
  readonly text: string
  readonly end: number
  readonly delimiter: number
  readonly strict: boolean
  index: number
  width: number
  depth: number
}

/** Reads from the opening brace at `list.index` to just past its partner. */
function readFields(list: FieldList, depth: number): Field[] {
  if (depth > MAX_DEPTH) throw tooDeep()
  list.depth = Math.max(list.depth, depth)
  const { text, end } = list
  const fields: Field[] = []
  const names = new Set<string>()
  do {
    list.index++
    const name = readFieldName(list)
    if (list.strict && names.has(name)) {
      throw new SyntaxError(`The header names the field ${show(name)} twice. Rename one of them.`)
    }
    names.add(name)
    const isGroup = text.charCodeAt(list.index) === OPEN_BRACE
    if (isGroup) refuseWhitespaceBefore(text, list.index)
    else list.width++
    fields.push({ name, group: isGroup ? readFields(list, depth + 1) : undefined })
    list.index = skipSpaces(text, list.index, end)
  } while (text.charCodeAt(list.index) === list.delimiter)

  if (text.charCodeAt(list.index++) !== CLOSE_BRACE) {
    throw new SyntaxError('A field must be followed by the delimiter or by a closing "}".')
  }
  return fields
}

function readFieldName(list: FieldList): string {
  const { text, end, delimiter } = list
  const start = skipSpaces(text, list.index, end)
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === delimiter || code === OPEN_BRACE || code === CLOSE_BRACE) {
      if (index === start) throw new SyntaxError('A field in the header has no name. Give it one.')
      list.index = index
      return readKey(text, start, index)
    }
    if (code === COMMA || code === PIPE || code === TAB) {
      throw new SyntaxError(
        `The field list holds ${show(text.charAt(index))}, but the brackets declare ` +
          `${show(String.fromCharCode(delimiter))} as the delimiter. Use the same in both.`,
      )
    }
    if (code === QUOTE) index = findClosingQuote(text, index, end)
  }
  throw new SyntaxError('The field list is never closed. Add the missing "}".')
}

function refuseWhitespaceBefore(text: string, index: number): void {
  const code = text.charCodeAt(index - 1)
  if (code !== SPACE && code !== TAB) return
  throw new SyntaxError(
    `Whitespace stands between a name and its "${text[index]}". Remove it, or quote the name.`,
  )
}
