import { isRecord, parseIfJson } from './values.ts'

/** A stored record's fields. A Map, so that a key such as `__proto__` is only a key. */
export type Fields = Map<string, unknown>

const METADATA_HOLDERS = ['metadata', 'meta']
const HAYSTACK_FIELDS = ['id', 'score', 'blob', 'dataframe', 'embedding', 'sparse_embedding']
const LLAMAINDEX_FIELDS = ['_node_content', '_node_type', 'document_id', 'doc_id', 'ref_doc_id']
const LLAMAINDEX_OFFSETS = ['start_char_idx', 'end_char_idx', 'startCharIdx', 'endCharIdx']

/** Removes the fields of a whole Haystack document, and gives the id that Haystack knows it by. */
export function takeHaystackId(fields: Fields): string | undefined {
  const id = fields.get('id')
  if (typeof id !== 'string' || !isRecord(fields.get('meta'))) return undefined
  // A user's own record may have `id` and `meta` too, but hardly a `blob` or a SHA-256 for an id.
  if (!fields.has('content') || !(fields.has('blob') || /^[\da-f]{64}$/.test(id))) return undefined
  for (const name of HAYSTACK_FIELDS) fields.delete(name)
  return id
}

/** Haystack's splitter links each chunk to its parent and its neighbours by their hashes. */
export function dropHaystackLinks(fields: Fields): void {
  fields.delete('_split_overlap')
  if (fields.has('split_id')) fields.delete('source_id')
}

/** Moves nested metadata to the top. A key whose name is taken there stays where it is. */
export function liftMetadata(fields: Fields): void {
  for (const holder of METADATA_HOLDERS) {
    const nested = fields.get(holder)
    if (nested === null) fields.delete(holder)
    if (!isRecord(nested)) continue
    fields.delete(holder)
    const clashes: [string, unknown][] = []
    for (const [name, value] of Object.entries(nested)) {
      const isTaken = name === holder || (fields.has(name) && fields.get(name) !== value)
      if (isTaken) clashes.push([name, value])
      else fields.set(name, value)
    }
    if (clashes.length > 0) fields.set(holder, Object.fromEntries(clashes))
  }
}

/** Replaces LlamaIndex's serialised node with what only the node has, and gives its text. */
export function takeLlamaIndexText(fields: Fields): string | undefined {
  const node = parseIfJson(fields.get('_node_content'))
  if (!isRecord(node)) return undefined
  for (const name of LLAMAINDEX_FIELDS) fields.delete(name)

  // The copies beside the node win, since an update in the database changes only those.
  for (const [name, value] of Object.entries(isRecord(node.metadata) ? node.metadata : {})) {
    const isNullStoredAsBlank = value === null && fields.get(name) === ''
    if (!fields.has(name) || isNullStoredAsBlank) fields.set(name, value)
  }
  for (const name of LLAMAINDEX_OFFSETS) {
    if (typeof node[name] === 'number') fields.set(name, node[name])
  }
  setAside(fields, node.excluded_llm_metadata_keys ?? node.excludedLlmMetadataKeys)

  const text = node.text || (isRecord(node.text_resource) ? node.text_resource.text : undefined)
  return typeof text === 'string' && text !== '' ? text : undefined
}

/** What a node's owner keeps from models goes under a key that `pack` leaves out of the block. */
function setAside(fields: Fields, names: unknown): void {
  if (!Array.isArray(names)) return
  const excluded = [...fields].filter(([name]) => names.includes(name))
  for (const [name] of excluded) fields.delete(name)
  if (excluded.length > 0) fields.set('_excluded', Object.fromEntries(excluded))
}
