export type NdjsonErrorCode =
  'invalid-json' | 'invalid-utf8' | 'invalid-value' | 'line-too-long' | 'source-changed'

/** A line that cannot be converted. The message never quotes the line, which may be private. */
export class NdjsonError extends Error {
  override readonly name: string = 'NdjsonError'
  readonly code: NdjsonErrorCode
  /** Counted from 1, blank lines included. */
  readonly line: number

  constructor(code: NdjsonErrorCode, line: number, message: string, options?: ErrorOptions) {
    super(`Line ${line}: ${message}`, options)
    this.code = code
    this.line = line
  }
}
