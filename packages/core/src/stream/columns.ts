import { isArray, isObject, type Tree, type TreeObject } from '../toon/encoder/tree.ts'
import { writeKey } from '../toon/write-primitive.ts'

export interface Column {
  readonly name: string
  /** The key as JSON writes it, quotes included, and as TOON does. */
  readonly json: Uint8Array
  readonly toon: Uint8Array
  /** Set once the key has held an object. */
  group: Column[] | undefined
  /** Whether the key has held anything else. */
  isLeaf: boolean
  /** The keys of the objects in its arrays. */
  items: Column[] | undefined
  /** Where its cells are in the output, while a row is put in order. */
  start: number
  end: number
}

/** These bound what is remembered of records that use their keys as data. */
const MAX_COLUMNS = 1000
const MAX_KEY_LENGTH = 1000

/** Every key that the records have used, and whether they still form a table. */
export class Columns {
  readonly root: Column[] = []
  /** Why there can be no table. */
  obstacle: string | undefined
  private count = 0
  /** Past a limit, looking keys up would only cost time. */
  private isFull = false

  /** Takes in a record's keys, and returns how many cells it has. */
  learn(record: Tree): number {
    if (isObject(record)) return this.learnObject(record, this.root)
    this.obstacle ??= 'a record is not an object'
    return 0
  }

  private learnObject(object: TreeObject, columns: Column[]): number {
    let cells = 0
    let next = 0
    for (const name of Object.keys(object)) {
      const index = columns[next]?.name === name ? next : this.find(name, columns, next)
      if (index === -1) continue
      next = index + 1
      const column = columns[index]!
      const value = object[name] as Tree
      if (isObject(value)) {
        cells += this.learnObject(value, (column.group ??= []))
      } else {
        column.isLeaf = true
        cells++
      }
      if (isArray(value)) {
        this.obstacle ??= 'a record holds an array'
        const [item = null] = value
        if (isObject(item)) this.learnObject(item, (column.items ??= []))
      }
      if (column.group && column.isLeaf) this.obstacle ??= 'a key holds an object only at times'
    }
    return cells
  }

  /** A new key goes after the one before it, so that columns keep the order of the records. */
  private find(name: string, columns: Column[], place: number): number {
    if (this.isFull) return -1
    const index = columns.findIndex((column) => column.name === name)
    if (index !== -1) return index
    if (this.count === MAX_COLUMNS || name.length > MAX_KEY_LENGTH) {
      this.isFull = true
      this.obstacle ??= `there are over ${MAX_COLUMNS} keys, or one is very long`
      return -1
    }
    this.count++
    const encoder = new TextEncoder()
    const json = encoder.encode(JSON.stringify(name))
    const toon = encoder.encode(writeKey(name))
    columns.splice(place, 0, {
      name,
      json,
      toon,
      group: undefined,
      isLeaf: false,
      items: undefined,
      start: 0,
      end: 0,
    })
    return place
  }
}

export function countCells(columns: readonly Column[]): number {
  return columns.reduce((sum, { group }) => sum + (group ? countCells(group) : 1), 0)
}

export function hasEmptyGroup(columns: readonly Column[]): boolean {
  return columns.length === 0 || columns.some(({ group }) => group && hasEmptyGroup(group))
}

export function writeFields(columns: readonly Column[], delimiter: string): string {
  const fields = columns.map(
    ({ name, group }) => writeKey(name) + (group ? writeFields(group, delimiter) : ''),
  )
  return `{${fields.join(delimiter)}}`
}
