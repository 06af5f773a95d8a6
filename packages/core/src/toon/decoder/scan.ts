// The decoder never cuts lines out of its input. These work on the range from `start` up to `end`.
import { BACKSLASH, QUOTE, SPACE } from '../char-codes.ts'

/** The index of the first character that is not a space, or `end`. */
export function skipSpaces(text: string, start: number, end: number): number {
  let index = start
  while (index < end && text.charCodeAt(index) === SPACE) index++
  return index
}

/** Where the range ends without its trailing spaces. */
export function trimEnd(text: string, start: number, end: number): number {
  let index = end
  while (index > start && text.charCodeAt(index - 1) === SPACE) index--
  return index
}

/**
 * The index of the quote that closes the one at `open`, or `end`.
 * A search can overrun the line, but only as far as the next quote, so the total stays linear.
 */
export function findClosingQuote(text: string, open: number, end: number): number {
  let index = text.indexOf('"', open + 1)
  while (index !== -1 && index < end) {
    let backslashes = 0
    while (text.charCodeAt(index - 1 - backslashes) === BACKSLASH) backslashes++
    if (backslashes % 2 === 0) return index
    index = text.indexOf('"', index + 1)
  }
  return end
}

/** The index of the first `wanted` or `alsoWanted` that is outside quotes, or `end`. */
export function findUnquoted(
  text: string,
  start: number,
  end: number,
  wanted: number,
  alsoWanted: number = wanted,
): number {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === wanted || code === alsoWanted) return index
    if (code === QUOTE) index = findClosingQuote(text, index, end)
  }
  return end
}
