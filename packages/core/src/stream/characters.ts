import { BACKSLASH, isDigit, QUOTE, ZERO } from '../toon/char-codes.ts'

/** Returned in place of an index, a size or a code, for bytes that `JSON.parse` should judge. */
export const GIVE_UP = -1
const SLASH = 0x2f

/** The escapes that JSON and TOON spell alike: `\"`, `\\`, `\n`, `\r` and `\t`. */
export function isSharedEscape(byte: number): boolean {
  return byte === 0x6e || byte === QUOTE || byte === BACKSLASH || byte === 0x72 || byte === 0x74
}

export function sizeOfEscape(bytes: Uint8Array, at: number): number {
  if (isSharedEscape(bytes[at + 1]!) || bytes[at + 1] === SLASH) return 2
  const code = escapedCode(bytes, at)
  if (code === GIVE_UP) return GIVE_UP
  return code > 0xffff ? 12 : 6
}

/** The code point of a `\/` or `\u` escape. */
export function escapedCode(bytes: Uint8Array, at: number): number {
  if (bytes[at + 1] === SLASH) return SLASH
  const high = hexEscape(bytes, at)
  if (high < 0xd800 || high > 0xdfff) return high
  const low = hexEscape(bytes, at + 6)
  if (high > 0xdbff || low < 0xdc00 || low > 0xdfff) return GIVE_UP
  return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00)
}

function hexEscape(bytes: Uint8Array, at: number): number {
  if (bytes[at] !== BACKSLASH || bytes[at + 1] !== 0x75) return GIVE_UP
  let code = 0
  for (let index = at + 2; index < at + 6; index++) {
    const byte = bytes[index]!
    const letter = byte | 0x20
    if (isDigit(byte)) code = code * 16 + byte - ZERO
    else if (letter >= 0x61 && letter <= 0x66) code = code * 16 + letter - 0x61 + 10
    else return GIVE_UP
  }
  return code
}

/** The bytes in a well-formed UTF-8 character beyond ASCII. */
export function sizeOfCharacter(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!
  if (lead < 0xc2 || lead > 0xf4) return GIVE_UP
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  let code = lead & (0x7f >> size)
  for (let index = at + 1; index < at + size; index++) {
    if ((bytes[index]! & 0xc0) !== 0x80) return GIVE_UP
    code = (code << 6) | (bytes[index]! & 0x3f)
  }
  const isScalar = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
  return isScalar && sizeOfCode(code) === size ? size : GIVE_UP
}

/** Returns the index after the character. */
export function writeUtf8(code: number, bytes: Uint8Array, at: number): number {
  const size = sizeOfCode(code)
  let rest = code
  for (let index = at + size - 1; index > at; index--, rest >>= 6) {
    bytes[index] = 0x80 | (rest & 0x3f)
  }
  bytes[at] = size === 1 ? rest : (0xf00 >> size) | rest
  return at + size
}

function sizeOfCode(code: number): number {
  if (code < 0x800) return code < 0x80 ? 1 : 2
  return code < 0x10000 ? 3 : 4
}
