import { type Diagnosis, messageOf } from '../shared/failure.ts'
import { isRecord } from '../shared/values.ts'

/** The client's errors by name, since its classes are not imported, then the server's. */
const CODES = new Map<unknown, Diagnosis['code']>([
  ['ChromaConnectionError', 'unreachable'],
  ['ChromaAuthError', 'unauthorized'],
  ['ChromaForbiddenError', 'unauthorized'],
  ['ChromaNotFoundError', 'missing-collection'],
  ['ChromaRateLimitError', 'rate-limited'],
  ['ChromaQuotaExceededError', 'invalid-request'],
  ['ChromaClientError', 'invalid-request'],
  ['ChromaValueError', 'invalid-request'],
  ['AuthError', 'unauthorized'],
  ['NotFoundError', 'missing-collection'],
  ['InvalidArgumentError', 'invalid-request'],
])

export function diagnose(error: unknown): Diagnosis {
  const reason = messageOf(error).replace(/^Bad request to \S+ with status: /, '')
  // A connection that breaks while the body is being read is not wrapped by the client.
  if (reason === 'terminated') return { code: 'unreachable', reason: 'the reply was cut off' }
  return classify(isRecord(error) ? error.name : undefined, reason)
}

/** Reads a REST error body. */
export function diagnoseBody(body: Record<string, unknown>): Diagnosis {
  return classify(body.error, String(body.message ?? body.error))
}

function classify(name: unknown, reason: string): Diagnosis {
  if (/embedding with dimension|embedding dimension/i.test(reason)) {
    return { code: 'wrong-dimension', reason }
  }
  if (/^50[23]: /.test(reason)) return { code: 'unreachable', reason }
  if (/^504: /.test(reason)) return { code: 'timeout', reason }
  const code = CODES.get(name) ?? 'server-error'
  // The rest of the client's message is advice for browsers.
  return { code, reason: code === 'unreachable' ? reason.replace(/\. Make sure.*/, '') : reason }
}
