import { inputError } from '../errors.ts'
import type { DataFlags, Format } from '../flags/input.ts'
import type { Input } from '../io/input.ts'
import { type Note, noteAbout } from '../io/messages.ts'

/** What a reader needs besides the text. */
export interface Reading extends DataFlags {
  name: string
  note: Note
}

const MARKDOWN_FENCE = /^```\w*(\n[^]*\n)```\s*$/

type Reader = (text: string, reading: Reading) => unknown

const READERS: Record<Format, () => Promise<Reader>> = {
  json: async () => (await import('./json.ts')).readJson,
  ndjson: async () => (await import('./json.ts')).readNdjson,
  yaml: async () => (await import('./yaml.ts')).readYaml,
  csv: async () => (await import('./csv.ts')).readCsv,
  tonl: async () => (await import('./tonl.ts')).readTonl,
}

/** The whole input as a value, in which an integer too large for a number is a `bigint`. */
export async function readValue(input: Input, format: Format, flags: DataFlags): Promise<unknown> {
  const { name } = input
  // The lines of a fence are left blank, so that the others keep their numbers.
  const text = (await input.text()).replace(MARKDOWN_FENCE, '$1')
  if (format !== 'ndjson' && text.trim() === '') throw inputError(name, undefined, 'It is empty.')
  const read = await READERS[format]()
  const value = read(text, { ...flags, name, note: noteAbout(name) })
  if (flags.path === undefined) return value
  const { select } = await import('./select.ts')
  return select(value, flags.path)
}
