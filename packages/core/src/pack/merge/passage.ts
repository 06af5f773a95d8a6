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
}

/** Unbroken text, and the hits that it is made of, in rank order. */
export interface Passage {
  text: string
  members: Member[]
}

export function memberAt(hit: CleanHit, offset: number): Member {
  const start = offset + hit.text.length - hit.text.trimStart().length
  return { hit, offset, start, end: start + hit.text.trim().length }
}

export function passageOf(hit: CleanHit): Passage {
  return { text: hit.text, members: [memberAt(hit, 0)] }
}
