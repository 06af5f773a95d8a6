import { isSurrogate, QUOTE } from '../char-codes.ts'
import { show } from '../errors.ts'
import { findClosingQuote, trimEnd } from './scan.ts'

const FOUR_HEX_DIGITS = /^[0-9a-f]{4}$/i

/** Reads a key or a field name, quoted or bare, from a range that starts with no space. */
export function readKey(text: string, start: number, end: number): string {
  const last = trimEnd(text, start, end)
  const isQuoted = start < last && text.charCodeAt(start) === QUOTE
  return isQuoted ? readQuoted(text, start, last) : text.slice(start, last)
}

/** Reads a trimmed token that starts with a quote. */
export function readQuoted(text: string, start: number, end: number): string {
  const close = findClosingQuote(text, start, end)
  if (close === end) {
    throw new SyntaxError('A quoted string is never closed. Add the closing quote on this line.')
  }
  if (close !== end - 1) {
    throw new SyntaxError(
      `${show(text.slice(close + 1, end))} follows a closing quote. Quote the whole text, and ` +
        'write each quote inside it as \\".',
    )
  }
  return unescape(text.slice(start + 1, close))
}

function unescape(body: string): string {
  let result = ''
  let from = 0
  for (let index = body.indexOf('\\'); index !== -1; index = body.indexOf('\\', from)) {
    const letter = body.charAt(index + 1)
    const isUnicode = letter === 'u'
    result += body.slice(from, index)
    result += isUnicode ? readUnicodeEscape(body.slice(index + 2, index + 6)) : readEscape(letter)
    from = index + (isUnicode ? 6 : 2)
  }
  return from === 0 ? body : result + body.slice(from)
}

function readEscape(letter: string): string {
  switch (letter) {
    case 'n':
      return '\n'
    case '"':
    case '\\':
      return letter
    case 't':
      return '\t'
    case 'r':
      return '\r'
    default:
      throw new SyntaxError(
        `A backslash stands before ${show(letter)}, but the only escapes are ` +
          '\\\\, \\", \\n, \\r, \\t and \\uXXXX. Write a backslash itself as \\\\.',
      )
  }
}

function readUnicodeEscape(digits: string): string {
  if (!FOUR_HEX_DIGITS.test(digits)) {
    throw new SyntaxError(`\\u needs four hex digits, but is followed by ${show(digits)}.`)
  }
  const code = Number.parseInt(digits, 16)
  if (isSurrogate(code)) {
    throw new SyntaxError(
      `\\u${digits} is a surrogate, which cannot be escaped. Write the character itself.`,
    )
  }
  return String.fromCharCode(code)
}
