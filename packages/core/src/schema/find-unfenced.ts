import { faultAt, indentOf, isBlank, isJson, type Region } from './lines.ts'

// With no fence, only what is plainly prose is passed over. A line that might be data goes to the
// decoder, which either reads it or names it in an error.

const FIELD = /^ *(?:[\p{L}\p{N}_$][\p{L}\p{N}_$.-]*|"[^"]*"):(?: |$)/u
const HEADER = /\[[\dN]*:?[|\t]?\](?:\{|:)/
const LONE_VALUE = /^(?:-?\d[\d.eE+-]*|true|false|null|\[\]|".*")$/
/** Such as "Answer:". */
const LABEL = /^\p{Lu}\p{L}*:\s*$/u
const CELLS = /,(?!\d{3}\b)\S|[|\t]|^\S*\d,/
const SENTENCE_END = /[\p{Sentence_Terminal}:\p{Extended_Pictographic}][\ufe0f)*_]{0,3}$/u

/** The TOON between a preamble and closing remarks. */
export function findUnfenced(lines: readonly string[]): Region | undefined {
  if (LONE_VALUE.test(lines.join('\n').trim())) return { start: 0, end: lines.length }
  const start = lines.findIndex((line, index) => opensData(line, lines[index + 1]))
  if (start === -1) return undefined

  const stray = lines.slice(0, start).findIndex((line) => /^\s/.test(line) && CELLS.test(line))
  if (stray !== -1) {
    throw faultAt(lines, stray, 'This row has no header above it. Add one, such as items[2]{a,b}:.')
  }
  return { start, end: findEnd(lines, start) }
}

function opensData(line: string, next = ''): boolean {
  const hasChildren = indentOf(next) > indentOf(line) && isToon(next)
  if (hasChildren && line.trimEnd().endsWith(':')) return true
  if (LABEL.test(line) && indentOf(next) === 0) return false
  return isToon(line) || isLooseField(line) || isJson(line)
}

/** Closing remarks start after a blank line, with a sentence, and hold nothing like data. */
function findEnd(lines: readonly string[], start: number): number {
  const lastData = Math.max(start, lines.findLastIndex(mayBeData))
  const gap = lines.findIndex((line, index) => index > lastData && isBlank(line))
  const remark = lines.findIndex((line, index) => index > gap && !isBlank(line))
  if (gap === -1 || remark === -1 || !isSentence(lines[remark]!)) return lines.length

  const last = lines[gap - 1]!
  if (FIELD.test(last) && /\p{Sentence_Terminal}$/u.test(last.trimEnd())) {
    throw faultAt(
      lines,
      remark,
      `This may be more of the value on line ${gap}, or a remark. Put the data in one \`\`\`toon ` +
        'fence, and write a line break in a value as \\n inside quotes.',
    )
  }
  return gap
}

function isToon(line: string): boolean {
  return FIELD.test(line) || HEADER.test(line)
}

/** A key with a space in it should have quotes, but is data without them too. */
function isLooseField(line: string): boolean {
  return /: +\S/.test(line) && !isSentence(line)
}

function mayBeData(line: string): boolean {
  if (isBlank(line)) return false
  return /^\s/.test(line) || isToon(line) || isLooseField(line) || CELLS.test(line)
}

function isSentence(line: string): boolean {
  return !line.startsWith('- ') && /\p{L}/u.test(line) && SENTENCE_END.test(line.trimEnd())
}
