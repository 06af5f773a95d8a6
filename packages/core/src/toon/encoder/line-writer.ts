import {
  BYTE_ORDER_MARK,
  CLOSE_BRACE,
  COLON,
  HYPHEN,
  OPEN_BRACE,
  QUOTE,
  SPACE,
} from '../char-codes.ts'
import type { Delimiter, Field, ResolvedEncodeOptions } from '../types.ts'
import {
  BARE_ASCII,
  escapeString,
  isAmbiguous,
  needsQuotes,
  writeKey,
  writePrimitive,
} from '../write-primitive.ts'
import { tableFields } from './table-shape.ts'
import type { TextBuilder } from './text-builder.ts'
import { isArray, isLeaf, isObject, type Leaf, type Tree, type TreeObject } from './tree.ts'
import { tryWriteShortNumber } from './write-number.ts'

/** The values under one opening line. Each of them starts exactly one line. */
interface Block {
  readonly values: readonly Tree[]
  /** Set for an object's fields and a keyed table's rows. */
  readonly keys: readonly string[] | undefined
  /** Set for the rows of either kind of table. */
  readonly fields: readonly Field[] | undefined
  depth: number
  next: number
}

/**
 * Writes a tree one line at a time. It keeps its own stack of open blocks, so that `encode` can
 * drain it in a plain loop and `encodeLines` can pause it after any line.
 */
export class LineWriter {
  private readonly blocks: Block[] = []
  private readonly output: TextBuilder
  private readonly indentSize: number
  private readonly delimiter: Delimiter
  private readonly delimiterCode: number

  constructor(output: TextBuilder, options: ResolvedEncodeOptions) {
    this.output = output
    this.indentSize = options.indentSize
    this.delimiter = options.delimiter
    this.delimiterCode = options.delimiter.charCodeAt(0)
  }

  /** Writes a document's first line. Returns `false` for an empty object, which has none. */
  start(root: Tree): boolean {
    if (isObject(root)) return this.startObject(root)
    // Bare, the first character would be taken for a byte-order mark and dropped.
    if (typeof root === 'string' && root.charCodeAt(0) === BYTE_ORDER_MARK) this.writeQuoted(root)
    else if (isLeaf(root)) this.writeLeaf(root)
    else if (root.length === 0) this.output.add('[]')
    else this.writeArray(root, 1, tableFields(root))
    return true
  }

  hasLine(): boolean {
    const { blocks } = this
    while (blocks.length > 0) {
      const block = blocks[blocks.length - 1] as Block
      if (block.next < block.values.length) return true
      blocks.pop()
    }
    return false
  }

  /** Writes the line that `hasLine` promised, without a line end. */
  writeLine(): void {
    const { blocks, output } = this
    const block = blocks[blocks.length - 1] as Block
    for (let spaces = block.depth * this.indentSize; spaces > 0; spaces--) output.addAscii(SPACE)
    this.writeNext(block)
  }

  private startObject(root: TreeObject): boolean {
    const block = this.openObject(root, 0, true)
    if (block.values.length === 0) return false
    if (block.fields === undefined) {
      this.writeNext(block)
    } else {
      this.writeObjectHeader(block)
      // The root's fields stand at the margin, but its rows stand under their header.
      block.depth = 1
    }
    return true
  }

  /** Writes the block's next value, and opens the blocks that belong under its line. */
  private writeNext(block: Block): void {
    const { keys, fields, depth } = block
    const index = block.next++
    const value = block.values[index] as Tree
    if (keys !== undefined) this.output.add(writeKey(keys[index] as string))
    if (fields !== undefined) {
      if (keys !== undefined) this.output.add(': ')
      this.writeRow(value as TreeObject, fields)
    } else if (keys !== undefined) {
      this.writeFieldValue(value, depth + 1)
    } else {
      this.writeItem(value, depth + 1)
    }
  }

  private writeFieldValue(value: Tree, innerDepth: number): void {
    if (isLeaf(value)) {
      this.output.add(': ')
      this.writeLeaf(value)
    } else if (!isArray(value)) {
      this.writeObjectHeader(this.openObject(value, innerDepth, true))
    } else if (value.length === 0) {
      this.output.add(': []')
    } else {
      this.writeArray(value, innerDepth, tableFields(value))
    }
  }

  private writeItem(value: Tree, innerDepth: number): void {
    const { output } = this
    output.addAscii(HYPHEN)
    if (isObject(value)) {
      const block = this.openObject(value, innerDepth, false)
      if (block.values.length === 0) return
      // The first field shares the hyphen's line.
      output.addAscii(SPACE)
      return this.writeNext(block)
    }
    output.addAscii(SPACE)
    // A table needs a key anywhere but at the root, so an array that is an item is never one.
    if (isArray(value)) this.writeArray(value, innerDepth, undefined)
    else this.writeLeaf(value)
  }

  private writeArray(array: readonly Tree[], depth: number, fields: Block['fields']): void {
    this.writeHeader(`${array.length}`, fields)
    if (!array.every(isLeaf)) {
      this.blocks.push({ values: array, keys: undefined, fields, depth, next: 0 })
      return
    }
    for (let index = 0; index < array.length; index++) {
      this.output.addAscii(index === 0 ? SPACE : this.delimiterCode)
      this.writeLeaf(array[index] as Leaf)
    }
  }

  private openObject(object: TreeObject, depth: number, mayBeTable: boolean): Block {
    const keys = Object.keys(object)
    // Object.values would sort a large object's keys a second time.
    const values = keys.map((key) => object[key] as Tree)
    const fields = mayBeTable && values.length >= 2 ? tableFields(values) : undefined
    const block = { values, keys, fields, depth, next: 0 }
    this.blocks.push(block)
    return block
  }

  private writeObjectHeader({ values, fields }: Block): void {
    if (fields === undefined) this.output.addAscii(COLON)
    else this.writeHeader(`${values.length}:`, fields)
  }

  private writeHeader(count: string, fields: Block['fields']): void {
    this.output.add(this.delimiter === ',' ? `[${count}]` : `[${count}${this.delimiter}]`)
    if (fields !== undefined) this.writeFields(fields)
    this.output.addAscii(COLON)
  }

  private writeFields(fields: readonly Field[]): void {
    for (const [index, { name, group }] of fields.entries()) {
      this.output.addAscii(index === 0 ? OPEN_BRACE : this.delimiterCode)
      this.output.add(writeKey(name))
      if (group !== undefined) this.writeFields(group)
    }
    this.output.addAscii(CLOSE_BRACE)
  }

  private writeRow(row: TreeObject, fields: readonly Field[]): void {
    for (let index = 0; index < fields.length; index++) {
      const { name, group } = fields[index] as Field
      if (index > 0) this.output.addAscii(this.delimiterCode)
      if (group === undefined) this.writeLeaf(row[name] as Leaf)
      else this.writeRow(row[name] as TreeObject, group)
    }
  }

  /** What `writePrimitive` gives, mostly without building a string only to copy it. */
  private writeLeaf(value: Leaf): void {
    const { output, delimiter } = this
    if (typeof value === 'number' && tryWriteShortNumber(output, value)) return
    if (typeof value !== 'string') return output.add(writePrimitive(value, delimiter))
    // Most strings are short and plain, and can be checked as they are copied.
    if (!isAmbiguous(value) && output.tryAddAscii(value, BARE_ASCII)) return
    if (needsQuotes(value, delimiter)) this.writeQuoted(value)
    else output.add(value)
  }

  private writeQuoted(text: string): void {
    this.output.addAscii(QUOTE)
    this.output.add(escapeString(text))
    this.output.addAscii(QUOTE)
  }
}
