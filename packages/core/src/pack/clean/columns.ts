import type { Warning } from '../../hit.ts'
import type { ResolvedOptions } from '../resolve-options.ts'
import type { Leaf } from './cells.ts'

/** The columns that the layout writes itself. */
const OWN_COLUMNS = ['ref', 'doc', 'other', 'text']

export interface Columns {
  /** Column names by leaf id, in the order they are written. */
  names: Map<string, string>
  /** The paths at which no hit has a value. */
  empty: string[]
  warnings: Warning[]
}

/** Gives every path that has a value in some hit a name of its own, whatever the order of keys. */
export function nameColumns(leaves: Leaf[], { fields = [], show }: ResolvedOptions): Columns {
  const filled = new Map<string, string>()
  for (const { id, path, cell } of leaves) if (cell !== null && cell !== '') filled.set(id, path)

  const placeOf = (path: string): number => {
    const asked = fields.findIndex((field) => path === field || path.startsWith(`${field}.`))
    if (asked >= 0) return asked
    return fields.length + (path === 'title' ? 0 : 1)
  }
  const ordered = [...filled]
    .map(([id, path]) => ({ id, path, place: placeOf(path) }))
    .sort((a, b) => a.place - b.place || compare(a.path, b.path) || compare(a.id, b.id))

  const paths = new Set(filled.values())
  const taken = new Set<string>([...OWN_COLUMNS, ...show])
  const names = new Map<string, string>()
  const warnings: Warning[] = []
  for (const { id, path } of ordered) {
    let name = path
    while (taken.has(name) || (name !== path && paths.has(name))) name = `metadata.${name}`
    taken.add(name)
    names.set(id, name)
    if (name !== path) {
      const message = `The name "${path}" was taken, so that metadata is shown as "${name}".`
      warnings.push({ code: 'renamed-field', message })
    }
  }

  const empty = leaves.filter(({ id }) => !filled.has(id)).map(({ path }) => path)
  return { names, empty, warnings }
}

/** By code unit: `localeCompare` would give other bytes on another machine. */
export function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
