import { SearchError, type SearchErrorCode } from '@toonrag/adapters/qdrant'
import {
  BudgetTooSmallError,
  NdjsonError,
  PackError,
  ToonDecodeError,
  ToonEncodeError,
} from '@toonrag/core'
import { CliError, describeFailure } from '../errors.ts'
import { say } from '../io/messages.ts'

/** A failure as a caller is told it. The message may quote the caller, so it is never logged. */
export class Failure extends Error {
  override readonly name: string = 'Failure'
  readonly status: number
  readonly code: string
  /** Facts for a program, such as the least budget or the number of a line. */
  readonly details: Record<string, number> | undefined

  constructor(
    status: number,
    code: string,
    message: string,
    options: ErrorOptions & { details?: Record<string, number> } = {},
  ) {
    super(message, options)
    this.status = status
    this.code = code
    this.details = options.details
  }
}

const TRY_AGAIN = 'Try again later.'
const TELL_OPERATOR = "Tell the server's operator."

/** A database's own words can quote its address or the operator's filter, so these stand in. */
const SEARCH_FAILURES: Record<SearchErrorCode, [status: number, message: string]> = {
  'wrong-dimension': [400, 'The vector has another dimension than those of the collection.'],
  'missing-collection': [502, `The database has no such collection. ${TELL_OPERATOR}`],
  unauthorized: [502, `The database refused the server's credentials. ${TELL_OPERATOR}`],
  unreachable: [502, `The database could not be reached. ${TRY_AGAIN}`],
  timeout: [504, `The search took too long. ${TRY_AGAIN}`],
  aborted: [499, 'The search was cancelled.'],
  'rate-limited': [503, `The database is limiting requests. ${TRY_AGAIN}`],
  'embed-failed': [502, `The query could not be embedded. Shorten it, or try again later.`],
  'invalid-request': [502, `The database refused the search. ${TELL_OPERATOR}`],
  'invalid-reply': [502, `The database's reply could not be read. ${TELL_OPERATOR}`],
  'server-error': [502, `The database failed to search. ${TRY_AGAIN}`],
}

/** Translates any error for the caller, and logs those that are not the caller's doing. */
export function toFailure(cause: unknown): Failure {
  if (cause instanceof Failure) return cause
  if (cause instanceof SearchError) {
    const { code } = cause
    const [status, message] = SEARCH_FAILURES[code]
    if (status >= 500) say(`error: search: ${code}. "toonrag search" prints the reason.`)
    return new Failure(status, code, message, { cause })
  }
  if (cause instanceof BudgetTooSmallError) {
    const details = { minimum: cause.minimum }
    return new Failure(422, cause.code, cause.message, { cause, details })
  }
  if (cause instanceof PackError) {
    const status = cause.code === 'limit-exceeded' ? 413 : 400
    return new Failure(status, cause.code, cause.message, { cause })
  }
  if (cause instanceof NdjsonError) {
    const status = cause.code === 'line-too-long' ? 413 : 400
    const details = { line: cause.line }
    return new Failure(status, cause.code, describeFailure(cause), { cause, details })
  }
  if (isBadInput(cause)) return new Failure(400, 'invalid-input', describeFailure(cause), { cause })

  say(`error: ${traceOf(cause)}`)
  return new Failure(500, 'internal', `The server failed. ${TELL_OPERATOR}`, { cause })
}

function isBadInput(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes('call stack')
  return [CliError, ToonDecodeError, ToonEncodeError].some((kind) => error instanceof kind)
}

/** The kind and place of an error, without its message. */
function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown'
  const { name, message, stack = '' } = error
  const start = stack.indexOf(`${message}\n    at `)
  return start === -1 ? name : name + stack.slice(start + message.length)
}
