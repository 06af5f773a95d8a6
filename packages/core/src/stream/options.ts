import type { Warning } from '../hit.ts'
import { describe, resolveEncodeOptions } from '../toon/options.ts'
import type { BigIntJsonValue, Delimiter } from '../toon/types.ts'
import type { NdjsonError } from './errors.ts'

export interface NdjsonOptions {
  /** Default: a comma. */
  delimiter?: Delimiter
  /** Spaces for each level. Default: 2. */
  indentSize?: number
  /**
   * Whether a key that a record lacks is written as `null`, to keep the table. With `false`, such
   * records become a list, which decodes to exactly what was given. Default: `true`.
   */
  fill?: boolean
  /** Changes each record. It is called twice for each, and must give the same JSON both times. */
  map?: (record: BigIntJsonValue) => unknown
  /** Given this, a bad line is passed to it once and skipped. Without it, the line is thrown. */
  onInvalid?: (error: NdjsonError) => void
  /** Told when keys are `filled`, or the records are `not-a-table`; once for each code. */
  onWarning?: (warning: Warning) => void
  /** Default: 16 MiB. */
  maxLineBytes?: number
}

export interface NdjsonBatchOptions extends NdjsonOptions {
  /** The most records in a batch. Default: 1,000. */
  batchSize?: number
  /** Milliseconds that a record may wait for its batch to fill, or `Infinity`. Default: 1,000. */
  maxWait?: number
}

export interface ToJsonOptions {
  /** Writes a line for each item of the root array, or of the batches of a live stream. */
  ndjson?: boolean
  /** Writes only what is under this key of the root object. */
  key?: string
  /** Spaces for each level of the JSON. Default: 0, for compact JSON. */
  space?: number
  /** Spaces for each level of the TOON. Default: 2. */
  indentSize?: number
  /** As for `decode`. Default: `true`. */
  strict?: boolean
  /** Default: 16 MiB. */
  maxLineBytes?: number
}

export interface Settings extends NdjsonOptions {
  delimiter: Delimiter
  indentSize: number
  fill: boolean
  maxLineBytes: number
}

export const MAX_LINE_BYTES: number = 16 * 2 ** 20

type Rule = [expected: string, accepts: (value: unknown) => boolean]

const isAtLeast = (least: number, value: unknown): boolean =>
  Number.isSafeInteger(value) && (value as number) >= least
const count: Rule = ['a whole number of 1 or more', (value) => isAtLeast(1, value)]
const flag: Rule = ['true or false', (value) => typeof value === 'boolean']
const callback: Rule = ['a function', (value) => typeof value === 'function']
const text: Rule = ['a string', (value) => typeof value === 'string']

const NDJSON_RULES = {
  delimiter: text,
  indentSize: count,
  fill: flag,
  map: callback,
  onInvalid: callback,
  onWarning: callback,
  maxLineBytes: count,
}

const RULES: Record<'ndjson' | 'batches' | 'json', Record<string, Rule>> = {
  ndjson: NDJSON_RULES,
  batches: {
    ...NDJSON_RULES,
    batchSize: count,
    maxWait: [
      'from 0 to 2147483647 milliseconds, or Infinity',
      (value) => value === Infinity || (isAtLeast(0, value) && (value as number) < 2 ** 31),
    ],
  },
  json: {
    ndjson: flag,
    key: text,
    space: ['from 0 to 10', (value) => isAtLeast(0, value) && (value as number) <= 10],
    indentSize: count,
    strict: flag,
    maxLineBytes: count,
  },
}

/** Unknown names are refused: a misspelt `map` must not let through what it was to remove. */
export function checkOptions(options: object, kind: keyof typeof RULES): void {
  const rules = RULES[kind]
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ')
      throw new TypeError(`Unknown option ${describe(name)}. The options are ${known}.`)
    }
    const [expected, accepts] = rules[name]!
    if (accepts(value)) continue
    throw new TypeError(`The option ${name} must be ${expected}, but is ${describe(value)}.`)
  }
}

export function settingsOf(options: NdjsonOptions): Settings {
  const { delimiter, indentSize } = resolveEncodeOptions(options)
  const { fill = true, maxLineBytes = MAX_LINE_BYTES } = options
  return { ...options, delimiter, indentSize, fill, maxLineBytes }
}
