import { HASH, HYPHEN, isDigit, PLUS, SPACE } from './char-codes.ts'
import type { RawString } from './raw-string.ts'
import { refuseLoneSurrogate } from './surrogates.ts'
import type { Delimiter, JsonPrimitive } from './types.ts'

/* eslint-disable no-control-regex -- control characters are what these look for */
const NEEDS_ESCAPE = /["\\\x00-\x1f]/g
const UNSAFE_WITH_COMMA = /[,:"\\[\]{}\x00-\x1f]/
const UNSAFE_WITH_PIPE = /[|:"\\[\]{}\x00-\x1f]/
const UNSAFE_WITH_TAB = /[:"\\[\]{}\x00-\x1f]/
/* eslint-enable no-control-regex */
const LOOKS_NUMERIC = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i
const BARE_KEY = /^[A-Za-z_][\w.]*$/

/** One value or cell, exactly as `encode` writes it. */
export function writePrimitive(value: JsonPrimitive | RawString, delimiter: Delimiter): string {
  if (typeof value === 'string') return writeString(value, needsQuotes(value, delimiter))
  // JavaScript prints numbers in the format's own canonical form, -0 and the exponents included.
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null'
  if (typeof value === 'boolean') return value ? 'true' : 'false'
  return value === null ? 'null' : value.value
}

/** A key or a field name, exactly as `encode` writes it. */
export function writeKey(key: string): string {
  return BARE_KEY.test(key) ? key : writeString(key, true)
}

/** Escapes text for use between double quotes, which it does not add. */
export function escapeString(value: string): string {
  let escaped = ''
  let from = 0
  // Stepping with test() makes no match objects and no callbacks, unlike replace().
  NEEDS_ESCAPE.lastIndex = 0
  while (NEEDS_ESCAPE.test(value)) {
    const index = NEEDS_ESCAPE.lastIndex - 1
    escaped += value.slice(from, index) + escapeCharacter(value.charAt(index))
    from = index + 1
  }
  return escaped + value.slice(from)
}

export function needsQuotes(text: string, delimiter: Delimiter): boolean {
  if (isAmbiguous(text)) return true
  if (delimiter === ',') return UNSAFE_WITH_COMMA.test(text)
  return delimiter === '|' ? UNSAFE_WITH_PIPE.test(text) : UNSAFE_WITH_TAB.test(text)
}

function writeString(text: string, isQuoted: boolean): string {
  refuseLoneSurrogate(text)
  return isQuoted ? `"${escapeString(text)}"` : text
}

/** Whether the bare text would be trimmed, or read as another type, a list item or a comment. */
function isAmbiguous(text: string): boolean {
  if (text === '') return true
  const first = text.charCodeAt(0)
  if (first === SPACE || first === HYPHEN || first === HASH) return true
  if (text.charCodeAt(text.length - 1) === SPACE) return true
  if (isDigit(first) || first === PLUS) return LOOKS_NUMERIC.test(text)
  return text === 'true' || text === 'false' || text === 'null'
}

function escapeCharacter(character: string): string {
  switch (character) {
    case '\n':
      return '\\n'
    case '"':
      return '\\"'
    case '\\':
      return '\\\\'
    case '\t':
      return '\\t'
    case '\r':
      return '\\r'
    default:
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  }
}
