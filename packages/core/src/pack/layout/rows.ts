import { firstWhere } from '../lists.ts'
import { type Member, type Passage, type Span, trimmedSpan } from '../merge/passage.ts'

/** A span chosen for the block. */
export interface Piece extends Span {
  /** A line of code or of a table, which a cut mark must not run into. */
  isLine?: boolean
}

export interface Row {
  text: string
  /** The hits behind the text, in rank order. */
  members: Member[]
  /** What the text holds of their passage. */
  spans: Span[]
}

interface Run extends Span {
  startsLine?: boolean
  endsLine?: boolean
}

const CUT = '…'

export function wholeRow({ text, members }: Passage): Row {
  return { text, members, spans: [{ start: 0, end: text.length }] }
}

/** The rows that show these pieces of a passage: one, unless a hit that joined two others is gone. */
export function rowsOf(passage: Passage, pieces: readonly Piece[]): Row[] {
  if (passage.text.trim() === '') return [wholeRow(passage)]
  const runs = joinAdjacent(pieces, passage.text)
  const present = presentMembers(passage, runs)
  return chainsOf(present, runs).map(({ members, extent }) => {
    const spans = touching(runs, extent)
    members.sort((a, b) => a.hit.index - b.hit.index)
    return { text: quote(passage.text, spans, extent), members, spans }
  })
}

/** Whether one of the spans, which are sorted and apart, holds all of `range`. */
export function isWhole(range: Span, spans: readonly Span[]): boolean {
  const span = spans[firstWhere(spans, ({ end }) => end >= range.end)]
  return range.start === range.end || (span !== undefined && span.start <= range.start)
}

/** The spans, sorted and apart, that have text in `range`. */
export function touching<T extends Span>(spans: readonly T[], range: Span): T[] {
  const first = firstWhere(spans, ({ end }) => end > range.start)
  const last = firstWhere(spans, ({ start }) => start >= range.end)
  return spans.slice(first, last)
}

function joinAdjacent(pieces: readonly Piece[], text: string): Run[] {
  const runs: Run[] = []
  for (const { start, end, isLine } of [...pieces].sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1)
    if (!last || text.slice(last.end, start).trim() !== '') {
      runs.push({ start, end, startsLine: isLine, endsLine: isLine })
    } else if (end > last.end) {
      last.end = end
      last.endsLine = isLine
    }
  }
  return runs
}

/** A hit whose only kept text is its overlap with a whole hit adds nothing, and is not cited. */
function presentMembers({ text, members }: Passage, runs: Run[]): Member[] {
  const whole = joinAdjacent(
    members.filter((member) => isWhole(member, runs)),
    text,
  )
  const addsText = (member: Member): boolean =>
    touching(runs, member).some((run) => {
      const start = Math.max(run.start, member.start)
      return !isWhole(trimmedSpan(text.slice(start, Math.min(run.end, member.end)), start), whole)
    })
  return members.filter((member) => isWhole(member, runs) || addsText(member))
}

/** Groups the members that overlap each other or share a run. */
function chainsOf(members: Member[], runs: Run[]): { members: Member[]; extent: Span }[] {
  const chains: { members: Member[]; extent: Span }[] = []
  let reach = -1
  for (const member of members.sort((a, b) => a.start - b.start)) {
    if (member.start >= reach) chains.push({ members: [], extent: { ...member } })
    const chain = chains.at(-1)!
    chain.members.push(member)
    chain.extent.end = Math.max(chain.extent.end, member.end)
    reach = Math.max(reach, member.end, touching(runs, member).at(-1)!.end)
  }
  return chains
}

function quote(text: string, runs: Run[], extent: Span): string {
  return runs
    .map(({ start, end, startsLine, endsLine }, index) => {
      const isCutBefore = index > 0 || start > extent.start
      const isCutAfter = index < runs.length - 1 || end < extent.end
      const opening = isCutBefore ? (index === 0 ? CUT : '') + (startsLine ? '\n' : ' ') : ''
      const closing = isCutAfter ? (endsLine ? '\n' : ' ') + CUT : ''
      return opening + text.slice(start, end) + closing
    })
    .join('')
}
