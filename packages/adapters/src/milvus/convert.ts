import type { Hit } from '@toonrag/core'
import { checkConvertOptions, measureOf } from '../shared/check-options.ts'
import { failure } from '../shared/failure.ts'
import { invalidReply, onlyList } from '../shared/replies.ts'
import type { ConvertOptions } from '../shared/to-hit.ts'
import { isRecord } from '../shared/values.ts'
import { diagnoseStatus } from './errors.ts'
import { MEASURES, type Metric } from './metrics.ts'
import { type Row, type RowFormat, rowsToHits } from './rows.ts'

type Rows = readonly Row[] | readonly (readonly Row[])[]

/** What `search`, `hybridSearch`, `query` or `get` gives, an iterator's batch, or the REST body. */
export type MilvusReply =
  | Rows
  | { status: object; results: Rows }
  | { status: object; data: Rows }
  | { code: number; data?: Rows; message?: string; topks?: readonly number[] }

export interface MilvusConvertOptions extends ConvertOptions {
  /** Decides between `score` and `distance`. Default: numbers that rise are distances. */
  metric?: Metric
  /** The primary key. Default: `langchain_primaryid`, `pk` or `id`. */
  idField?: string
}

/** The hits of one Milvus search. A failure in `status` is thrown, as is a batch of several. */
export function fromMilvus(reply: MilvusReply, options: MilvusConvertOptions = {}): Hit[] {
  return onlyList('Milvus', fromMilvusBatch(reply, options))
}

/**
 * A list of hits for each vector of a Milvus search. When no vector found anything, the reply
 * does not say how many there were, and the result is `[]`.
 */
export function fromMilvusBatch(reply: MilvusReply, options: MilvusConvertOptions = {}): Hit[][] {
  checkConvertOptions('fromMilvus', options, ['metric', 'idField'])
  const { metric, textField, idField } = options
  return readReply(reply, { measure: measureOf(metric, MEASURES), textField, idField })
}

export function readReply(reply: unknown, format: RowFormat): Hit[][] {
  const { lists, valueKey } = unwrap(reply)
  return lists.map((list) => rowsToHits(list.map(checkRow), { ...format, valueKey }))
}

function unwrap(reply: unknown): { lists: unknown[][]; valueKey?: RowFormat['valueKey'] } {
  if (Array.isArray(reply)) {
    // A bare array has no envelope to know it by, and Qdrant's points would pass for rows.
    const point = reply.flat().find(isQdrantPoint)
    if (point) throw invalidReply('Milvus', 'flat rows', point)
    return { lists: toLists(reply), valueKey: keyInAll(reply, 'score') }
  }
  const expected = '`results` or `data`, beside `status` or `code`'
  if (!isRecord(reply)) throw invalidReply('Milvus', expected, reply)

  const isRest = typeof reply.code === 'number'
  const diagnosis = diagnoseStatus(isRest ? reply : reply.status)
  if (diagnosis) throw failure(diagnosis, { database: 'Milvus', cause: reply })

  const { results, data, topks } = reply
  if (isRecord(reply.status)) {
    if (Array.isArray(results)) return { lists: toLists(results), valueKey: 'score' }
    if (Array.isArray(data)) return { lists: toLists(data) }
  }
  if (!isRest || !Array.isArray(data)) throw invalidReply('Milvus', expected, reply)
  // REST calls the number `distance` whatever the metric.
  const lists = Array.isArray(topks) && topks.length > 1 ? split(data, topks) : toLists(data)
  return { lists, valueKey: keyInAll(data, 'distance') }
}

function isQdrantPoint(row: unknown): boolean {
  return isRecord(row) && typeof row.version === 'number' && isRecord(row.payload)
}

function toLists(rows: unknown[]): unknown[][] {
  return rows.every(Array.isArray) ? rows : [rows]
}

function keyInAll<Key extends string>(rows: unknown[], key: Key): Key | undefined {
  return rows.flat().every((row) => isRecord(row) && typeof row[key] === 'number') ? key : undefined
}

/** REST runs a batch's rows together, and gives each search's count in `topks`. */
function split(rows: unknown[], counts: unknown[]): unknown[][] {
  let end = 0
  const lists = counts.map((count) => rows.slice(end, (end += Number(count))))
  if (end !== rows.length)
    throw invalidReply('Milvus', `the ${end} rows that \`topks\` counts`, rows)
  return lists
}

function checkRow(row: unknown): Row {
  if (isRecord(row)) return row
  throw invalidReply('Milvus', 'a row', row)
}
