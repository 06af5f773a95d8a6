import { type ChromaReply, fromChromaBatch } from '@toonrag/adapters/chroma'
import { fromMilvusBatch, type MilvusReply } from '@toonrag/adapters/milvus'
import { fromQdrantBatch, type QdrantReply } from '@toonrag/adapters/qdrant'
import type { Hit } from '@toonrag/core'
import { CliError } from '../errors.ts'
import type { HitSource, ReplyFlags } from '../flags/input.ts'
import { isRecord } from '../values.ts'
import { fromDocuments, fromRecords, isDocument } from './records.ts'

export interface Recognised {
  source: HitSource
  hits: Hit[]
}

type Converter = (value: unknown, options: { textField?: string }) => Hit[][]

const CONVERTERS: Record<HitSource, Converter> = {
  qdrant: (value, options) => fromQdrantBatch(value as QdrantReply, options),
  chroma: (value, options) => fromChromaBatch(value as ChromaReply, options),
  milvus: (value, options) => fromMilvusBatch(value as MilvusReply, options),
  langchain: (value, options) => listsOf(value).map((list) => fromDocuments(list, options)),
  records: (value, options) => listsOf(value).map((list) => fromRecords(list, options)),
}

/** Where an application's own reply tends to keep its hits. */
const WRAPPERS = ['hits', 'documents', 'docs', 'context', 'results', 'matches', 'records', 'data']

/** Finds the hits in a database's reply, LangChain documents or plain records. */
export function recogniseHits(given: unknown, flags: ReplyFlags = {}): Recognised {
  const { hitsFrom, textField, pick } = flags
  const value = databaseOf(given) ? given : unwrap(given)
  const source = hitsFrom ?? databaseOf(value) ?? sourceOfItems(value)
  const lists = CONVERTERS[source](value, { textField })
  // An object with no text is more likely an error or an unknown envelope than one record.
  if (source === 'records' && isRecord(value) && lists[0]![0]!.text === undefined) throw noHits()

  if (pick === undefined && lists.length <= 1) return { source, hits: lists[0] ?? [] }
  const hits = pick === undefined ? undefined : lists[pick - 1]
  if (hits) return { source, hits }
  throw new CliError(`Choose one of the reply's searches with --pick, from 1 to ${lists.length}.`)
}

function noHits(): CliError {
  return new CliError(
    "Found no hits: expected a database's reply, or a list of documents or records. " +
      'If the list is nested, point to it with --path.',
  )
}

function databaseOf(value: unknown): HitSource | undefined {
  if (!isRecord(value)) return undefined
  const { ids, error, message, status, code, points, groups, result } = value
  if (Array.isArray(ids) || (typeof error === 'string' && typeof message === 'string'))
    return 'chroma'
  if (isRecord(status) && ('error_code' in status || 'code' in status)) return 'milvus'
  if (typeof code === 'number' && ('data' in value || 'message' in value)) return 'milvus'
  if (isRecord(status) && 'error' in status) return 'qdrant'
  if (typeof result === 'object' || Array.isArray(points) || Array.isArray(groups)) return 'qdrant'
  return undefined
}

function unwrap(value: unknown): unknown {
  if (!isRecord(value)) return value
  return WRAPPERS.map((key) => value[key]).find(Array.isArray) ?? value
}

function sourceOfItems(value: unknown): HitSource {
  const items = listsOf(value).flat()
  if (items.length === 0) return 'records'
  if (items.every(isDocument)) return 'langchain'
  return Array.isArray(value) && items.every(isQdrantItem) ? 'qdrant' : 'records'
}

function isQdrantItem(item: unknown): boolean {
  if (!isRecord(item)) return false
  if (!('id' in item)) return Array.isArray(item.points) && item.points.every(isQdrantItem)
  const keys = ['id', 'version', 'score', 'payload', 'vector', 'shard_key', 'order_value']
  const hasOnlyPointKeys = Object.keys(item).every((key) => keys.includes(key))
  return hasOnlyPointKeys && (isRecord(item.payload) || ('version' in item && 'score' in item))
}

/** One list of items for each search. */
function listsOf(value: unknown): unknown[][] {
  if (isRecord(value)) return [[value]]
  if (!Array.isArray(value)) throw noHits()
  const isBatch = value.length > 0 && value.every((item) => Array.isArray(item) && !isPair(item))
  return isBatch ? value : [value]
}

function isPair(item: unknown[]): boolean {
  return typeof item[1] === 'number' && isDocument(item)
}
