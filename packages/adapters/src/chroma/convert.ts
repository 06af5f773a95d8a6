import type { Hit } from '@toonrag/core'
import { checkConvertOptions } from '../shared/check-options.ts'
import { failure } from '../shared/failure.ts'
import { invalidReply, onlyList, withValues } from '../shared/replies.ts'
import { type ConvertOptions, setUnderFreeName, toHit } from '../shared/to-hit.ts'
import { isRecord } from '../shared/values.ts'
import { diagnoseBody } from './errors.ts'

type Column<Cell> = readonly (Cell | null)[] | readonly (readonly (Cell | null)[] | null)[] | null

interface Columns {
  ids: readonly string[] | readonly (readonly string[])[]
  documents?: Column<string>
  metadatas?: Column<object>
  uris?: Column<string>
  distances?: Column<number>
  scores?: Column<number>
}

interface Row {
  id: string
  document?: string | null
  metadata?: object | null
  uri?: string | null
  distance?: number | null
  score?: number | null
}

/** What `query`, `get`, `peek` or `search` gives, its `rows()`, or the REST body. */
export type ChromaReply = Columns | readonly Row[] | readonly (readonly Row[])[]

const COLUMNS = {
  documents: 'document',
  metadatas: 'metadata',
  uris: 'uri',
  distances: 'distance',
  scores: 'score',
}
const ROW_KEYS = new Set(['id', 'embedding', ...Object.values(COLUMNS)])
/** Two steps of a 32-bit float at 1, which is how far 1 − cosine strays for an exact match. */
const ZERO_NOISE = 2 ** -22
const PAYLOAD_ADVICE = "If the record has any, include 'documents' and 'metadatas' in the call."

/** The hits of one Chroma search. The reply to several queries is an error. */
export function fromChroma(reply: ChromaReply, options: ConvertOptions = {}): Hit[] {
  return onlyList('Chroma', fromChromaBatch(reply, options))
}

/** A list of hits for each query in a Chroma reply. */
export function fromChromaBatch(reply: ChromaReply, options: ConvertOptions = {}): Hit[][] {
  checkConvertOptions('fromChroma', options)
  return rowLists(reply).map((list) => {
    const rows = list.map(checkRow)
    const hits = rows.map((row) => rowToHit(row, options))
    // The `scores` of `search` are distances too: lower is better.
    const distances = rows.map((row) => snapToZero(row.distance ?? row.score))
    return withValues(hits, distances, 'distance')
  })
}

function rowLists(reply: unknown): unknown[][] {
  if (Array.isArray(reply)) return reply.every(Array.isArray) ? reply : [reply]
  if (isRecord(reply) && typeof reply.error === 'string') {
    throw failure(diagnoseBody(reply), { database: 'Chroma', cause: reply })
  }
  if (!isRecord(reply) || !Array.isArray(reply.ids)) {
    throw invalidReply('Chroma', 'an object with `ids`', reply)
  }
  const { ids } = reply
  if (ids.length === 0 || !ids.every(Array.isArray)) return [toRows(ids, (name) => reply[name])]
  return ids.map((list, index) =>
    toRows(list, (name) => {
      const column = reply[name]
      return Array.isArray(column) ? column[index] : column
    }),
  )
}

function toRows(ids: unknown[], columnOf: (name: string) => unknown): unknown[] {
  const rows = ids.map((id): Record<string, unknown> => ({ id }))
  for (const [name, key] of Object.entries(COLUMNS)) {
    const column = columnOf(name) ?? []
    // A column that was not asked for is null on the wire, and empty in the client's result.
    if (!Array.isArray(column) || (column.length > 0 && column.length !== ids.length)) {
      throw invalidReply('Chroma', `${ids.length} \`${name}\`, one for each id`, column)
    }
    for (const [index, row] of rows.entries()) row[key] = column[index]
  }
  return rows
}

function checkRow(row: unknown): Row {
  const isRow =
    isRecord(row) &&
    typeof row.id === 'string' &&
    typeof (row.document ?? '') === 'string' &&
    isRecord(row.metadata ?? {}) &&
    Object.keys(row).every((key) => ROW_KEYS.has(key))
  if (!isRow) throw invalidReply('Chroma', 'a record with a string id, document and metadata', row)
  return row as unknown as Row
}

function rowToHit({ id, document, metadata, uri }: Row, { textField }: ConvertOptions): Hit {
  const fields = new Map(Object.entries(metadata ?? {}))
  if (uri != null && uri !== fields.get('uri')) setUnderFreeName(fields, 'uri', uri)
  return toHit(
    { id, fields, document: document ?? undefined },
    { textField, payloadAdvice: PAYLOAD_ADVICE },
  )
}

function snapToZero(distance: number | null | undefined): number | null | undefined {
  return typeof distance === 'number' && Math.abs(distance) <= ZERO_NOISE ? 0 : distance
}
