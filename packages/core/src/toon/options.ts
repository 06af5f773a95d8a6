import { DEFAULT_DELIMITER, DELIMITERS, MAX_INDENT_SIZE } from './constants.ts'
import { show } from './errors.ts'
import type {
  BigIntDecodeOptions,
  DecodeOptions,
  EncodeOptions,
  ResolvedDecodeOptions,
  ResolvedEncodeOptions,
} from './types.ts'

export type AnyDecodeOptions = DecodeOptions | BigIntDecodeOptions

export interface ParserOptions extends ResolvedDecodeOptions {
  readonly bigInt: boolean
}

const REMOVED_OPTIONS = ['keyFolding', 'flattenDepth', 'expandPaths']

export function resolveEncodeOptions(options: EncodeOptions | undefined): ResolvedEncodeOptions {
  refuseRemovedOptions(options)
  const delimiter = options?.delimiter ?? DEFAULT_DELIMITER
  if (!Object.values(DELIMITERS).includes(delimiter)) {
    throw invalid('delimiter', '",", "\\t" or "|"', delimiter)
  }
  const replacer = options?.replacer ?? undefined
  if (replacer !== undefined && typeof replacer !== 'function') {
    throw invalid('replacer', 'a function', replacer)
  }
  return { indentSize: resolveIndentSize(options), delimiter, replacer }
}

export function resolveDecodeOptions(options: AnyDecodeOptions | undefined): ParserOptions {
  refuseRemovedOptions(options)
  const strict = options?.strict ?? true
  if (typeof strict !== 'boolean') throw invalid('strict', 'true or false', strict)
  const bigInt = options?.bigInt ?? false
  if (typeof bigInt !== 'boolean') throw invalid('bigInt', 'true or false', bigInt)
  return { indentSize: resolveIndentSize(options), strict, bigInt }
}

/** Names a wrong argument in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return show(value)
  if (typeof value === 'function') return 'a function'
  if (value instanceof Uint8Array) return 'bytes'
  if (Array.isArray(value)) return 'an array'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

function resolveIndentSize(options: EncodeOptions | AnyDecodeOptions | undefined): number {
  const size = options?.indentSize ?? options?.indent ?? 2
  if (Number.isInteger(size) && size >= 1 && size <= MAX_INDENT_SIZE) return size
  const name = options?.indentSize == null ? 'indent' : 'indentSize'
  throw invalid(name, `a whole number from 1 to ${MAX_INDENT_SIZE}`, size)
}

/** Ignoring one of these would give a program from TOON 3 another shape than it asked for. */
function refuseRemovedOptions(options: object | undefined): void {
  if (options == null) return
  for (const name of REMOVED_OPTIONS) {
    const value = (options as Record<string, unknown>)[name]
    if (!value || value === 'off') continue
    throw new TypeError(
      `The option ${name} left the TOON specification in 4.0, and a dot in a key is now plain ` +
        'text. Remove the option, and fold or expand the keys yourself if you need that.',
    )
  }
}

function invalid(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`The option ${name} must be ${expected}, but is ${describe(value)}.`)
}
