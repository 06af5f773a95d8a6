import { BYTE_ORDER_MARK } from './char-codes.ts'
import { tableFields } from './table-shape.ts'
import { isArray, isLeaf, type Leaf, type Tree, type TreeObject } from './tree.ts'
import type { Delimiter, Field, ResolvedEncodeOptions } from './types.ts'
import { quote, writeKey, writePrimitive } from './write-primitive.ts'

/** The values under one opening line. Each of them starts exactly one line. */
interface Block {
  readonly values: readonly Tree[]
  /** Set for an object's fields and a keyed table's rows. */
  readonly keys: readonly string[] | undefined
  /** Set for the rows of either kind of table. */
  readonly fields: readonly Field[] | undefined
  readonly indent: string
  next: number
}

/**
 * Writes a tree one line at a time. It keeps its own stack of open blocks, so that `encode` can
 * drain it in a plain loop and `encodeLines` can pause it after any line.
 */
export class LineWriter {
  private readonly blocks: Block[] = []
  private readonly delimiter: Delimiter
  private readonly step: string
  private rootLine: string | undefined

  constructor(root: Tree, options: ResolvedEncodeOptions) {
    this.delimiter = options.delimiter
    this.step = ' '.repeat(options.indentSize)
    this.rootLine = this.openRoot(root)
  }

  /** The next line, or `undefined` after the last. */
  nextLine(): string | undefined {
    const { blocks, rootLine } = this
    if (rootLine !== undefined) {
      this.rootLine = undefined
      return rootLine
    }
    while (blocks.length > 0) {
      const block = blocks[blocks.length - 1] as Block
      if (block.next < block.values.length) return block.indent + this.advance(block)
      blocks.pop()
    }
    return undefined
  }

  private openRoot(root: Tree): string | undefined {
    // Bare, the first character would be taken for a byte-order mark and dropped.
    if (typeof root === 'string' && root.charCodeAt(0) === BYTE_ORDER_MARK) return quote(root)
    if (isLeaf(root)) return writePrimitive(root, this.delimiter)
    if (isArray(root)) return root.length === 0 ? '[]' : this.openArray(root, this.step, true)
    return this.openObject(root, this.step, '')
  }

  /** The block's next line without its indent. Opens the blocks that belong under that line. */
  private advance(block: Block): string {
    const { keys, fields, indent } = block
    const index = block.next++
    const value = block.values[index] as Tree
    if (keys === undefined) {
      return fields ? this.writeRow(value as TreeObject, fields) : this.writeItem(value, indent)
    }
    const key = writeKey(keys[index] as string)
    if (fields) return `${key}: ${this.writeRow(value as TreeObject, fields)}`
    return key + this.writeAfterKey(value, indent)
  }

  private writeAfterKey(value: Tree, indent: string): string {
    if (isLeaf(value)) return `: ${writePrimitive(value, this.delimiter)}`
    const inner = indent + this.step
    if (isArray(value)) return value.length === 0 ? ': []' : this.openArray(value, inner, true)
    return this.openObject(value, inner, inner) ?? ':'
  }

  private writeItem(value: Tree, indent: string): string {
    if (isLeaf(value)) return `- ${writePrimitive(value, this.delimiter)}`
    const inner = indent + this.step
    if (isArray(value)) return `- ${this.openArray(value, inner, false)}`
    const keys = Object.keys(value)
    if (keys.length === 0) return '-'
    // The first field shares the hyphen's line.
    return `- ${this.advance(this.open(Object.values(value), keys, undefined, inner))}`
  }

  /** Returns the array's header, with the values themselves when they fit on its line. */
  private openArray(array: readonly Tree[], indent: string, mayBeTable: boolean): string {
    const brackets = this.writeBrackets(`${array.length}`)
    if (array.length === 0) return `${brackets}:`
    if (array.every(isLeaf)) return `${brackets}: ${this.writeInline(array)}`
    const fields = mayBeTable ? tableFields(array) : undefined
    this.open(array, undefined, fields, indent)
    return fields ? `${brackets}${this.writeFields(fields)}:` : `${brackets}:`
  }

  /** Returns a header if the object is a keyed table. Any other object has none. */
  private openObject(
    object: TreeObject,
    rowIndent: string,
    fieldIndent: string,
  ): string | undefined {
    const values = Object.values(object)
    const fields = values.length >= 2 ? tableFields(values) : undefined
    this.open(values, Object.keys(object), fields, fields ? rowIndent : fieldIndent)
    return fields && `${this.writeBrackets(`${values.length}:`)}${this.writeFields(fields)}:`
  }

  private open(
    values: Block['values'],
    keys: Block['keys'],
    fields: Block['fields'],
    indent: string,
  ): Block {
    const block = { values, keys, fields, indent, next: 0 }
    this.blocks.push(block)
    return block
  }

  private writeBrackets(count: string): string {
    return this.delimiter === ',' ? `[${count}]` : `[${count}${this.delimiter}]`
  }

  private writeFields(fields: readonly Field[]): string {
    const names: string[] = []
    for (const { name, group } of fields) {
      names.push(group ? writeKey(name) + this.writeFields(group) : writeKey(name))
    }
    return `{${names.join(this.delimiter)}}`
  }

  private writeInline(values: readonly Leaf[]): string {
    const { delimiter } = this
    let line = writePrimitive(values[0] as Leaf, delimiter)
    for (let index = 1; index < values.length; index++) {
      line += delimiter + writePrimitive(values[index] as Leaf, delimiter)
    }
    return line
  }

  private writeRow(row: TreeObject, fields: readonly Field[]): string {
    const { delimiter } = this
    let line = ''
    for (let index = 0; index < fields.length; index++) {
      const { name, group } = fields[index] as Field
      const value = row[name]
      if (index > 0) line += delimiter
      line += group
        ? this.writeRow(value as TreeObject, group)
        : writePrimitive(value as Leaf, delimiter)
    }
    return line
  }
}
