import { CLOSE_BRACKET, COLON, HYPHEN, OPEN_BRACKET, SPACE } from '../char-codes.ts'
import { plural, show, ToonDecodeError } from '../errors.ts'
import type { ParserOptions } from '../options.ts'
import { errorAt, LineReader, type Line } from './line-reader.ts'
import { readHeader, type Columns, type Header } from './read-header.ts'
import { readCells, readPrimitive, type Primitive } from './read-primitive.ts'
import { readKey } from './read-string.ts'
import { findUnquoted, skipSpaces } from './scan.ts'
import { ScopeStack, wrongDepth } from './scope-stack.ts'
import type { Sink } from './sink.ts'

const NO_COLON =
  'The line has no colon outside quotes. Write it as "key: value": a bare value is valid only ' +
  'as a whole document.'

/**
 * The grammar, shared by all four decoders. It is fed one line at a time, never looks ahead, and
 * tells a sink what it finds. The readers below it throw a plain SyntaxError; the line is added here.
 */
export class Parser {
  private readonly sink: Sink
  private readonly options: ParserOptions
  private readonly lines: LineReader
  private readonly scopes: ScopeStack
  private readonly cells: Primitive[] = []
  private hasRoot = false
  /** A first line with no key, which is the document's value if nothing follows. */
  private bare: { line: Line; value: Primitive } | undefined

  constructor(sink: Sink, options: ParserOptions) {
    this.sink = sink
    this.options = options
    this.lines = new LineReader(options)
    this.scopes = new ScopeStack(sink, options.strict)
  }

  /** Reads the line that runs from `from` up to `to`. */
  feed(text: string, from: number, to: number): void {
    const line = this.lines.read(text, from, to)
    if (line === undefined) return
    if (line.start === line.end) return this.scopes.noteBlank(line)
    try {
      if (this.hasRoot) this.readLine(line)
      else this.readRoot(line)
    } catch (error) {
      const needsLine = error instanceof SyntaxError && !(error instanceof ToonDecodeError)
      throw needsLine ? errorAt(line, error) : error
    }
  }

  finish(): void {
    if (!this.hasRoot) this.emptyObject()
    if (this.bare !== undefined) this.sink.primitive(this.bare.value)
    this.scopes.closeAll()
  }

  private readRoot(line: Line): void {
    const { text, start, end } = line
    this.hasRoot = true
    if (line.depth > 0) throw wrongDepth(line, 0)
    if (isEmptyArray(text, start, end)) return this.emptyArray()
    const mark = findKeyEnd(text, start, end)
    if (mark === end) {
      this.bare = { line, value: readPrimitive(text, start, end, this.options.bigInt) }
    } else if (text.charCodeAt(start) === OPEN_BRACKET) {
      this.openHeader(line, 0, readHeader(text, start, mark, end, this.options.strict))
    } else {
      this.scopes.open(line, 0)
      this.readLine(line)
    }
  }

  private readLine(line: Line): void {
    if (this.bare !== undefined) throw errorAt(this.bare.line, NO_COLON)
    const { header } = this.scopes.place(line)
    if (header === undefined) {
      this.readField(line, line.depth, line.start, findKeyEnd(line.text, line.start, line.end))
    } else if (header.columns === undefined) {
      this.readItem(line)
    } else {
      this.readRow(line, header, header.columns)
    }
  }

  /** Reads an object's field, which stands at `depth` and whose key ends at `mark`. */
  private readField(line: Line, depth: number, start: number, mark: number): void {
    const { text, end } = line
    if (mark === end) throw new SyntaxError(NO_COLON)
    if (text.charCodeAt(mark) === OPEN_BRACKET) {
      const header = readHeader(text, start, mark, end, this.options.strict)
      if (header.key === undefined) {
        throw new SyntaxError('A header inside an object needs a key before its "[".')
      }
      this.key(header.key)
      return this.openHeader(line, depth, header)
    }
    this.key(readKey(text, start, mark))
    const valueStart = skipSpaces(text, mark + 1, end)
    if (valueStart === end) this.scopes.open(line, depth + 1)
    else this.readValue(text, valueStart, end)
  }

