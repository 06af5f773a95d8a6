import { invalidRequest } from './failure.ts'
import type { SearchError } from './search-error.ts'
import { describe, isRecord } from './values.ts'

const VECTOR_NAME = /vector|embedding|(?:^|_)(?:vec|emb|dense|sparse)(?:_|$)/i
/** A shorter list of fractions under an ordinary name may be a box, a colour or some prices. */
const SHORTEST_UNNAMED_VECTOR = 64

/** Checks a query vector, since clients send a typed array as an object and NaN as null. */
export function toPlainVector(vector: unknown, origin: string): number[] {
  if (!Array.isArray(vector) && !isTypedArray(vector)) {
    throw invalidRequest(`${origin} must be a list of numbers, but is ${describe(vector)}.`)
  }
  const values = Array.from<unknown>(vector)
  if (values.length === 0) throw invalidRequest(`${origin} is empty.`)
  return values.map((value, index) => {
    if (typeof value === 'number' && Number.isFinite(Math.fround(value))) return value
    const found = typeof value === 'number' ? value : describe(value)
    throw invalidRequest(
      `${origin} must be one flat list of finite 32-bit numbers, but item ${index} is ${found}.`,
    )
  })
}

/** Whether a stored field is a dense, binary, multi- or sparse vector. */
export function isStoredVector(name: string, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  if (isTypedArray(value)) return true
  if (isRecord(value)) {
    if (isNumbers(value.indices) && isNumbers(value.values)) return true
    return VECTOR_NAME.test(name) && Object.entries(value).every(isWeight)
  }
  const list = value as unknown[]
  if (VECTOR_NAME.test(name)) return isNumbers(list) || list.every(isNumbers)
  return list.length >= SHORTEST_UNNAMED_VECTOR && isNumbers(list) && !list.every(Number.isInteger)
}

function isWeight([index, weight]: [string, unknown]): boolean {
  return /^\d+$/.test(index) && typeof weight === 'number'
}

function isNumbers(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === 'number')
}

function isTypedArray(value: unknown): value is ArrayLike<unknown> {
  return ArrayBuffer.isView(value) && 'length' in value
}

/** The vector to search when the caller named none: there must be no choice. */
export function onlyVectorName(candidates: readonly string[]): string {
  const [name] = candidates
  if (name !== undefined && candidates.length === 1) return name
  if (name === undefined) {
    throw invalidRequest('The collection has no vector of this kind. Set `vectorName` or `native`.')
  }
  throw invalidRequest(`Set \`vectorName\` to the vector to search: ${candidates.join(', ')}.`)
}

export function unknownVectorName(name: string, known: readonly string[]): SearchError {
  const names = known.filter((other) => other !== '').join(', ') || 'no named vector'
  return invalidRequest(`The collection has no vector ${JSON.stringify(name)}. It has ${names}.`)
}
