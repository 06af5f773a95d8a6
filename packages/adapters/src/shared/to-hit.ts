import type { Hit, Warning } from '@toonrag/core'
import {
  dropHaystackLinks,
  type Fields,
  liftMetadata,
  takeHaystackId,
  takeLlamaIndexText,
} from './frameworks.ts'
import { hasUnsafeInteger } from './numbers.ts'
import { isId, isRecord } from './values.ts'
import { isStoredVector } from './vectors.ts'

export interface ConvertOptions {
  /** The field that holds the text, dotted if it is nested. Default: the usual names are tried. */
  textField?: string
}

/** One record as a database gave it. */
export interface Stored {
  id: Hit['id']
  fields: Fields
  /** Text that the database keeps apart from the fields. */
  document?: string
}

export interface Reading extends ConvertOptions {
  /** How to make this database send the content. */
  payloadAdvice: string
}

/** A framework's own names come first, since its users may have metadata called `text`. */
const TEXT_FIELDS = [
  'langchain_text',
  'page_content',
  'pageContent',
  'text',
  'content',
  'chunk_text',
  'chunk',
  'passage',
  'body',
  'document',
]

/** Finds the text and the metadata in a record, whichever framework laid it out. Uses up `fields`. */
export function toHit(stored: Stored, reading: Reading): Hit {
  const { fields } = stored
  const id = takeHaystackId(fields) ?? stored.id
  const text = takeText(stored, reading.textField)
  dropHaystackLinks(fields)
  dropCopies(fields, id, text)
  const metadata = [...fields]
    .filter(([name, value]) => value !== undefined && !isStoredVector(name, value))
    // Chroma and Milvus shuffle the keys from one call to the next.
    .sort(([a], [b]) => (a < b ? -1 : 1))

  const hit: Hit = {}
  if (id !== undefined) hit.id = id
  if (text !== undefined) hit.text = text
  if (metadata.length > 0) hit.metadata = Object.fromEntries(metadata)

  if (text === undefined && !hit.metadata) {
    const message = `A hit came with neither text nor metadata. ${reading.payloadAdvice}`
    warn(hit, { code: 'no-payload', message })
  } else if (text === undefined && reading.textField !== undefined) {
    const message = `A hit has no text in ${JSON.stringify(reading.textField)}. Check \`textField\`.`
    warn(hit, { code: 'no-text', message })
  }
  if (hasUnsafeInteger(id)) warn(hit, roundedInteger('An id'))
  for (const [name, value] of metadata) {
    if (hasUnsafeInteger(value)) warn(hit, roundedInteger(`A value in ${JSON.stringify(name)}`))
  }
  return hit
}

export function warn(hit: Hit, warning: Warning): void {
  hit.warnings = [...(hit.warnings ?? []), warning]
}

function roundedInteger(subject: string): Warning {
  return {
    code: 'rounded-integer',
    message: `${subject} is past 2^53, so its last digits may have been rounded away when the reply was parsed. Store such integers as strings.`,
  }
}

/** Takes the text out of the fields and flattens what remains. */
function takeText({ fields, document }: Stored, textField: string | undefined): string | undefined {
  if (textField === undefined) {
    // Chosen before lifting, so that `metadata.text` cannot pass for the text beside it.
    const outer = guessTextField(fields)
    liftMetadata(fields)
    const known = takeLlamaIndexText(fields)
    if (document || known) return document || known
    const name = outer ?? guessTextField(fields)
    return (name === undefined ? undefined : takeString(fields, name)) ?? document
  }
  const outer = takeString(fields, textField)
  liftMetadata(fields)
  const displaced = takeLlamaIndexText(fields) ?? document
  const text = outer ?? takeString(fields, textField)
  if (displaced && displaced !== text) setUnderFreeName(fields, 'document', displaced)
  return text
}

function guessTextField(fields: Fields): string | undefined {
  const names = TEXT_FIELDS.filter((name) => typeof fields.get(name) === 'string')
  return names.find((name) => fields.get(name) !== '') ?? names[0]
}

/** Removes and returns the string at a dotted path, copying the reply's objects on the way. */
function takeString(fields: Fields, path: string): string | undefined {
  const value = fields.get(path)
  if (typeof value === 'string') {
    fields.delete(path)
    return value
  }
  const [head = '', ...rest] = path.split('.')
  const parent = fields.get(head)
  if (rest.length === 0 || !isRecord(parent)) return undefined
  const children: Fields = new Map(Object.entries(parent))
  const text = takeString(children, rest.join('.'))
  if (text === undefined) return undefined
  if (children.size === 0) fields.delete(head)
  else fields.set(head, Object.fromEntries(children))
  return text
}

export function setUnderFreeName(fields: Fields, name: string, value: unknown): void {
  let free = name
  for (let suffix = 2; fields.has(free); suffix++) free = `${name}_${suffix}`
  fields.set(free, value)
}

/** A copy of the text costs tokens, and a copy of the id keeps neighbouring chunks from merging. */
function dropCopies(fields: Fields, id: Hit['id'], text: string | undefined): void {
  for (const name of TEXT_FIELDS) {
    if (fields.get(name) === text) fields.delete(name)
  }
  for (const name of ['id', '_id', 'chunk_id', 'chunkId']) {
    const copy = fields.get(name)
    if (id !== undefined && isId(copy) && String(copy) === String(id)) fields.delete(name)
  }
}
