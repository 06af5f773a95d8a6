import type { Hit } from '../hit.ts'

/**
 * An id alone does not name a hit, since two collections may both count from 1. Where the id or
 * the text is missing, the metadata must agree too.
 */
export function identityOf({ id, text, metadata }: Hit): string {
  const name = id == null ? null : String(id)
  if (name !== null && text != null) return JSON.stringify([name, text])
  return JSON.stringify([name, text, metadata ?? {}], inStableForm)
}

function inStableForm(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return { bigint: String(value) }
  if (value instanceof Map || value instanceof Set) return [...value]
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}
