import { codeAt, HASH, HYPHEN, isDigit, PLUS, SPACE } from './char-codes.ts'
import type { RawString } from './raw-string.ts'
import { refuseLoneSurrogate } from './surrogates.ts'
import type { Delimiter, JsonPrimitive } from './types.ts'

const ESCAPED = String.raw`"\\\x00-\x1f`
const STRUCTURAL = String.raw`:[\]{}`
const UNESCAPED_RUN = runWithout(ESCAPED)
const BARE_RUN_WITH_COMMA = runWithout(`${ESCAPED}${STRUCTURAL},`)
const BARE_RUN_WITH_PIPE = runWithout(`${ESCAPED}${STRUCTURAL}|`)
const BARE_RUN_WITH_TAB = runWithout(`${ESCAPED}${STRUCTURAL}`)
const LOOKS_NUMERIC = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i
const BARE_KEY = /^[A-Za-z_][\w.]*$/

/** Marks with 1 each ASCII code that forces no quotes, whatever the delimiter. */
export const BARE_ASCII: Uint8Array = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code)
  return endOfRun(BARE_RUN_WITH_COMMA, character, 0) & endOfRun(BARE_RUN_WITH_PIPE, character, 0)
})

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
  for (;;) {
    const end = endOfRun(UNESCAPED_RUN, value, from)
    if (end === value.length) return from === 0 ? value : escaped + value.slice(from)
    escaped += value.slice(from, end) + escapeCharacter(value.charAt(end))
    from = end + 1
  }
}

export function needsQuotes(text: string, delimiter: Delimiter): boolean {
  return isAmbiguous(text) || endOfRun(bareRunWith(delimiter), text, 0) < text.length
}

function writeString(text: string, isQuoted: boolean): string {
  refuseLoneSurrogate(text)
  return isQuoted ? `"${escapeString(text)}"` : text
}

/** Whether the bare text would be trimmed, or read as another type, a list item or a comment. */
export function isAmbiguous(text: string): boolean {
  const { length } = text
  if (length === 0) return true
  const first = codeAt(text, 0)
  if (first === SPACE || first === HYPHEN || first === HASH) return true
  if (codeAt(text, length - 1) === SPACE) return true
  if (isDigit(first) || first === PLUS) return LOOKS_NUMERIC.test(text)
  return length <= 5 && (text === 'true' || text === 'false' || text === 'null')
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

function bareRunWith(delimiter: Delimiter): RegExp {
  if (delimiter === ',') return BARE_RUN_WITH_COMMA
  return delimiter === '|' ? BARE_RUN_WITH_PIPE : BARE_RUN_WITH_TAB
}

/**
 * Matches what `[^characters]*` does, but eight characters to a step, which is twice as fast on
 * prose. The steps are capped so that no engine runs out of backtracking stack on a huge text.
 */
function runWithout(characters: string): RegExp {
  const other = `[^${characters}]`
  return new RegExp(`(?:${other.repeat(8)}){0,1024}${other}*`, 'y')
}

function endOfRun(run: RegExp, text: string, from: number): number {
  run.lastIndex = from
  run.test(text)
  return run.lastIndex
}
