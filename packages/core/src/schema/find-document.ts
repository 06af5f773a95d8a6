import { ToonDecodeError } from '../toon/index.ts'
import { findFenced } from './find-fenced.ts'
import { findUnfenced } from './find-unfenced.ts'
import { faultAt, indentOf, isBlank, isJson } from './lines.ts'

/**
 * Cuts the TOON out of a reply. Lines before it are blanked, not removed, so that the decoder's
 * line numbers are the reply's own.
 */
export function findDocument(reply: string): { text: string; indentSize: number } {
  const lines = withoutThinking(reply.replace(/^\ufeff/, '').split(/\r?\n/))
  const region = findFenced(lines) ?? findUnfenced(lines)
  if (!region) {
    throw new ToonDecodeError('The reply holds no TOON. Write the data inside one ```toon fence.')
  }
  const { start, end } = region
  const document = dedent(lines.slice(0, end).map((line, index) => (index < start ? '' : line)))

  const first = document.findIndex((line) => !isBlank(line))
  if (isJson(document[first] ?? '')) {
    throw faultAt(lines, first, 'This is JSON. Write the same data as TOON, in one ```toon fence.')
  }
  refuseCommentedRows(document)
  return { text: document.join('\n'), indentSize: indentSizeOf(document) }
}

/** Models indent by two or by four. A far deeper first step is a fault for the decoder to name. */
function indentSizeOf(document: readonly string[]): number {
  const first = document.find((line) => line.startsWith(' ') && !isBlank(line))
  return first !== undefined && indentOf(first) <= 8 ? indentOf(first) : 2
}

function dedent(lines: readonly string[]): string[] {
  const indents = lines.filter((line) => !isBlank(line)).map(indentOf)
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity)
  return lines.map((line) => line.slice(margin))
}

/** Some models open with their reasoning, drafts included, in the text of the reply. */
function withoutThinking(lines: string[]): string[] {
  const start = lines.findIndex((line) => !isBlank(line))
  const tag = /^\s*<(think|thinking)>/.exec(lines[start] ?? '')?.[1]
  if (!tag) return lines
  const closing = `</${tag}>`
  const end = lines.findIndex((line) => line.includes(closing))
  if (end === -1) throw faultAt(lines, start, `The reply ends inside <${tag}>, before any answer.`)
  return lines.map((line, index) => {
    if (index === end) return line.slice(line.indexOf(closing) + closing.length).trimStart()
    return index < end ? '' : line
  })
}

/** A decoder drops these, be they a row such as `#1,Ada` or a note that rows were left out. */
function refuseCommentedRows(document: readonly string[]): void {
  const index = document.findIndex((line) => /^ +#/.test(line))
  if (index === -1) return
  const message = 'A line that starts with "#" is a comment. Quote its first cell, or remove it.'
  throw faultAt(document, index, message)
}
