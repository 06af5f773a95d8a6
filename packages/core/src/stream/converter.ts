import type { Warning } from '../hit.ts'
import { encode } from '../toon/encoder/encode.ts'
import { plural } from '../toon/errors.ts'
import { isLeaf, isObject, type Tree } from '../toon/encoder/tree.ts'
import { writePrimitive } from '../toon/write-primitive.ts'
import { ByteBuffer } from './byte-buffer.ts'
import { type Column, Columns, countCells, hasEmptyGroup, writeFields } from './columns.ts'
import { NdjsonError } from './errors.ts'
import { LineCopier } from './line-copier.ts'
import type { Line } from './lines.ts'
import type { Settings } from './options.ts'
import { readRecord } from './read-record.ts'

/** With fewer of its cells given, a table of nulls costs more than a list that repeats its keys. */
const LEAST_SHARE_GIVEN = 1 / 4

/** Turns lines into one TOON array at a time: `survey` each, `writeHeader`, then `write` each. */
export class Converter {
  readonly output: ByteBuffer = new ByteBuffer()
  /** How many records were surveyed and are not yet written. */
  pending = 0
  private columns = new Columns()
  private cells = 0
  private isTable = false
  private readonly warned = new Set<string>()
  private readonly copier: LineCopier
  private readonly settings: Settings

  constructor(settings: Settings) {
    this.settings = settings
    this.copier = new LineCopier(this.output, settings)
  }

  /** Checks a line and notes its keys. Tells whether it holds a record. */
  survey(line: Line): boolean {
    const { root, obstacle } = this.columns
    if (!this.settings.map && this.copier.check(line, root, obstacle === undefined)) {
      this.cells += this.copier.cells
    } else {
      const record = this.read(line, this.settings.onInvalid)
      if (record === undefined) return false
      this.cells += this.columns.learn(record)
    }
    this.pending++
    return true
  }

  writeHeader(key: string): void {
    const { pending, settings, output } = this
    if (pending === 0) return output.addText(key ? `${key}: []\n` : '[]\n')
    const { delimiter } = settings
    this.isTable = this.chooseTable(key ? `The records of ${key}` : 'The records')
    const fields = this.isTable ? writeFields(this.columns.root, delimiter) : ''
    output.addText(`${key}[${pending}${delimiter === ',' ? '' : delimiter}]${fields}:\n`)
  }

  write(line: Line): void {
    if (this.settings.map || !this.copier.copy(line, this.columns.root, this.isTable)) {
      const record = this.read(line, this.settings.onInvalid && (() => {}))
      if (record === undefined) return
      this.output.addText(this.isTable ? this.rowOf(record, line) : this.itemOf(record))
    }
    if (--this.pending < 0) throw sourceChanged(line.number)
  }

  /** Forgets the columns, for the next array. */
  reset(): void {
    this.columns = new Columns()
    this.cells = 0
  }

  private read(line: Line, onInvalid: Settings['onInvalid']): Tree | undefined {
    try {
      return readRecord(line, this.settings)
    } catch (error) {
      if (!onInvalid || !(error instanceof NdjsonError)) throw error
      onInvalid(error)
      return undefined
    }
  }

  private chooseTable(subject: string): boolean {
    const { root } = this.columns
    const all = this.pending * countCells(root)
    const missing = all - this.cells
    let { obstacle } = this.columns
    if (hasEmptyGroup(root)) obstacle ??= 'an object is always empty'
    if (missing > 0 && !this.settings.fill) obstacle ??= 'their keys differ'
    if (this.cells < all * LEAST_SHARE_GIVEN) obstacle ??= 'they have few keys in common'

    if (obstacle) {
      const message = `${subject} are written as a list, not a table, because ${obstacle}.`
      this.warn({ code: 'not-a-table', message })
    } else if (missing > 0) {
      const message = `${subject} differ in their keys, so null stands for ${plural(missing, 'missing value')}. For an exact list, pass \`fill: false\`.`
      this.warn({ code: 'filled', message })
    }
    return !obstacle
  }

  private warn(warning: Warning): void {
    if (this.warned.has(warning.code)) return
    this.warned.add(warning.code)
    this.settings.onWarning?.(warning)
  }

  private rowOf(record: Tree, line: Line): string {
    const { delimiter, indentSize } = this.settings
    const cells: string[] = []
    const addCells = (value: Tree, columns: readonly Column[]): void => {
      if (!isObject(value)) throw sourceChanged(line.number)
      let unwritten = Object.keys(value).length
      for (const { name, group } of columns) {
        const cell = Object.hasOwn(value, name) ? value[name] : undefined
        if (cell !== undefined) unwritten--
        if (group) addCells(cell ?? {}, group)
        else if (cell === undefined || isLeaf(cell))
          cells.push(writePrimitive(cell ?? null, delimiter))
        else throw sourceChanged(line.number)
      }
      if (unwritten > 0) throw sourceChanged(line.number)
    }
    addCells(record, this.columns.root)
    return `${' '.repeat(indentSize)}${cells.join(delimiter)}\n`
  }

  /** Beside an array, any record is written as a list's item. Only its own lines are kept. */
  private itemOf(record: Tree): string {
    const { delimiter, indentSize } = this.settings
    const list = encode([record, []], { delimiter, indentSize })
    return list.slice(list.indexOf('\n') + 1, list.lastIndexOf('\n') + 1)
  }
}

export function sourceChanged(line: number): NdjsonError {
  return new NdjsonError(
    'source-changed',
    line,
    'The second reading differs from the first. Convert a copy, or convert in batches.',
  )
}
