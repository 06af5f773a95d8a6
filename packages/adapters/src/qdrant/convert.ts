import type { Hit } from '@toonrag/core'
import { checkConvertOptions, measureOf } from '../shared/check-options.ts'
import { failure } from '../shared/failure.ts'
import { invalidReply, onlyList, withValues } from '../shared/replies.ts'
import { type ConvertOptions, setUnderFreeName, toHit } from '../shared/to-hit.ts'
import { isId, isRecord } from '../shared/values.ts'
import { diagnoseBody } from './errors.ts'
import { MEASURES, type Metric } from './metrics.ts'

interface Point {
  id: string | number | bigint
  score?: number
  payload?: Record<string, unknown> | null
}

type Result =
  | readonly Point[]
  | { points: readonly Point[] }
  | { groups: readonly { hits: readonly Point[] }[] }

/** What any `query*`, `search*`, `recommend*`, `scroll` or `retrieve` gives, or the REST body. */
export type QdrantReply =
  | Result
  | readonly Result[]
  | { result?: Result | readonly Result[] | Point | null; status?: unknown }

export interface QdrantConvertOptions extends ConvertOptions {
  /** Decides between `score` and `distance`. Default: numbers that rise are distances. */
  metric?: Metric
}

/** A point, and the record that its group looked up in another collection. */
interface Found {
  point: Point
  lookup?: unknown
}

const POINT_KEYS = new Set([
  'id',
  'version',
  'score',
  'payload',
  'vector',
  'shard_key',
  'order_value',
])
const PAYLOAD_ADVICE = 'If the point has a payload, pass `with_payload: true`.'

/** The hits of one Qdrant search, with groups one after another. A batch of several is an error. */
export function fromQdrant(reply: QdrantReply, options: QdrantConvertOptions = {}): Hit[] {
  return onlyList('Qdrant', fromQdrantBatch(reply, options))
}

/** A list of hits for each search in a Qdrant batch. */
export function fromQdrantBatch(reply: QdrantReply, options: QdrantConvertOptions = {}): Hit[][] {
  checkConvertOptions('fromQdrant', options, ['metric'])
  const measure = measureOf(options.metric, MEASURES)
  const result = unwrap(reply)
  const results: unknown[] = Array.isArray(result) && !result.some(isPoint) ? result : [result]
  return results.map(pointsOf).map((list) => {
    const hits = list.map((found) => foundToHit(found, options))
    const scores = list.map(({ point }) => point.score)
    return withValues(hits, scores, measure)
  })
}

/** Takes a REST body out of its envelope. */
function unwrap(reply: unknown): unknown {
  if (!isRecord(reply)) return reply
  if (isRecord(reply.status) && 'error' in reply.status) {
    throw failure(diagnoseBody(reply), { database: 'Qdrant', cause: reply })
  }
  if (!('result' in reply)) return reply
  return isPoint(reply.result) ? [reply.result] : reply.result
}

function pointsOf(result: unknown): Found[] {
  if (isRecord(result) && Array.isArray(result.groups)) return result.groups.flatMap(pointsOfGroup)
  const points = isRecord(result) ? result.points : result
  if (!Array.isArray(points))
    throw invalidReply('Qdrant', '`points`, `groups` or a list of points', result)
  return points.map((point) => ({ point: checkPoint(point) }))
}

function pointsOfGroup(group: unknown): Found[] {
  if (!isRecord(group) || !Array.isArray(group.hits)) {
    throw invalidReply('Qdrant', 'a group with `hits`', group)
  }
  const lookup = isRecord(group.lookup) ? group.lookup.payload : undefined
  return group.hits.map((point) => ({ point: checkPoint(point), lookup }))
}

/** Other keys are allowed beside `payload` or `version`, in case a later server adds some. */
function isPoint(value: unknown): value is Point {
  if (!isRecord(value) || !isId(value.id) || !isRecord(value.payload ?? {})) return false
  if ('payload' in value || 'version' in value) return true
  return Object.keys(value).every((key) => POINT_KEYS.has(key))
}

function checkPoint(value: unknown): Point {
  if (isPoint(value)) return value
  throw invalidReply('Qdrant', 'a point with an `id` and a `payload`', value)
}

function foundToHit({ point, lookup }: Found, { textField }: ConvertOptions): Hit {
  const fields = new Map(Object.entries(point.payload ?? {}))
  if (lookup != null) setUnderFreeName(fields, 'lookup', lookup)
  return toHit({ id: point.id, fields }, { textField, payloadAdvice: PAYLOAD_ADVICE })
}
