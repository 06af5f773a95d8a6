import {
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SPACE,
  TAB,
} from '../toon/char-codes.ts'
import type { ByteBuffer } from './byte-buffer.ts'
import { GIVE_UP } from './characters.ts'
import type { Column } from './columns.ts'
import { copyPrimitive, createTarget, type Target } from './copy-value.ts'
import type { Line } from './lines.ts'
import type { Settings } from './options.ts'

/**
 * The fast way through: copies a line of JSON to the output as TOON without making an object or a
 * string of it. It takes only records whose keys are known and in the known order, which is nearly
 * all of a real file, and writes just what the encoder would. On the rest it writes nothing.
 */
export class LineCopier {
  /** How many cells the last row had of its own. */
  cells = 0
  private bytes: Uint8Array = new Uint8Array(0)
  private at = 0
  private end = 0
  private readonly output: ByteBuffer
  private readonly target: Target
  private readonly delimiter: number
  private readonly indentSize: number

  constructor(output: ByteBuffer, { delimiter, indentSize }: Settings) {
    this.output = output
    this.target = createTarget(output, delimiter)
    this.delimiter = delimiter.charCodeAt(0)
    this.indentSize = indentSize
  }

  /** Writes the line as a table's row or a list's item, and tells whether it could. */
  copy(line: Line, columns: readonly Column[], asRow: boolean): boolean {
    const { output } = this
    const mark = output.length
    this.bytes = line.bytes
    this.at = line.start
    this.end = line.end
    this.cells = 0
    this.indent(1)
    const isCopied = this.take(OPEN_BRACE) && (asRow ? this.row(columns) : this.fields(columns, 2))
    if (!isCopied || this.peek() !== LINE_FEED) {
      output.length = mark
      return false
    }
    // This takes the place of the delimiter after the last cell.
    if (asRow) output.bytes[output.length - 1] = LINE_FEED
    return true
  }

  private row(columns: readonly Column[]): boolean {
    let hasKey = this.peek() !== CLOSE_BRACE
    for (const column of columns) {
      if (!hasKey || !this.takeKey(column)) {
        this.nulls(column)
        continue
      }
      if (column.group) {
        if (!this.take(OPEN_BRACE) || !this.row(column.group)) return false
      } else {
        if (!this.primitive()) return false
        this.output.addByte(this.delimiter)
        this.cells++
      }
      hasKey = this.take(COMMA)
    }
    return !hasKey && this.take(CLOSE_BRACE)
  }

  private nulls({ group }: Column): void {
    if (group) return group.forEach((column) => this.nulls(column))
    this.output.addAscii('null')
    this.output.addByte(this.delimiter)
  }

  private fields(columns: readonly Column[], depth: number): boolean {
    const { output } = this
    const isItem = depth === 2
    let count = 0
    let objects = 0
    for (const column of columns) {
      if (!this.takeKey(column)) continue
      if (isItem && count === 0) output.addAscii('- ')
      else this.indent(depth)
      output.addFew(column.toon)
      count++
      if (this.peek() === OPEN_BRACE) objects++
      if (!this.fieldValue(column, depth)) return false
      if (this.take(COMMA)) continue
      // An object of objects may be a keyed table, which is for the encoder to say.
      return this.take(CLOSE_BRACE) && (isItem || objects < 2 || objects < count)
    }
    return false
  }

  private fieldValue({ group }: Column, depth: number): boolean {
    const { output } = this
    if (this.take(OPEN_BRACE)) {
      output.addAscii(':\n')
      return this.take(CLOSE_BRACE) || (group !== undefined && this.fields(group, depth + 1))
    }
    if (this.take(OPEN_BRACKET)) {
      if (!this.array()) return false
    } else {
      output.addAscii(': ')
      if (!this.primitive()) return false
    }
    output.addByte(LINE_FEED)
    return true
  }

  /** Only an array of primitives. Its count is known last, and goes in front of the values. */
  private array(): boolean {
    const { output, target } = this
    if (this.take(CLOSE_BRACKET)) {
      output.addAscii(': []')
      return true
    }
    const start = output.length
    let count = 0
    do {
      if (count++ > 0) output.addByte(this.delimiter)
      if (!this.primitive()) return false
    } while (this.take(COMMA))

    const header = `[${count}${target.delimiter === ',' ? '' : target.delimiter}]: `
    const { length } = output
    output.reserve(header.length)
    output.bytes.copyWithin(start + header.length, start, length)
    output.length = start
    output.addAscii(header)
    output.length = length + header.length
    return this.take(CLOSE_BRACKET)
  }

  private primitive(): boolean {
    this.peek()
    this.at = copyPrimitive(this.bytes, this.at, this.end, this.target)
    return this.at !== GIVE_UP
  }

  private takeKey({ json }: Column): boolean {
    this.peek()
    const { bytes, at } = this
    for (let index = 0; index < json.length; index++) {
      if (bytes[at + index] !== json[index]) return false
    }
    this.at = at + json.length
    if (this.take(COLON)) return true
    this.at = at
    return false
  }

  private take(byte: number): boolean {
    if (this.peek() !== byte) return false
    this.at++
    return true
  }

  /** Moves to the next byte that is not white space, and returns it. */
  private peek(): number {
    let byte = this.bytes[this.at]!
    while (byte === SPACE || byte === CARRIAGE_RETURN || byte === TAB) byte = this.bytes[++this.at]!
    return byte
  }

  private indent(depth: number): void {
    for (let spaces = depth * this.indentSize; spaces > 0; spaces--) this.output.addByte(SPACE)
  }
}
