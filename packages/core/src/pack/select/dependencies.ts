import type { Piece } from '../layout/rows.ts'
import { isTableRow } from './blocks.ts'

/** Openings that point back, and leave a sentence without its subject or its condition. */
const POINTS_BACK = new RegExp(
  '^["“(]?(?:(?:' +
    'It|Its|They|Their|He|His|She|Her|This|That|These|Those|Such|The (?:latter|former)|' +
    'However|But|Otherwise|Instead|Therefore|Thus|Hence|Unless|Except|If (?:so|not)|' +
    'Er|Sie|Dies(?:e[rs]?)?|Il|Ils|Elles?|Cel[ae]|Él|Ella|Est[oa]|Ele|Ela|Isso|Он[аио]?|Это' +
    ')(?![\\p{L}\\p{N}])|[他她它这该其]|但是|然而|因此|それ|これ|その|この|しかし)',
  'u',
)
const LIST_ITEM = /^(?:[-*+•]|\d{1,3}[.)])\s/
const TABLE_RULE = /^[\s|:-]+$/

/**
 * For each piece, the index of the earlier piece that it cannot be read without, or -1: the
 * sentence that a pronoun points to, a table's header, the line that introduces a list.
 */
export function findDependencies(text: string, pieces: readonly Piece[]): number[] {
  let header = -1
  let introduction = -1
  let previous = ''
  return pieces.map(({ start, end, isLine }, index) => {
    const content = text.slice(start, end)
    const before = previous
    previous = content

    const gap = index === 0 ? '\n\n' : text.slice(pieces[index - 1]!.end, start)
    const startsParagraph = gap.indexOf('\n') !== gap.lastIndexOf('\n')
    const isRow = isLine && isTableRow(content)
    if (!isRow || startsParagraph) header = -1
    if (isRow) {
      const needed = header
      if (header < 0 || (header === index - 1 && TABLE_RULE.test(content))) header = index
      return needed
    }

    if (LIST_ITEM.test(content)) {
      if (/[:：]$/.test(before) && !LIST_ITEM.test(before)) introduction = index - 1
      return introduction
    }
    if (gap.includes('\n')) introduction = -1
    return !isLine && !startsParagraph && POINTS_BACK.test(content) ? index - 1 : -1
  })
}
