import { extname } from 'node:path'
import { inputError } from '../errors.ts'
import { type DataFlags, type Format, FORMATS } from '../flags/input.ts'
import type { Input } from '../io/input.ts'
import { noteAbout } from '../io/messages.ts'

const EXTENSIONS = new Map<string, Format>([
  ['.json', 'json'],
  ['.jsonc', 'json'],
  ['.ndjson', 'ndjson'],
  ['.jsonl', 'ndjson'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.csv', 'csv'],
  ['.tsv', 'csv'],
  ['.tonl', 'tonl'],
])

const TOON_HEADER = /^[\w."]*\[\d+:?[\t|]?\](?:\{.*\})?:/m
const JSON_START = /^(?:[[{]|\/[/*])/
const YAML_START = /^(?:---|%YAML|- |[\w"'][^,;\t\n]*:(?: |$))/

export function formatOfName(name: string): Format | undefined {
  return EXTENSIONS.get(extname(name).toLowerCase())
}

/** By the flag, then by the name, then by the start of the text. */
export async function detectFormat(input: Input, flags: DataFlags): Promise<Format> {
  if (flags.from) return flags.from
  const named = formatOfName(input.name)
  // Exports named .json often hold a record on each line.
  if (named && named !== 'json') return named

  const head = (await input.head()).trim()
  const lines = head.split(/[\r\n]+/, 50).filter((line) => line.trim() !== '')
  const [first = ''] = lines
  if (isJson(first) && /^\s*[[{]/.test(lines[1] ?? '')) return 'ndjson'
  if (flags.skipInvalid && !isJson(head) && lines.some((line) => /^{/.test(line) && isJson(line))) {
    return 'ndjson'
  }
  if (named || head === '') return 'json'
  if (first.startsWith('#version')) return 'tonl'
  if (TOON_HEADER.test(lines.join('\n'))) {
    throw inputError(input.name, undefined, 'This looks like TOON. Read it with `toonrag decode`.')
  }
  if (JSON_START.test(first) || isJson(head)) return 'json'

  const guess = guessFormat(lines)
  if (!guess) {
    const message = `Its format is not clear. Add --from with one of ${FORMATS.join(', ')}.`
    throw inputError(input.name, undefined, message)
  }
  noteAbout(input.name)(`Read as ${guess.toUpperCase()}. If that is wrong, add --from.`)
  return guess
}

function guessFormat(lines: string[]): Format | undefined {
  if (YAML_START.test(lines.find((line) => !line.startsWith('#')) ?? '')) return 'yaml'
  const delimited = lines.filter((line) => /[,;\t|]/.test(line))
  return delimited.length > lines.length / 2 ? 'csv' : undefined
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
