import { isObject, type Plain, type PlainObject } from './plain.ts'

/** What LangChain, LlamaIndex, Haystack and Mastra write for their own use. */
const PLUMBING = new Set([
  'loc.lines',
  'locFrom',
  'locTo',
  'start_index',
  'startIndex',
  'start_char_idx',
  'end_char_idx',
  'startCharIdx',
  'endCharIdx',
  'split_id',
  'split_idx_start',
  '_split_overlap',
  '_node_content',
  '_node_type',
  '_collection_name',
  // Where the converters put the keys that a LlamaIndex node keeps from models.
  '_excluded',
])

/** Names that users give to their own fields too, each with the key that shows a framework did. */
const PLUMBING_BESIDE = new Map([
  ['doc_id', '_node_type'],
  ['document_id', '_node_type'],
  ['ref_doc_id', '_node_type'],
  ['source_id', 'split_id'],
  ['_id', '_collection_name'],
])

const TEXT_KEYS = new Set(['text', 'content', 'page_content', 'pageContent'])
const VECTOR_KEY = /(?:^|[^a-z])(?:vec|vector|emb|embedding)s?$|(?:Vector|Embedding)s?$/
const NUMBERS_AS_TEXT = /^\[[\d\s,.eE+-]+\]$/

export function isPlumbing(path: string, metadata: PlainObject, text: string): boolean {
  if (PLUMBING.has(path)) return true
  if (TEXT_KEYS.has(path)) return metadata[path] === text
  const witness = PLUMBING_BESIDE.get(path)
  return witness !== undefined && Object.hasOwn(metadata, witness)
}

/** Known by its name at any length, or by being longer than any list of numbers a reader wants. */
export function isVector(key: string, value: Plain): boolean {
  // A database with only scalar metadata gets its vectors as JSON.
  if (typeof value === 'string' && NUMBERS_AS_TEXT.test(value)) {
    return isVector(key, value.slice(1, -1).split(',').map(Number))
  }
  if (typeof value !== 'object' || value === null) return false
  if (VECTOR_KEY.test(key)) return holdsOnlyNumbers(value)
  if (isObject(value)) {
    const isSparse = Array.isArray(value.indices) && Array.isArray(value.values)
    return isSparse && holdsOnlyNumbers(value)
  }
  if (!holdsOnlyNumbers(value) || value.some(isObject)) return false
  const numbers = (value as unknown[]).flat(2)
  return numbers.length >= (numbers.every(Number.isInteger) ? 128 : 32)
}

function holdsOnlyNumbers(value: Plain): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'number'
  const items = Array.isArray(value) ? value : Object.values(value)
  // A NaN has become null by now.
  const filled = items.filter((item) => item !== null)
  return filled.length > 0 && filled.every(holdsOnlyNumbers)
}

export function isParentId(key: string): boolean {
  return key !== '_id' && PLUMBING_BESIDE.has(key)
}