  private readItem(line: Line): void {
    const { text, end, depth } = line
    const start = skipSpaces(text, line.start + 1, end)
    const hasGap = start === end || text.charCodeAt(line.start + 1) === SPACE
    if (text.charCodeAt(line.start) !== HYPHEN || !hasGap) {
      throw new SyntaxError(
        'An item of a list must start with "- ". For a table, name the fields in the header.',
      )
    }
    if (start === end) return this.emptyObject()
    const mark = findKeyEnd(text, start, end)
    if (mark === end) return this.readValue(text, start, end)
    if (text.charCodeAt(start) === OPEN_BRACKET) {
      const header = readHeader(text, start, mark, end, this.options.strict)
      if (header.columns !== undefined) {
        throw new SyntaxError('A table inside a list needs a key before its "[".')
      }
      return this.openHeader(line, depth, header)
    }
    // The hyphen's line carries the object's first field, which counts as one level deeper.
    this.scopes.open(line, depth + 1).count = 1
    this.readField(line, depth + 1, start, mark)
  }

  private readRow(line: Line, { isKeyed, delimiter }: Header, columns: Columns): void {
    const { text, end } = line
    let { start } = line
    if (isKeyed) {
      const colon = findUnquoted(text, start, end, COLON)
      if (colon === end) throw new SyntaxError('A row of a keyed table must start with "key:".')
      this.key(readKey(text, start, colon))
      start = colon + 1
    } else {
      const mark = findUnquoted(text, start, end, delimiter, COLON)
      if (mark < end && text.charCodeAt(mark) === COLON) {
        throw new SyntaxError(
          'A colon in the first cell makes this line a field, not a row. Quote the cell, or ' +
            'indent the line less.',
        )
      }
    }
    const count = readCells(text, start, end, delimiter, this.options.bigInt, this.cells)
    if (count !== columns.width) {
      throw new SyntaxError(
        `The row has ${plural(count, 'cell')}, but the header names ${columns.width}. Give ` +
          'each field one cell, and quote any text that holds the delimiter.',
      )
    }
    this.sink.row(columns.fields, this.cells)
  }

  /** Opens the list or table under a header, or reads the values on the header's own line. */
  private openHeader(line: Line, depth: number, header: Header): void {
    const { length, delimiter, valuesStart } = header
    if (valuesStart === line.end) {
      this.scopes.open(line, depth + 1, header)
      return
    }
    const { sink, cells, options } = this
    const count = readCells(line.text, valuesStart, line.end, delimiter, options.bigInt, cells)
    if (options.strict && count !== length) {
      throw new SyntaxError(
        `The header declares ${plural(length, 'value')}, but the line has ${count}. Correct ` +
          'the count, and quote any text that holds the delimiter.',
      )
    }
    this.scopes.checkRoom(1)
    sink.startArray(length)
    for (let index = 0; index < count; index++) sink.primitive(cells[index] as Primitive)
    sink.endArray()
  }

  private readValue(text: string, start: number, end: number): void {
    if (isEmptyArray(text, start, end)) this.emptyArray()
    else this.sink.primitive(readPrimitive(text, start, end, this.options.bigInt))
  }

  private key(key: string): void {
    if (this.options.strict && this.sink.hasKey(key)) {
      throw new SyntaxError(`The key ${show(key)} appears twice in one object. Keep one of them.`)
    }
    this.sink.key(key)
  }

  private emptyArray(): void {
    this.scopes.checkRoom(1)
    this.sink.startArray(0)
    this.sink.endArray()
  }

  private emptyObject(): void {
    this.scopes.checkRoom(1)
    this.sink.startObject()
    this.sink.endObject()
  }
}

/** The index of a header's bracket or a field's colon, or `end` when the content is a bare value. */
function findKeyEnd(text: string, start: number, end: number): number {
  const mark = findUnquoted(text, start, end, COLON, OPEN_BRACKET)
  if (mark === end || text.charCodeAt(mark) === COLON) return mark
  return findUnquoted(text, mark, end, COLON) === end ? end : mark
}

function isEmptyArray(text: string, start: number, end: number): boolean {
  return (
    end - start === 2 &&
    text.charCodeAt(start) === OPEN_BRACKET &&
    text.charCodeAt(start + 1) === CLOSE_BRACKET
  )
}
