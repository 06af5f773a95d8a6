import type { Piece } from '../layout/rows.ts'

/** A line this long was wrapped by an editor or a PDF reader, unless the next starts something new. */
const MIN_WRAPPED_LINE = 40
/** Past this, a line is a paragraph whatever marks it holds. */
const MAX_RECORD_LENGTH = 600

const FENCE = /^\s*(?:```|~~~)/
const OPENS_BLOCK = /^\s*(?:[-*+•]\s|#|\d{1,3}[.)]\s)/
/** Markdown, tab-separated, or comma-separated with no space after the commas. */
const TABLE_ROW = /^\s*\||\S \| |\S\t|^(?!.*[a-z], [a-z])(?=.*(?:[A-Za-z"],\S|,[A-Za-z"])).*,\S.*,/
const LOG_LINE =
  /^\[?(?:\d{4}[-/]\d\d[-/]\d\d|(?:\w{3} +\d+ )?\d\d:\d\d:\d\d|(?:\d{1,3}\.){3}\d|(?:DEBUG|INFO|WARN|ERROR)\b)/
const CODE = /[{}]\s*$|\);\s*$|^\s*[\w.]+ [+-]?= /
const INDENTED = /^(?: {4}|\t)/
const PLAIN_WORDS = /^[\p{L}\p{N}\s,.;'’"“”!?%-]+$/u

export function isTableRow(line: string): boolean {
  return line.length <= MAX_RECORD_LENGTH && TABLE_ROW.test(line)
}

/** Paragraphs, list items, headings, and single lines of code, of a log or of a table. */
export function blocksOf(text: string): Piece[] {
  const blocks: Piece[] = []
  let isFenced = false
  let prose = ''
  let start = 0
  for (const line of text.split('\n')) {
    const end = start + line.length
    const isFence = FENCE.test(line)
    if (isFence) isFenced = !isFenced
    const isLine = isFenced || isFence || standsAlone(line)
    const content = line.replace(/^\s*>/, '').trim()

    if (!isLine && continues(prose, content)) blocks.at(-1)!.end = end
    else if (line.trim() !== '') blocks.push({ start, end, isLine })
    prose = isLine || content.startsWith('#') ? '' : content
    start = end + 1
  }
  return blocks
}

function standsAlone(line: string): boolean {
  if (line.length > MAX_RECORD_LENGTH) return false
  if (isTableRow(line) || LOG_LINE.test(line) || CODE.test(line)) return true
  return INDENTED.test(line) && !(PLAIN_WORDS.test(line) && line.trim().split(' ').length > 3)
}

/** A cut inside a wrapped sentence could part "may not" from "keep pets". */
function continues(previous: string, line: string): boolean {
  if (previous === '' || line === '' || OPENS_BLOCK.test(line)) return false
  return previous.length >= MIN_WRAPPED_LINE || /^\p{Ll}/u.test(line)
}
