import { BYTE_ORDER_MARK, CARRIAGE_RETURN, HASH, SPACE, TAB } from '../char-codes.ts'
import { plural, ToonDecodeError } from '../errors.ts'
import type { ParserOptions } from '../options.ts'
import { skipSpaces, trimEnd } from './scan.ts'

/** A line, as positions in the text that holds it. */
export interface Line {
  readonly text: string
  readonly number: number
  /** The whole line, without its line end. */
  readonly sourceStart: number
  readonly sourceEnd: number
  /** Its content, without indentation or trailing spaces. */
  readonly start: number
  readonly end: number
  readonly depth: number
}

/** Numbers and measures the lines. A blank line comes back with no content; a comment not at all. */
export class LineReader {
  private readonly options: ParserOptions
  private number = 0

  constructor(options: ParserOptions) {
    this.options = options
  }

  read(text: string, from: number, to: number): Line | undefined {
    const { indentSize, strict } = this.options
    const number = ++this.number
    const hasMark = number === 1 && text.charCodeAt(from) === BYTE_ORDER_MARK
    const sourceStart = hasMark ? from + 1 : from
    const hasReturn = to > sourceStart && text.charCodeAt(to - 1) === CARRIAGE_RETURN
    const sourceEnd = hasReturn ? to - 1 : to
    const end = trimEnd(text, sourceStart, sourceEnd)

    let start = skipSpaces(text, sourceStart, end)
    if (start < end && text.charCodeAt(start) === HASH) return undefined
    let tabs = 0
    for (; start < end; start++) {
      const code = text.charCodeAt(start)
      if (code === TAB) tabs++
      else if (code !== SPACE) break
    }
    const spaces = start - sourceStart - tabs
    const levels = Math.floor(spaces / indentSize)
    const line = { text, number, sourceStart, sourceEnd, start, end, depth: tabs + levels }

    if (strict && tabs > 0) throw errorAt(line, 'The indentation holds a tab. Indent with spaces.')
    if (strict && levels * indentSize !== spaces) {
      throw errorAt(
        line,
        `The line is indented by ${plural(spaces, 'space')}, which is not a multiple of ` +
          `${indentSize}. Mend the line, or set indentSize to match the document.`,
      )
    }
    return line
  }
}

export function errorAt(line: Line, problem: string | SyntaxError): ToonDecodeError {
  const cause = typeof problem === 'string' ? new SyntaxError(problem) : problem
  const source = line.text.slice(line.sourceStart, line.sourceEnd)
  return new ToonDecodeError(cause.message, { line: line.number, source, cause })
}
