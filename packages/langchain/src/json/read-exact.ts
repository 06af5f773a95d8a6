import { rawString } from '@toonrag/core'

/** Splits valid JSON into strings, brackets and bare words. Commas and colons say nothing more. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g
const NUMBER = /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i

/**
 * Parses JSON for the encoder, with big integers as their digits. Throws if the text is not JSON,
 * or says anything that the value would not.
 */
export function readExact(json: string): unknown {
  JSON.parse(json)
  const tokens = json.matchAll(TOKEN)
  const next = (): string => (tokens.next().value as RegExpExecArray)[0]

  function readValue(token: string): unknown {
    if (token === '[') return readArray()
    if (token === '{') return readObject()
    return NUMBER.test(token) ? readNumber(token) : JSON.parse(token)
  }

  function readArray(): unknown[] {
    const items: unknown[] = []
    for (let token = next(); token !== ']'; token = next()) items.push(readValue(token))
    return items
  }

  function readObject(): object {
    const entries: [string, unknown][] = []
    for (let token = next(); token !== '}'; token = next()) {
      entries.push([JSON.parse(token) as string, readValue(next())])
    }
    // An object keeps one of two equal keys, and sorts keys that are integers, such as ranked ids.
    const object = Object.fromEntries(entries)
    const keys = Object.keys(object)
    if (entries.every(([key], index) => key === keys[index])) return object
    throw new RangeError('An object would lose a key or the order of its keys.')
  }

  return readValue(next())
}

function readNumber(token: string): unknown {
  const value = Number(token)
  if (/^-?\d+$/.test(token) && !Number.isSafeInteger(value)) return rawString(token)
  const isWritable = Number.isFinite(value) && !Object.is(value, -0)
  if (isWritable && magnitudeOf(token) === magnitudeOf(String(value))) return value
  throw new RangeError('A number would be rounded, or lose its sign.')
}

/** One spelling for each value: `1.50`, `1.5` and `15e-1` all give `15e-1`. */
function magnitudeOf(number: string): string {
  const [, whole = '', fraction = '', exponent = '0'] = NUMBER.exec(number)!
  const digits = (whole + fraction).replace(/^0+/, '')
  let end = digits.length
  while (digits[end - 1] === '0') end--
  if (end === 0) return '0'
  return `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`
}
