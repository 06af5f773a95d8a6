export type JsonPrimitive = string | number | boolean | null
export type JsonObject = { [key: string]: JsonValue }
export type JsonArray = JsonValue[] | readonly JsonValue[]
export type JsonValue = JsonPrimitive | JsonObject | JsonArray

/** What the decoders return under `bigInt: true`. */
export type BigIntJsonValue =
  JsonPrimitive | bigint | BigIntJsonValue[] | { [key: string]: BigIntJsonValue }

export type Delimiter = ',' | '\t' | '|'
export type DelimiterKey = 'comma' | 'tab' | 'pipe'

/**
 * Called for the root (with the key `''`) and then for each value inside what it returned.
 * Return the value to write, or `undefined` to leave it out. The root cannot be left out.
 */
export type EncodeReplacer = (
  key: string,
  value: JsonValue,
  path: readonly (string | number)[],
) => unknown

export interface EncodeOptions {
  /** Spaces for each level. Default: 2. */
  indentSize?: number
  /** The older name of `indentSize`, which wins when both are given. */
  indent?: number
  /** What separates cells and inline values. Default: a comma. */
  delimiter?: Delimiter
  /** Changes or drops values before they are written. */
  replacer?: EncodeReplacer
}

export interface DecodeOptions {
  /** Spaces for each level. Default: 2. */
  indentSize?: number
  /** The older name of `indentSize`, which wins when both are given. */
  indent?: number
  /** `false` forgives wrong counts, repeated keys, blank lines and uneven indents. Default: `true`. */
  strict?: boolean
  /** `true` reads integers outside the safe range as `bigint`. Default: `false`. */
  bigInt?: false
}

export interface BigIntDecodeOptions extends Omit<DecodeOptions, 'bigInt'> {
  /** `true` reads integers outside the safe range as `bigint`. */
  bigInt: boolean
}

export type DecodeStreamOptions = DecodeOptions

export interface ResolvedEncodeOptions {
  readonly indentSize: number
  readonly delimiter: Delimiter
  replacer?: EncodeReplacer
}

export interface ResolvedDecodeOptions {
  readonly indentSize: number
  readonly strict: boolean
}

/** One step of a streamed document. `length` is the count that the header declares. */
export type JsonStreamEvent =
  | { type: 'startObject' }
  | { type: 'endObject' }
  | { type: 'startArray'; length: number }
  | { type: 'endArray' }
  | { type: 'key'; key: string }
  | { type: 'primitive'; value: JsonPrimitive }

/** What the stream decoders yield under `bigInt: true`. */
export type BigIntJsonStreamEvent =
  | Exclude<JsonStreamEvent, { type: 'primitive' }>
  | { type: 'primitive'; value: JsonPrimitive | bigint }

/** A column of a table: a leaf that takes one cell, or a group of further columns. */
export interface Field {
  readonly name: string
  readonly group: readonly Field[] | undefined
}
