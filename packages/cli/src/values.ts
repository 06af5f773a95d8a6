import { randomUUID } from 'node:crypto'

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** A copy with each value that is neither an array nor a plain object changed. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change))
  if (!isRecord(value)) return change(value)
  const entries = Object.entries(value).map(([key, item]) => [key, mapLeaves(item, change)])
  return Object.fromEntries(entries)
}

/** A number where that is exact, and otherwise a `bigint`. */
export function exactInteger(digits: string | bigint): number | bigint {
  const number = Number(digits)
  return Number.isSafeInteger(number) ? number : BigInt(digits)
}

/** The same for any decimal: `9007199254740993.0` is an integer too. */
export function exactNumber(token: string): number | bigint {
  const digits = /^([-+]?\d+)(?:\.0*)?$/.exec(token)?.[1]
  return digits === undefined ? Number(token) : exactInteger(digits)
}

/** `JSON.stringify` that writes a `bigint` as a number with all of its digits. */
export function stringify(value: unknown, space?: number): string {
  try {
    return JSON.stringify(value, undefined, space)
  } catch {
    // Only a `bigint` needs the slow way below. Any other fault is met there again.
  }
  const marker = randomUUID()
  const mark = (_key: string, item: unknown): unknown =>
    typeof item === 'bigint' ? `${marker}${item}` : item
  return JSON.stringify(value, mark, space).replace(new RegExp(`"${marker}(-?\\d+)"`, 'g'), '$1')
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US')
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}
