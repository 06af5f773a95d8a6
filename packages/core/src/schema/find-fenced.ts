import { faultAt, indentOf, isBlank, type Region } from './lines.ts'

interface Fence extends Region {
  label: string
  isClosed: boolean
}

const OPENING = /^ *(`{3,}(?!`)|~{3,}(?!~)) *([^`\s]*)$/
const OPENING_AFTER_PROSE = /[^`](`{3,})(toon)$/i
/** Alone on its line, unlike a header that prose mentions, or a footnote such as "[1]: …". */
const ARRAY_HEADER = /^ *(?:[\w.]*|"[^"]*")\[\d+:?[|\t]?\](?:\{.*\})?:\s*$/
/** What models call TOON when they do not know its name. */
const LOOSE_LABELS = ['', 'text', 'txt', 'plaintext', 'yaml', 'yml']

/** The inside of the one code fence that holds TOON, if there is any. */
export function findFenced(lines: readonly string[]): Region | undefined {
  const fences = listFences(lines)
  const labelled = fences.filter(({ label }) => label === 'toon')
  const [fence, second] =
    labelled.length > 0 ? labelled : fences.filter(({ label }) => LOOSE_LABELS.includes(label))
  if (!fence) return undefined

  // It may be a correction, or the rest of a table, so neither fence can be taken alone.
  if (second) {
    const message = 'A second code fence opens here. Put all of the data in one ```toon fence.'
    throw faultAt(lines, second.start - 1, message)
  }
  // Even with every row there, the last cell may have lost its end.
  if (!fence.isClosed) {
    throw faultAt(
      lines,
      lines.findLastIndex((line) => !isBlank(line)),
      `The fence that opens on line ${fence.start} is never closed, so the reply may have been ` +
        'cut off. Write all of the data, then close the fence on a line of its own.',
    )
  }
  refuseTableOutside(fences, lines)
  return fence
}

/** The fence may then hold only some of the data, or a remark's sample of something else. */
function refuseTableOutside(fences: readonly Fence[], lines: readonly string[]): void {
  const outside = [...lines]
  for (const { start, end } of fences) outside.fill('', start, end)
  const index = outside.findIndex((line) => ARRAY_HEADER.test(line))
  if (index === -1) return
  const message = 'This table is outside the code fence. Put all of the data in one ```toon fence.'
  throw faultAt(lines, index, message)
}

function listFences(lines: readonly string[]): Fence[] {
  const fences: Fence[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!.trimEnd()
    const [, mark, label = ''] = OPENING.exec(line) ?? OPENING_AFTER_PROSE.exec(line) ?? []
    if (!mark) continue
    const margin = indentOf(line)
    const start = ++index
    while (index < lines.length && !closes(lines[index]!, mark, margin)) index++
    const isClosed = index < lines.length
    fences.push({ start, end: index, label: label.toLowerCase(), isClosed })
  }
  return fences
}

/** Backticks that stand further in than the fence are a row's cell. */
function closes(line: string, mark: string, margin: number): boolean {
  const content = line.trim()
  return indentOf(line) <= margin && content.startsWith(mark) && /^(?:`+|~+)$/.test(content)
}
