import type { Hit } from '@toonrag/core'
import type { Fields } from '../shared/frameworks.ts'
import { narrowFloat32 } from '../shared/numbers.ts'
import { type Measure, withValues } from '../shared/replies.ts'
import { setUnderFreeName, toHit } from '../shared/to-hit.ts'
import { isId, isRecord, parseIfJson } from '../shared/values.ts'

export type Row = Record<string, unknown>

export interface RowFormat {
  /** The key of the search's number. The rows of a `query` have none. */
  valueKey?: 'score' | 'distance'
  measure?: Measure
  textField?: string
  idField?: string
  /** Each field's type, or its elements' type, where the schema is known. */
  types?: ReadonlyMap<string, string>
}

const ID_FIELDS = ['langchain_primaryid', 'pk', 'id']
/** What a search adds to a row. Both repeat the row's own fields. */
const SEARCH_EXTRAS = ['highlight', 'group_by_field_values']
const PAYLOAD_ADVICE = 'List the fields that you need in `output_fields`.'
/** A 32-bit float that was widened prints about 17 digits, which few stored numbers do. */
const WIDENED_LENGTH = 15

export function rowsToHits(rows: readonly Row[], format: RowFormat): Hit[] {
  const hits = rows.map((row) => rowToHit(row, format))
  const { valueKey, measure } = format
  if (!valueKey) return hits
  const values = rows.map((row) => row[valueKey])
  return withValues(hits, values, measure)
}

function rowToHit(row: Row, { valueKey, textField, idField, types }: RowFormat): Hit {
  const fields: Fields = new Map(Object.entries(row))
  if (valueKey) {
    fields.delete(valueKey)
    for (const name of SEARCH_EXTRAS) {
      if (isRecord(fields.get(name)) && !types?.has(name)) fields.delete(name)
    }
  }
  const id = takeId(fields, idField)
  const isLangChainJs = fields.has('langchain_text')
  for (const [name, value] of fields) {
    const restored = types ? restore(value, types.get(name)) : guessFloat32(value)
    // That store writes objects as JSON strings.
    const isText = name === 'langchain_text' || name === textField
    fields.set(name, isLangChainJs && !isText ? parseIfJson(restored) : restored)
  }
  liftDynamicFields(fields)
  return toHit({ id, fields }, { textField, payloadAdvice: PAYLOAD_ADVICE })
}

function takeId(fields: Fields, idField: string | undefined): Hit['id'] {
  const name = idField ?? ID_FIELDS.find((candidate) => fields.has(candidate)) ?? 'id'
  const id = fields.get(name)
  if (!isId(id)) return undefined
  fields.delete(name)
  return id
}

function liftDynamicFields(fields: Fields): void {
  const dynamic = fields.get('$meta') ?? {}
  if (!isRecord(dynamic)) return
  fields.delete('$meta')
  for (const [name, value] of Object.entries(dynamic)) {
    if (fields.get(name) === undefined) fields.set(name, value)
    else if (fields.get(name) !== value) setUnderFreeName(fields, name, value)
  }
}

/** The client gives every Int64 as a string, and every Float widened to 64 bits. */
function restore(value: unknown, type: string | undefined): unknown {
  if (type !== 'Int64' && type !== 'Float') return value
  if (Array.isArray(value)) return value.map((item) => restore(item, type))
  if (type === 'Float') return typeof value === 'number' ? narrowFloat32(value) : value
  if (typeof value !== 'string') return value
  return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value)
}

function guessFloat32(value: unknown): unknown {
  const isWidened =
    typeof value === 'number' &&
    !Number.isInteger(value) &&
    Math.fround(value) === value &&
    String(value).length >= WIDENED_LENGTH
  return isWidened ? narrowFloat32(value) : value
}
