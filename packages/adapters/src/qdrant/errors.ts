import { type Diagnosis, messageOf } from '../shared/failure.ts'
import { isRecord } from '../shared/values.ts'

const CODES = new Map<unknown, Diagnosis['code']>([
  [400, 'invalid-request'],
  [401, 'unauthorized'],
  [403, 'unauthorized'],
  [404, 'missing-collection'],
  [408, 'timeout'],
  [413, 'invalid-request'],
  [422, 'invalid-request'],
  [429, 'rate-limited'],
  [502, 'unreachable'],
  [503, 'unreachable'],
  [504, 'timeout'],
])

export function diagnose(error: unknown): Diagnosis {
  const reason = messageOf(error)
  if (!isRecord(error)) return { code: 'server-error', reason }
  if (error.name === 'QdrantClientTimeoutError') {
    return { code: 'timeout', reason: "the client's own timeout passed" }
  }
  if (error.name === 'QdrantClientResourceExhaustedError') return { code: 'rate-limited', reason }
  // An HTTP error's message is only the status text.
  if (typeof error.status === 'number') {
    return classify(reasonIn(error.data) ?? `${error.status} ${reason}`, error.status)
  }
  // `fetch` rejects with a TypeError whose cause is the network's.
  if (error.name === 'TypeError' && isRecord(error.cause)) {
    return { code: 'unreachable', reason: `${reason} (${error.cause.message || error.cause.code})` }
  }
  // Any other TypeError comes from building the request, as for a bigint on Node 20.
  return { code: error.name === 'TypeError' ? 'invalid-request' : 'server-error', reason }
}

/** Reads a REST error body. */
export function diagnoseBody(body: unknown): Diagnosis {
  return classify(reasonIn(body) ?? 'no reason was given')
}

function reasonIn(body: unknown): string | undefined {
  if (typeof body === 'string') return body.trim() || undefined
  if (!isRecord(body)) return undefined
  const reason = isRecord(body.status) ? body.status.error : body.error
  return typeof reason === 'string' ? reason : undefined
}

function classify(reason: string, status?: number): Diagnosis {
  if (/dimension error|expected dim/i.test(reason)) return { code: 'wrong-dimension', reason }
  if (/^Not found: Collection/i.test(reason)) return { code: 'missing-collection', reason }
  // A missing point or shard key is a 404 too.
  if (/^(?:Not found|Wrong input|Bad request)/.test(reason))
    return { code: 'invalid-request', reason }
  if (/^(?:Forbidden|Unauthorized)/.test(reason)) return { code: 'unauthorized', reason }
  if (/^Timeout|timed out/.test(reason)) return { code: 'timeout', reason }
  return { code: CODES.get(status) ?? 'server-error', reason }
}
