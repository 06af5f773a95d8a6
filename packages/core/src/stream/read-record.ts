import { MAX_BIGINT_DIGITS } from '../toon/constants.ts'
import { normalize } from '../toon/encoder/normalize.ts'
import { RawString } from '../toon/raw-string.ts'
import { setOwn } from '../toon/set-own.ts'
import { refuseLoneSurrogate } from '../toon/surrogates.ts'
import type { Tree } from '../toon/encoder/tree.ts'
import type { BigIntJsonValue } from '../toon/types.ts'
import { NdjsonError } from './errors.ts'
import { type Line, textOf, tooLong } from './lines.ts'
import type { Settings } from './options.ts'

const MAX_RECORD_DEPTH = 100
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
const LONG_INTEGER = /^(-?\d{16,})(?:\.0+)?$/

type Container = Record<string, unknown>

/** The record on a line, ready to write, or `undefined` for a blank line. */
export function readRecord(line: Line, { map, maxLineBytes }: Settings): Tree | undefined {
  if (line.isTooLong) throw new NdjsonError('line-too-long', line.number, tooLong(maxLineBytes))
  // This also takes off the byte-order marks that joining files leaves on later lines.
  const text = decode(line).trim()
  if (text === '') return undefined

  let record = parse(text, line.number)
  const isRounded = checked(line, () => inspect(record, 0))
  if (isRounded) record = checked(line, () => restoreIntegers(record, parseQuoted(text)))
  if (!map) return (isRounded ? withRawIntegers(record) : record) as Tree

  const mapped = map(record as BigIntJsonValue)
  return checked(line, () => {
    const tree = normalize(withRawIntegers(mapped))
    inspect(tree, 0)
    return tree
  })
}

function decode(line: Line): string {
  try {
    return textOf(line)
  } catch (cause) {
    throw new NdjsonError('invalid-utf8', line.number, 'The text is not UTF-8.', { cause })
  }
}

function parse(text: string, number: number): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    const position = /at position (\d+)/.exec((cause as Error).message)?.[1]
    const where = position === undefined ? '' : ` at column ${Number(position) + 1}`
    const message = `The JSON is not valid${where}. Each line must hold one whole value.`
    throw new NdjsonError('invalid-json', number, message, { cause })
  }
}

function checked<Result>({ number }: Line, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    throw new NdjsonError('invalid-value', number, (cause as Error).message, { cause })
  }
}

/** Refuses what could not be written later, and tells whether a number may have been rounded. */
function inspect(value: unknown, depth: number): boolean {
  if (typeof value === 'string') refuseLoneSurrogate(value)
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER
  if (typeof value !== 'object' || value === null) return false
  if (depth === MAX_RECORD_DEPTH) {
    throw new RangeError(`The record is nested more than ${MAX_RECORD_DEPTH} levels deep.`)
  }
  let isRounded = false
  if (Array.isArray(value)) {
    for (const item of value) isRounded = inspect(item, depth + 1) || isRounded
    return isRounded
  }
  for (const key of Object.keys(value)) {
    refuseLoneSurrogate(key)
    isRounded = inspect((value as Container)[key], depth + 1) || isRounded
  }
  return isRounded
}

/** Node 20 does not show a reviver the digits, so they come from a second reading, as strings. */
function parseQuoted(text: string): unknown {
  const quote = (token: string): string => token.replace(LONG_INTEGER, '"$1"')
  return JSON.parse(text.replace(STRING_OR_NUMBER, quote))
}

function restoreIntegers(value: unknown, quoted: unknown): unknown {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) {
    if (typeof quoted === 'string' && quoted.length <= MAX_BIGINT_DIGITS) return BigInt(quoted)
    if (!Number.isFinite(value)) throw new RangeError('A number is too large. Put it in quotes.')
  }
  if (typeof value !== 'object' || value === null) return value
  for (const [key, item] of Object.entries(value)) {
    const restored = restoreIntegers(item, (quoted as Container)[key])
    if (restored !== item) setOwn(value as Container, key, restored)
  }
  return value
}

/** The encoder would put a large `bigint` in quotes, and so change its type. */
function withRawIntegers(value: unknown): unknown {
  if (typeof value === 'bigint') return new RawString(String(value))
  if (Array.isArray(value)) return value.map(withRawIntegers)
  if (value == null || Object.getPrototypeOf(value) !== Object.prototype) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withRawIntegers(item)]),
  )
}
