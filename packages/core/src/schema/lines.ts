import { ToonDecodeError } from '../toon/index.ts'

/** The lines of a reply from `start` up to `end`. */
export interface Region {
  start: number
  end: number
}

export function isBlank(line: string): boolean {
  return line.trim() === ''
}

/** Much JSON is valid TOON by accident, with braces and commas inside its keys and values. */
export function isJson(firstLine: string): boolean {
  return /^\s*(?:\{\s*(?:"|$)|\[\s*(?:[{["]|$))/.test(firstLine)
}

export function indentOf(line: string): number {
  return line.search(/[^ ]|$/)
}

export function faultAt(lines: readonly string[], index: number, message: string): ToonDecodeError {
  return new ToonDecodeError(message, { line: index + 1, source: lines[index] })
}
