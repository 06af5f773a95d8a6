import { getSystemErrorMap } from 'node:util'

/** A failure whose message is ready for the user. */
export class CliError extends Error {
  override readonly name: string = 'CliError'
}

/** A fault in an input, told as `file:line: cause`. */
export function inputError(
  name: string,
  line: number | undefined,
  message: string,
  cause?: unknown,
): CliError {
  return new CliError(`${name}${line === undefined ? '' : `:${line}`}: ${message}`, { cause })
}

/** For the library's errors, which carry a `line` and start with it. Others pass unchanged. */
export function locate(name: string, error: unknown): unknown {
  if (!(error instanceof Error) || !['NdjsonError', 'ToonDecodeError'].includes(error.name)) {
    return error
  }
  const { line, code } = error as { line?: number; code?: string }
  let message = inFlagTerms(error.message.replace(/^Line \d+: /, ''))
  if (message === NOT_UTF8) message += ` ${CHARSET_ADVICE}`
  if (code === 'invalid-json') message += ' Add --skip-invalid, or --from json for one document.'
  return inputError(name, line, message, error)
}

export function fileError(action: 'read' | 'write', path: string, cause: unknown): CliError {
  const { errno = 0, message } = cause as NodeJS.ErrnoException
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message
  return new CliError(`Cannot ${action} ${path}: ${reason}.`, { cause })
}

export const NOT_UTF8 = 'The text is not UTF-8.'
export const CHARSET_ADVICE = 'Name its encoding, as in --charset windows-1252.'

/** How the library's messages spell an option, and the flag that sets it. */
const FLAGS = new Map([
  ['`fill: false`', '--no-fill'],
  ['`maxLineBytes`', '--max-line-bytes'],
  ['`key`', '--key'],
  ['`textField`', '--text-field'],
  ['`vectorName`', '--vector-name'],
  ['`vector`', '--vector'],
  ['`threshold`', '--threshold'],
  ['`timeout`', '--timeout'],
  ['`model`', '--model'],
  ['`encoding`', '--encoding'],
  ['`embed`', 'The embeddings request'],
  ['"fields"', '--fields'],
])

export function inFlagTerms(message: string): string {
  return message.replace(/`[\w: ]+`|"fields"/g, (name) => FLAGS.get(name) ?? name)
}

export function describeFailure(error: unknown): string {
  if (error instanceof CliError) return error.message
  if (!(error instanceof Error)) return String(error)
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return 'The input is nested too deeply, or contains itself.'
  }
  return inFlagTerms(error.message)
}
