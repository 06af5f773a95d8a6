// Each function copies one JSON primitive to the output as TOON, straight from its bytes, and
// returns the index after it. On anything unusual or invalid it returns GIVE_UP, and the line goes
// to JSON.parse. No token takes a line feed, so none can run past the end of its line.
import { BACKSLASH, DOT, HASH, HYPHEN, isDigit, QUOTE, SPACE, ZERO } from '../toon/char-codes.ts'
import { EXACT_DIGITS } from '../toon/constants.ts'
import type { Delimiter } from '../toon/types.ts'
import { needsQuotes } from '../toon/write-primitive.ts'
import type { ByteBuffer } from './byte-buffer.ts'
import {
  escapedCode,
  GIVE_UP,
  isSharedEscape,
  sizeOfCharacter,
  sizeOfEscape,
  writeUtf8,
} from './characters.ts'

/** What a byte in a string means, as bits. */
const NOT_NUMERIC = 1
const FORCES_QUOTES = 2
const NEEDS_A_LOOK = 4

const LONGEST_NUMBER = 100
/** Past this many bytes, a call moves them faster than a loop. */
const LONGEST_LOOP = 24
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const NUMERIC_CHARACTER = /[\d.eE+-]/
const WORDS = ['true', 'false', 'null']

export interface Target {
  readonly output: ByteBuffer
  readonly delimiter: Delimiter
  readonly kinds: Uint8Array
  /** Whether values are only checked, so that what is written need not be right. */
  isDry: boolean
}

export function createTarget(output: ByteBuffer, delimiter: Delimiter): Target {
  const kinds = Uint8Array.from({ length: 256 }, (_, byte) => {
    if (byte < SPACE || byte > 0x7f || byte === QUOTE || byte === BACKSLASH) return NEEDS_A_LOOK
    const character = String.fromCharCode(byte)
    if (needsQuotes(`a${character}a`, delimiter)) return FORCES_QUOTES | NOT_NUMERIC
    return NUMERIC_CHARACTER.test(character) ? 0 : NOT_NUMERIC
  })
  return { output, delimiter, kinds, isDry: false }
}

export function copyPrimitive(bytes: Uint8Array, at: number, end: number, target: Target): number {
  const first = bytes[at]!
  if (first === QUOTE) {
    return target.isDry
      ? checkString(bytes, at + 1, target)
      : copyString(bytes, at + 1, end, target)
  }
  if (isDigit(first) || first === HYPHEN) return copyNumber(bytes, at, target)
  const word = wordAt(bytes, at)
  if (word === undefined) return GIVE_UP
  target.output.addAscii(word)
  return at + word.length
}

function wordAt(bytes: Uint8Array, at: number): string | undefined {
  for (const word of WORDS) {
    let length = 0
    while (length < word.length && bytes[at + length] === word.charCodeAt(length)) length++
    if (length === word.length) return word
  }
  return undefined
}

function copyNumber(bytes: Uint8Array, start: number, { output, kinds, isDry }: Target): number {
  const first = bytes[start] === HYPHEN ? start + 1 : start
  let at = first
  while (isDigit(bytes[at]!)) at++
  const wholeEnd = at
  if (bytes[at] === DOT) for (at++; isDigit(bytes[at]!);) at++
  const plainEnd = at
  while (kinds[bytes[at]!] === 0) at++
  if (wholeEnd === first || at - start > LONGEST_NUMBER) return GIVE_UP

  let isCanonical = at === plainEnd
  if (bytes[first] === ZERO && at > start + 1) {
    // Leaves out 007, -0, and fractions so small that they may take an exponent.
    isCanonical &&= bytes[first + 1] === DOT && bytes[first + 2] !== ZERO
  }
  if (at > wholeEnd) {
    isCanonical &&= bytes[at - 1] !== DOT
    isCanonical &&= isDry || (at - first <= EXACT_DIGITS && bytes[at - 1] !== ZERO)
  }
  if (isCanonical) {
    output.addFew(bytes, start, at)
    return at
  }
  const token = latin1(bytes, start, at)
  const number = Number(token)
  if (!JSON_NUMBER.test(token) || Math.abs(number) > Number.MAX_SAFE_INTEGER) return GIVE_UP
  output.addAscii(String(number))
  return at
}

function checkString(bytes: Uint8Array, start: number, { kinds }: Target): number {
  let at = start
  for (;;) {
    while (kinds[bytes[at]!] !== NEEDS_A_LOOK) at++
    if (bytes[at] === QUOTE) return at + 1
    const size = bytes[at] === BACKSLASH ? sizeOfEscape(bytes, at) : sizeOfCharacter(bytes, at)
    if (size === GIVE_UP) return GIVE_UP
    at += size
  }
}

function copyString(bytes: Uint8Array, start: number, end: number, target: Target): number {
  const { output, kinds, delimiter } = target
  output.reserve(end - start + 2)
  const out = output.bytes
  const opening = output.length
  let length = opening + 1
  let at = start
  let seen = 0

  for (;;) {
    let byte = bytes[at]!
    for (let kind = kinds[byte]!; kind !== NEEDS_A_LOOK; kind = kinds[byte]!) {
      seen |= kind
      out[length++] = byte
      byte = bytes[++at]!
    }
    if (byte === QUOTE) break
    if (byte !== BACKSLASH) {
      const size = sizeOfCharacter(bytes, at)
      if (size === GIVE_UP) return GIVE_UP
      seen |= NOT_NUMERIC
      for (const stop = at + size; at < stop;) out[length++] = bytes[at++]!
    } else if (isSharedEscape(bytes[at + 1]!)) {
      seen |= FORCES_QUOTES
      out[length++] = bytes[at++]!
      out[length++] = bytes[at++]!
    } else {
      const code = escapedCode(bytes, at)
      if (code === GIVE_UP || (code <= 0x7f && kinds[code] === NEEDS_A_LOOK)) return GIVE_UP
      seen |= code > 0x7f ? NOT_NUMERIC : kinds[code]!
      length = writeUtf8(code, out, length)
      at += sizeOfEscape(bytes, at)
    }
  }

  const isQuoted =
    (seen & FORCES_QUOTES) !== 0 ||
    (mayBeAmbiguous(out, opening + 1, length, seen) &&
      needsQuotes(latin1(out, opening + 1, length), delimiter))
  if (isQuoted) {
    out[opening] = QUOTE
    out[length] = QUOTE
    output.length = length + 1
  } else {
    if (length - opening > LONGEST_LOOP) out.copyWithin(opening, opening + 1, length)
    else for (let index = opening + 1; index < length; index++) out[index - 1] = out[index]!
    output.length = length - 1
  }
  return at + 1
}

/** Spares most strings the trip to `needsQuotes`, which has the last word. */
function mayBeAmbiguous(bytes: Uint8Array, start: number, end: number, seen: number): boolean {
  if ((seen & NOT_NUMERIC) === 0 || bytes[end - 1] === SPACE) return true
  const first = bytes[start]
  if (first === SPACE || first === HYPHEN || first === HASH) return true
  return end - start <= 5 && wordAt(bytes, start) !== undefined
}

function latin1(bytes: Uint8Array, start: number, end: number): string {
  let text = ''
  for (let index = start; index < end; index++) text += String.fromCharCode(bytes[index]!)
  return text
}
