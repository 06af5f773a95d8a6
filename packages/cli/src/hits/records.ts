import { type ConvertOptions, fromQdrant } from '@toonrag/adapters/qdrant'
import type { Hit } from '@toonrag/core'
import { CliError } from '../errors.ts'
import { isRecord } from '../values.ts'

type Fields = Record<string, unknown>

/** A LangChain document of either language: plain, serialised, or paired with its score. */
export function isDocument(item: unknown): boolean {
  const fields = fieldsOfDocument(item)
  return typeof (fields?.pageContent ?? fields?.page_content) === 'string'
}

function fieldsOfDocument(item: unknown): Fields | undefined {
  const document: unknown = Array.isArray(item) && item.length === 2 ? item[0] : item
  if (!isRecord(document)) return undefined
  const fields = 'lc' in document && isRecord(document.kwargs) ? document.kwargs : document
  const { type, ...rest } = fields
  return type === 'Document' ? rest : fields
}

export function fromDocuments(items: unknown[], options: ConvertOptions): Hit[] {
  const hits = fromRecords(
    items.map((item) => fieldsOfDocument(item) ?? item),
    options,
  )
  // A pair does not say whether its number is a score or a distance, but the best hit is first.
  const numbers = items.map((item): unknown => (Array.isArray(item) ? item[1] : undefined))
  if (!numbers.every((number) => typeof number === 'number')) return hits
  const measure = numbers.at(-1)! > numbers[0]! ? 'distance' : 'score'
  return hits.map((hit, index) => ({ ...hit, [measure]: numbers[index] }))
}

export function fromRecords(items: unknown[], options: ConvertOptions): Hit[] {
  return items.map((item, index) => {
    if (typeof item === 'string') return { text: item }
    if (isRecord(item)) return fromRecord(item, options)
    throw new CliError(`Item ${index + 1} is neither a record nor a text, so it cannot be a hit.`)
  })
}

function fromRecord(record: Fields, options: ConvertOptions): Hit {
  const labels: Fields = {}
  const fields = new Map(Object.entries(record))
  const types = { id: ['string', 'number', 'bigint'], score: ['number'], distance: ['number'] }
  for (const [name, allowed] of Object.entries(types)) {
    const value = fields.get(name)
    if (allowed.includes(typeof value)) labels[name] = value
    if (value === null || name in labels) fields.delete(name)
  }
  // Milvus's Python client nests the fields.
  const entity = fields.size === 1 ? fields.get('entity') : undefined
  const payload = isRecord(entity) ? entity : Object.fromEntries(fields)

  // A payload is any record, and its converter knows where frameworks put text and vectors.
  const [converted] = fromQdrant([{ id: (labels.id as Hit['id']) ?? '', payload }], options)
  const { id, ...content } = converted!
  return { ...labels, ...content }
}
