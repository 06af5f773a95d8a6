import type { CleanHit } from '../clean/clean-hits.ts'

/** A stretch of a passage's text, from `start` up to but not including `end`. */
export interface Span {
  start: number
  end: number
}

/** A hit's place in a passage. The span leaves out white space at the edges of its text. */
export interface Member extends Span {
  hit: CleanHit
  /** Where the hit's text begins. */
  offset: number
  /** Whether a better-ranked hit has the very same text. */
  isDuplicate: boolean
}

/** Unbroken text, and the hits that it is made of, in rank order. */
export interface Passage {
  text: string
  members: Member[]
}

/** The span of a text that begins at `offset`, less the white space at its edges. */
export function trimmedSpan(text: string, offset: number): Span {
  const start = offset + text.length - text.trimStart().length
  return { start, end: start + text.trim().length }
}

/** The members for hits, in rank order, that have one and the same text. */
export function membersAt(hits: CleanHit[], offset: number): Member[] {
  const { start, end } = trimmedSpan(hits[0]!.text, offset)
  return hits.map((hit, index) => ({ hit, offset, start, end, isDuplicate: index > 0 }))
}

/** All of a member's text, with the white space at its edges. */
export function fullSpan({ offset, hit }: Member): Span {
  return { start: offset, end: offset + hit.text.length }
}

export function passageOf(hit: CleanHit): Passage {
  return { text: hit.text, members: membersAt([hit], 0) }
}
