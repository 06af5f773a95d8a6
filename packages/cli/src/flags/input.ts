import { Option } from 'commander'
import { wholeNumber } from './parsers.ts'

export const FORMATS = ['json', 'ndjson', 'yaml', 'csv', 'tonl'] as const
export type Format = (typeof FORMATS)[number]

const HIT_SOURCES = ['qdrant', 'chroma', 'milvus', 'langchain', 'records'] as const
export type HitSource = (typeof HIT_SOURCES)[number]

export interface CsvFlags {
  csvDelimiter?: string
  headerLine?: number
  decimal?: 'point' | 'comma'
  allText?: boolean
}

export interface DataFlags extends CsvFlags {
  from?: Format
  path?: string
  charset?: string
  skipInvalid?: boolean
}

export interface ReplyFlags {
  hitsFrom?: HitSource
  textField?: string
  pick?: number
}

export function charsetFlag(): Option {
  return new Option('--charset <name>', 'the encoding of a file that is neither UTF-8 nor UTF-16')
}

export function lineLimitFlag(): Option {
  return new Option('--max-line-bytes <n>', 'the longest line (default: 16 MiB)').argParser(
    wholeNumber(1),
  )
}

export function textFieldFlag(): Option {
  return new Option('--text-field <path>', 'the field with the text (default: the usual names)')
}

export function dataFlags(): Option[] {
  return [
    new Option('--from <format>', 'the format, if the name does not tell').choices(FORMATS),
    new Option('--path <jsonpath>', 'take only what this JSONPath selects'),
    charsetFlag(),
    new Option('--skip-invalid', 'NDJSON: skip and count bad lines'),
    new Option('--csv-delimiter <character>', 'CSV: what separates cells, or "tab"'),
    new Option('--header-line <n>', 'CSV: the line with the column names').argParser(
      wholeNumber(1),
    ),
    new Option('--decimal <mark>', 'CSV: the decimal mark').choices(['point', 'comma']),
    new Option('--all-text', 'CSV: read no cell as a number, a boolean or null'),
  ]
}

export function replyFlags(): Option[] {
  return [
    new Option('--hits-from <source>', 'what gave the hits, if misjudged').choices(HIT_SOURCES),
    textFieldFlag(),
    new Option('--pick <n>', 'which search of a batch reply, from 1').argParser(wholeNumber(1)),
  ]
}
