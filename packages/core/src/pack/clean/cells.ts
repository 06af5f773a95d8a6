import { isObject, type Plain, type PlainObject } from './plain.ts'

/** What a table cell can hold. */
export type Cell = string | number | boolean | null

/** A list reads `billing; legal`, and a list of objects `{name: Ada, role: editor}; {name: Lin}`. */
export function toCell(value: Plain): Cell {
  if (typeof value === 'bigint') return value.toString()
  if (typeof value !== 'object' || value === null) return value
  if (Object.keys(value).length === 0) return null
  if (isObject(value)) return inline(value)
  return value.map((item) => (typeof item === 'string' ? listItem(item) : inline(item))).join('; ')
}

/** A string among others that semicolons separate, quoted only if it could be misread. */
export function listItem(text: string): string {
  return /^$|^["{[\s]|;|\s$/.test(text) ? JSON.stringify(text) : text
}

/** One line for any value, the same whatever the order of its keys. */
export function inline(value: Plain): string {
  if (typeof value === 'string') {
    return /^$|^["\s]|[;,{}[\]]|: |\s$/.test(value) ? JSON.stringify(value) : value
  }
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`
  if (!isObject(value)) return String(value)
  const pairs = Object.keys(value)
    .sort()
    .map((key) => `${inline(key)}: ${inline(value[key]!)}`)
  return `{${pairs.join(', ')}}`
}

export interface Leaf {
  /** Dotted, as a reader expects it. */
  path: string
  /** Unlike `path`, this tells the key `a.b` from `b` inside `a`. */
  id: string
  cell: Cell
  /** The object that holds the value, and its key there. */
  parent: PlainObject
  key: string
}

/** Every value that takes a cell of its own. */
export function leavesOf(metadata: PlainObject): Leaf[] {
  const leaves: Leaf[] = []
  const visit = (parent: PlainObject, pathPrefix: string, idPrefix: string): void => {
    for (const [key, value] of Object.entries(parent)) {
      const path = pathPrefix + key
      const id = `${idPrefix}${key.length}:${key}`
      if (isObject(value) && Object.keys(value).length > 0) visit(value, `${path}.`, id)
      else leaves.push({ path, id, cell: toCell(value), parent, key })
    }
  }
  visit(metadata, '', '')
  return leaves
}
