import { CLOSE_BRACE, COMMA, LINE_FEED, OPEN_BRACE } from '../toon/char-codes.ts'
import type { ByteBuffer } from './byte-buffer.ts'
import type { Column } from './columns.ts'
import type { Target } from './copy-value.ts'
import type { JsonCursor } from './json-cursor.ts'

/** Copies an object as a table's row. After a `false`, what it wrote is of no use. */
export class RowCopier {
  /** How many cells the last row had of its own. */
  cells = 0
  /** Whether the last row had every key, in the order of the columns. */
  isRegular = true
  private readonly cursor: JsonCursor
  private readonly target: Target
  private readonly output: ByteBuffer
  private readonly delimiter: number

  constructor(cursor: JsonCursor, target: Target) {
    this.cursor = cursor
    this.target = target
    this.output = target.output
    this.delimiter = target.delimiter.charCodeAt(0)
  }

  copy(columns: readonly Column[]): boolean {
    this.cells = 0
    this.isRegular = true
    if (!this.object(columns)) return false
    // This takes the place of the delimiter after the last cell.
    this.output.bytes[this.output.length - 1] = LINE_FEED
    return true
  }

  private object(columns: readonly Column[]): boolean {
    const { cursor } = this
    if (columns.length === 0 || !cursor.take(OPEN_BRACE)) return false
    let hasKey = cursor.peek() !== CLOSE_BRACE
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index]!
      if (!hasKey || !cursor.takeKey(column.json)) return this.restOf(columns, index, hasKey)
      if (!this.value(column)) return false
      hasKey = cursor.take(COMMA)
    }
    return !hasKey && cursor.take(CLOSE_BRACE)
  }

  /** For keys that are missing or out of order: copies values as they come, then sorts them. */
  private restOf(columns: readonly Column[], first: number, startsWithKey: boolean): boolean {
    const { cursor, output } = this
    this.isRegular = false
    const start = output.length
    for (let index = first; index < columns.length; index++) columns[index]!.end = 0

    let index = first
    for (let hasKey = startsWithKey; hasKey; hasKey = cursor.take(COMMA)) {
      index = this.takeAnyKey(columns, first, index)
      const column = columns[index]
      if (!column || column.end > 0) return false
      column.start = output.length
      if (!this.value(column)) return false
      column.end = output.length
    }

    if (this.target.isDry) return cursor.take(CLOSE_BRACE)

    const sorted = output.length
    for (index = first; index < columns.length; index++) {
      const column = columns[index]!
      if (column.end > 0) output.addFew(output.bytes, column.start, column.end)
      else this.nulls(column)
    }
    output.bytes.copyWithin(start, sorted, output.length)
    output.length -= sorted - start
    return cursor.take(CLOSE_BRACE)
  }

  /** Looks on from the last key, and round again. Returns the length if no column has the key. */
  private takeAnyKey(columns: readonly Column[], first: number, last: number): number {
    let index = last
    for (let tries = columns.length - first; tries > 0; tries--) {
      if (++index === columns.length) index = first
      if (this.cursor.takeKey(columns[index]!.json)) return index
    }
    return columns.length
  }

  private value({ group }: Column): boolean {
    if (group) return this.object(group)
    if (!this.cursor.takePrimitive(this.target)) return false
    this.output.addByte(this.delimiter)
    this.cells++
    return true
  }

  private nulls({ group }: Column): void {
    if (group) return group.forEach((column) => this.nulls(column))
    this.output.addAscii('null')
    this.output.addByte(this.delimiter)
  }
}
