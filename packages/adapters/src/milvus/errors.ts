import { type Diagnosis, messageOf } from '../shared/failure.ts'
import { isRecord } from '../shared/values.ts'

const GRPC_CODES = new Map<unknown, Diagnosis['code']>([
  [1, 'unreachable'],
  [3, 'invalid-request'],
  [4, 'timeout'],
  [7, 'unauthorized'],
  [14, 'unreachable'],
  [16, 'unauthorized'],
])

/** A status has a number and, from older servers, a name. Either may be the only one set. */
const STATUS_CODES = new Map<unknown, Diagnosis['code']>([
  [8, 'rate-limited'],
  [100, 'missing-collection'],
  [101, 'invalid-request'],
  [200, 'invalid-request'],
  [700, 'invalid-request'],
  [800, 'missing-collection'],
  [1100, 'invalid-request'],
  [1400, 'unauthorized'],
  [1401, 'unauthorized'],
  [1800, 'unauthorized'],
  [1807, 'rate-limited'],
  [10001, 'timeout'],
  ['CollectionNotExists', 'missing-collection'],
  ['IllegalArgument', 'invalid-request'],
  ['IllegalDimension', 'wrong-dimension'],
  ['PermissionDenied', 'unauthorized'],
  ['RateLimit', 'rate-limited'],
])

/** What a reply's `status`, or a REST body, says went wrong, if anything did. */
export function diagnoseStatus(status: unknown): Diagnosis | undefined {
  if (!isRecord(status)) return undefined
  const { code = 0, error_code: name = 'Success' } = status
  // The first REST API said 200 for success. Elsewhere it is a missing partition.
  const isSuccess = code === 0 || (code === 200 && 'data' in status)
  if (isSuccess && (name === 'Success' || name === 0)) return undefined
  const reason = String(status.reason || status.message || `status ${code || name}`)
  return classify(reason, STATUS_CODES.get(code) ?? STATUS_CODES.get(name))
}

export function diagnose(error: unknown): Diagnosis {
  const reason = messageOf(error)
  if (!isRecord(error)) return { code: 'server-error', reason }
  const inStatus = diagnoseStatus(error.status)
  if (inStatus) return inStatus
  if (typeof error.code === 'number') return classify(reason, GRPC_CODES.get(error.code))
  if (isUnreadFailure(error)) {
    return { code: 'server-error', reason: `its client could not read the failure (${reason})` }
  }
  // The client's own checks throw plain errors.
  return classify(reason, /draining/.test(reason) ? 'unreachable' : 'invalid-request')
}

/** The client trips over some failed replies, and their reason is lost. */
export function isUnreadFailure(error: unknown): boolean {
  return error instanceof TypeError && /reading '(?:fields|scores|error_code)'/.test(error.message)
}

function classify(reason: string, code: Diagnosis['code'] = 'server-error'): Diagnosis {
  if (/dimension mismatch/i.test(reason)) return { code: 'wrong-dimension', reason }
  if (/collection not found|can't find collection/i.test(reason)) {
    return { code: 'missing-collection', reason }
  }
  if (/cannot parse expression|unexpected (?:token|character)/i.test(reason)) {
    return { code: 'invalid-request', reason }
  }
  return { code, reason }
}
