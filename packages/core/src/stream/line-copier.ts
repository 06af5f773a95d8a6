import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COMMA,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SPACE,
} from '../toon/char-codes.ts'
import type { ByteBuffer } from './byte-buffer.ts'
import { type Column, writeFields } from './columns.ts'
import { createTarget, type Target } from './copy-value.ts'
import { JsonCursor } from './json-cursor.ts'
import type { Line } from './lines.ts'
import type { Settings } from './options.ts'
import { RowCopier } from './row-copier.ts'

/**
 * The fast way through: copies a line of JSON to the output as TOON without making an object or a
 * string of it. It takes only records of the usual shapes whose keys are known, which is nearly all
 * of a real file, and writes just what the encoder would. On the rest it writes nothing.
 */
export class LineCopier {
  private readonly cursor = new JsonCursor()
  private readonly rows: RowCopier
  private readonly output: ByteBuffer
  private readonly target: Target
  private readonly indentSize: number
  private readonly fieldLists = new WeakMap<readonly Column[], Uint8Array>()

  constructor(output: ByteBuffer, { delimiter, indentSize }: Settings) {
    this.output = output
    this.target = createTarget(output, delimiter)
    this.rows = new RowCopier(this.cursor, this.target)
    this.indentSize = indentSize
  }

  /** How many cells the last row had of its own. */
  get cells(): number {
    return this.rows.cells
  }

  /** Tells whether the line is valid and brings no new key, where that is quick to see. */
  check(line: Line, columns: readonly Column[], asRow: boolean): boolean {
    const mark = this.output.length
    this.target.isDry = true
    const isTaken = this.copy(line, columns, asRow)
    this.target.isDry = false
    this.output.length = mark
    return isTaken
  }

  /** Writes the line as a table's row or a list's item, and tells whether it could. */
  copy(line: Line, columns: readonly Column[], asRow: boolean): boolean {
    const { cursor, output } = this
    const mark = output.length
    cursor.start(line)
    this.indent(1)
    const isCopied = asRow
      ? this.rows.copy(columns)
      : cursor.take(OPEN_BRACE) && this.fields(columns, 2)
    if (isCopied && cursor.peek() === LINE_FEED) return true
    output.length = mark
    return false
  }

  private fields(columns: readonly Column[], depth: number): boolean {
    const { cursor, output } = this
    const isItem = depth === 2
    let count = 0
    let objects = 0
    for (const column of columns) {
      if (!cursor.takeKey(column.json)) continue
      if (isItem && count === 0) output.addAscii('- ')
      else this.indent(depth)
      output.addFew(column.toon)
      count++
      if (cursor.peek() === OPEN_BRACE) objects++
      if (!this.value(column, depth)) return false
      if (cursor.take(COMMA)) continue
      // An object of objects may be a keyed table, which is for the encoder to say.
      return cursor.take(CLOSE_BRACE) && (isItem || objects < 2 || objects < count)
    }
    return false
  }

  private value({ group, items }: Column, depth: number): boolean {
    const { cursor, output } = this
    if (cursor.take(OPEN_BRACE)) {
      output.addAscii(':\n')
      return cursor.take(CLOSE_BRACE) || (group !== undefined && this.fields(group, depth + 1))
    }
    if (!cursor.take(OPEN_BRACKET)) {
      output.addAscii(': ')
      if (!cursor.takePrimitive(this.target)) return false
    } else if (cursor.peek() === OPEN_BRACE) {
      return items !== undefined && this.table(items, depth + 1)
    } else if (cursor.take(CLOSE_BRACKET)) {
      output.addAscii(': []')
    } else if (!this.inlineArray()) {
      return false
    }
    output.addByte(LINE_FEED)
    return true
  }

  private inlineArray(): boolean {
    const { cursor, output, target } = this
    const start = output.length
    output.addAscii(': ')
    let count = 0
    do {
      if (count++ > 0) output.addAscii(target.delimiter)
      if (!cursor.takePrimitive(target)) return false
    } while (cursor.take(COMMA))
    return this.closeArray(start, count)
  }

  private table(columns: readonly Column[], depth: number): boolean {
    const { cursor, output, rows } = this
    const start = output.length
    if (!this.target.isDry) output.addFew(this.fieldListOf(columns))
    let count = 0
    do {
      this.indent(depth)
      if (!rows.copy(columns) || !rows.isRegular) return false
      count++
    } while (cursor.take(COMMA))
    return this.closeArray(start, count)
  }

  /** Columns no longer change once lines are being written. */
  private fieldListOf(columns: readonly Column[]): Uint8Array {
    let list = this.fieldLists.get(columns)
    if (!list) {
      list = new TextEncoder().encode(`${writeFields(columns, this.target.delimiter)}:\n`)
      this.fieldLists.set(columns, list)
    }
    return list
  }

  /** The count is known last, and goes in front of what was written. */
  private closeArray(start: number, count: number): boolean {
    const { delimiter, isDry } = this.target
    if (!isDry) this.output.insertAscii(start, `[${count}${delimiter === ',' ? '' : delimiter}]`)
    return this.cursor.take(CLOSE_BRACKET)
  }

  private indent(depth: number): void {
    for (let spaces = depth * this.indentSize; spaces > 0; spaces--) this.output.addByte(SPACE)
  }
}
