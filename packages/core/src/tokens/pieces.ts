// An encoding first cuts text into pieces with a regular expression, and no token crosses a cut.
// These scanners make the same cuts in linear time, where the expressions are slow and overflow
// the stack on long runs. Each function quotes the part of the expression that it stands for.

import {
  CONTINUATION,
  LETTER,
  LOWER,
  NEWLINE,
  NUMBER,
  SYMBOL,
  UPPER,
  WHITESPACE,
} from './characters.ts'

/** Gives the end of the piece that begins at `start`. */
export type PieceScanner = (bytes: Uint8Array, classes: Uint8Array, start: number) => number

const SPACE = 0x20
const APOSTROPHE = 0x27
const SLASH = 0x2f
const LOWER_CASE_BIT = 0x20

export function o200kPieceEnd(bytes: Uint8Array, classes: Uint8Array, start: number): number {
  const word = wordStart(classes, start, UPPER | LOWER)
  if (word !== -1) return contractionEnd(bytes, casedWordEnd(classes, word))
  if (classes[start]! & NUMBER) return numberEnd(classes, start)

  // ` ?[^\s\p{L}\p{N}]+[\r\n/]*`
  let end = symbolsEnd(bytes, classes, start)
  if (end === -1) return whitespaceEnd(classes, start)
  while (classes[end]! & NEWLINE || bytes[end] === SLASH) end++
  return end
}

export function cl100kPieceEnd(bytes: Uint8Array, classes: Uint8Array, start: number): number {
  const contraction = contractionEnd(bytes, start)
  if (contraction > start) return contraction
  const word = wordStart(classes, start, LETTER)
  if (word !== -1) return runEnd(classes, word, LETTER)
  if (classes[start]! & NUMBER) return numberEnd(classes, start)

  // ` ?[^\s\p{L}\p{N}]+[\r\n]*`
  const end = symbolsEnd(bytes, classes, start)
  return end === -1 ? whitespaceEnd(classes, start) : runEnd(classes, end, NEWLINE)
}

/** `[^\r\n\p{L}\p{N}]?` before a word: where the word's own characters begin, or -1. */
function wordStart(classes: Uint8Array, start: number, wordClass: number): number {
  const first = classes[start]!
  if (first & wordClass) return start
  if (first & (NEWLINE | NUMBER)) return -1
  const second = characterEnd(classes, start)
  return classes[second]! & wordClass ? second : -1
}

/** `UPPER*LOWER+`, or failing that `UPPER+` */
function casedWordEnd(classes: Uint8Array, start: number): number {
  const headEnd = runEnd(classes, start, UPPER)
  if (classes[headEnd]! & LOWER) return runEnd(classes, headEnd, LOWER)
  // A caseless character is of both classes, so the head's last one can serve as the tail.
  return lastEnd(classes, start, headEnd, LOWER)
}

/** `('s|'t|'re|'ve|'m|'ll|'d)?`, in either case */
function contractionEnd(bytes: Uint8Array, start: number): number {
  if (bytes[start] !== APOSTROPHE) return start
  switch (lowerCaseAt(bytes, start + 1)) {
    case 's':
    case 't':
    case 'm':
    case 'd':
      return start + 2
    case 'r':
    case 'v':
      return lowerCaseAt(bytes, start + 2) === 'e' ? start + 3 : start
    case 'l':
      return lowerCaseAt(bytes, start + 2) === 'l' ? start + 3 : start
    default:
      return start
  }
}

/** `\p{N}{1,3}` */
function numberEnd(classes: Uint8Array, start: number): number {
  let end = start
  for (let digits = 0; digits < 3 && classes[end]! & NUMBER; digits++) {
    end = characterEnd(classes, end)
  }
  return end
}

/** ` ?[^\s\p{L}\p{N}]+`, or -1 */
function symbolsEnd(bytes: Uint8Array, classes: Uint8Array, start: number): number {
  const first = bytes[start] === SPACE ? start + 1 : start
  return classes[first]! & SYMBOL ? runEnd(classes, first, SYMBOL) : -1
}

/** `\s*[\r\n]+|\s+(?!\S)|\s+` */
function whitespaceEnd(classes: Uint8Array, start: number): number {
  const end = runEnd(classes, start, WHITESPACE)
  const lineEnd = lastEnd(classes, start, end, NEWLINE)
  if (classes[lineEnd - 1]! & NEWLINE || classes[end] === 0) return lineEnd
  // The last of several spaces belongs to what follows.
  let last = end - 1
  while (classes[last]! & CONTINUATION) last--
  return last > start ? last : end
}

function runEnd(classes: Uint8Array, start: number, kind: number): number {
  let end = start
  while (classes[end]! & kind) end++
  return end
}

/** The end of the range's last character of this kind, or the range's own end if it has none. */
function lastEnd(classes: Uint8Array, start: number, end: number, kind: number): number {
  for (let at = end; at > start; at--) {
    if (classes[at - 1]! & kind) return at
  }
  return end
}

function characterEnd(classes: Uint8Array, start: number): number {
  return runEnd(classes, start + 1, CONTINUATION)
}

function lowerCaseAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(bytes[at]! | LOWER_CASE_BIT)
}
