import jsonc from 'jsonc-parser'
import { CliError, inputError } from '../errors.ts'
import { exactNumber } from '../values.ts'
import type { Reading } from './read.ts'
import { SkippedLines } from './skipped-lines.ts'

/** A number that `JSON.parse` might round to another integer, or to Infinity. */
const RISKY_NUMBER = /(?:^|[\s:,[])-?(?:\d{16}|[\d.]+[eE]\+?\d{3})/

export function readJson(text: string, { name }: Pick<Reading, 'name'>): unknown {
  return parse(text, name, 1)
}

export function readNdjson(text: string, { name, note, skipInvalid }: Reading): unknown[] {
  const records: unknown[] = []
  const skipped = new SkippedLines()
  for (const [index, line] of text.split('\n').entries()) {
    if (line.trim() === '') continue
    try {
      records.push(parse(line.trim(), name, index + 1))
    } catch (error) {
      if (!skipInvalid || !(error instanceof CliError)) throw error
      skipped.add(index + 1)
    }
  }
  skipped.tell(note)
  return records
}

function parse(text: string, name: string, firstLine: number): unknown {
  try {
    if (!RISKY_NUMBER.test(text)) return JSON.parse(text)
  } catch {
    // The slower parser takes comments and trailing commas, and knows the line of a fault.
  }
  const errors: jsonc.ParseError[] = []
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true })

  function fault(offset: number, message: string): CliError {
    const lines = text.slice(0, offset).split('\n')
    const column = lines.at(-1)!.length + 1
    return inputError(name, firstLine + lines.length - 1, `${message} at column ${column}.`)
  }

  function valueOf({ type, value, children = [], offset, length }: jsonc.Node): unknown {
    if (type === 'array') return children.map(valueOf)
    if (type === 'object') {
      return Object.fromEntries(children.map(({ children = [] }) => children.map(valueOf)))
    }
    if (type !== 'number') return value
    const number = exactNumber(text.slice(offset, offset + length))
    if (typeof number === 'bigint' || Number.isFinite(number)) return number
    throw fault(offset, 'A number is too large')
  }

  const [error] = errors
  if (!error) return valueOf(tree!)
  const words = jsonc.printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&')
  throw fault(error.offset, `The JSON is not valid: ${words.toLowerCase()}`)
}
