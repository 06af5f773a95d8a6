import {
  DOT,
  HYPHEN,
  isDigit,
  LOWER_E,
  LOWER_F,
  LOWER_N,
  LOWER_T,
  QUOTE,
  UPPER_E,
  ZERO,
} from '../char-codes.ts'
import { EXACT_DIGITS, MAX_BIGINT_DIGITS } from '../constants.ts'
import type { JsonPrimitive } from '../types.ts'
import { readQuoted } from './read-string.ts'
import { findUnquoted, skipSpaces, trimEnd } from './scan.ts'

export type Primitive = JsonPrimitive | bigint

const WITH_EXPONENT = /^-?(?:0|[1-9]\d*)(?:\.\d+)?[eE][+-]?\d+$/

/** Reads a token that has no spaces around it. */
export function readPrimitive(
  text: string,
  start: number,
  end: number,
  bigInt: boolean,
): Primitive {
  if (start === end) return ''
  const first = text.charCodeAt(start)
  if (first === QUOTE) return readQuoted(text, start, end)
  if (isDigit(first) || first === HYPHEN) return readNumeric(text, start, end, bigInt)
  const token = text.slice(start, end)
  if (first === LOWER_T && token === 'true') return true
  if (first === LOWER_F && token === 'false') return false
  if (first === LOWER_N && token === 'null') return null
  return token
}

/** Splits a row or an inline array into the front of `cells`, and returns how many it found. */
export function readCells(
  text: string,
  start: number,
  end: number,
  delimiter: number,
  bigInt: boolean,
  cells: Primitive[],
): number {
  if (start === end) return 0
  let count = 0
  let from = start
  while (from <= end) {
    const cellStart = skipSpaces(text, from, end)
    const cellEnd = findUnquoted(text, cellStart, end, delimiter)
    cells[count++] = readPrimitive(text, cellStart, trimEnd(text, cellStart, cellEnd), bigInt)
    from = cellEnd + 1
  }
  return count
}

/**
 * Reads a token that starts like a number, and returns its text if it is not one. A short decimal
 * is worked out from its digits: they and the power of ten are exact, so one division rounds just
 * as `Number` would.
 */
function readNumeric(text: string, start: number, end: number, bigInt: boolean): Primitive {
  const isNegative = text.charCodeAt(start) === HYPHEN
  const first = isNegative ? start + 1 : start
  let digits = 0
  let scale = 1
  let dot = end
  for (let index = first; index < end; index++) {
    const code = text.charCodeAt(index)
    if (isDigit(code)) {
      digits = digits * 10 + (code - ZERO)
      if (index > dot) scale *= 10
    } else if (code === DOT && dot === end && index < end - 1) {
      dot = index
    } else {
      const token = text.slice(start, end)
      const isNumber = (code === LOWER_E || code === UPPER_E) && WITH_EXPONENT.test(token)
      return isNumber ? readDouble(token) : token
    }
  }
  const wholeDigits = dot - first
  const hasLeadingZero = wholeDigits > 1 && text.charCodeAt(first) === ZERO
  if (wholeDigits === 0 || hasLeadingZero) return text.slice(start, end)

  if (end - first > EXACT_DIGITS) {
    const token = text.slice(start, end)
    const isWhole = bigInt && !/[1-9]/.test(text.slice(dot, end))
    const isBig = isWhole && !Number.isSafeInteger(Number(token))
    return isBig ? readBigInt(text.slice(start, dot)) : readDouble(token)
  }
  const magnitude = scale === 1 ? digits : digits / scale
  // Subtracting from 0, unlike negating, never gives -0.
  return isNegative ? 0 - magnitude : magnitude
}

function readDouble(token: string): number | string {
  const value = Number(token)
  if (value === 0) return 0
  // Infinity is not JSON, so a number past the largest double keeps its text.
  return Number.isFinite(value) ? value : token
}

function readBigInt(token: string): bigint {
  const digits = token.startsWith('-') ? token.length - 1 : token.length
  if (digits <= MAX_BIGINT_DIGITS) return BigInt(token)
  throw new SyntaxError(
    `An integer has ${digits} digits, and the limit for a bigint is ${MAX_BIGINT_DIGITS}. ` +
      'Put it in quotes to read it as a string.',
  )
}
