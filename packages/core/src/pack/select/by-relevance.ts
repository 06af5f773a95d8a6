import { touching } from '../layout/rows.ts'
import type { Passage } from '../merge/passage.ts'
import { findDependencies } from './dependencies.ts'
import { piecesOf } from './sentences.ts'
import type { Excerpt, Plan, Step } from './step.ts'

/** A run of sentences that each point back is followed only this far. */
const MAX_DEPENDENCIES = 2

export interface Sentence extends Excerpt {
  /** What is scored: the sentence, or the metadata of a hit without text. */
  text: string
  /** The sentence that it cannot be read without. */
  needs?: Sentence
}

/** Every sentence of the passages, in reading order. */
export function sentencesOf(passages: readonly Passage[]): Sentence[] {
  return passages.flatMap((passage) => {
    const pieces = piecesOf(passage.text)
    const sentences = pieces.map(({ start, end, isLine }): Sentence => {
      return { start, end, isLine, passage, hits: [], text: passage.text.slice(start, end).trim() }
    })
    if (passage.text.trim() === '') {
      const { hit } = passage.members[0]!
      return [{ ...sentences[0]!, hits: [hit], text: [...hit.cells.values()].join(', ') }]
    }
    for (const member of passage.members) {
      if (member.isDuplicate) continue
      for (const sentence of touching(sentences, member)) sentence.hits.push(member.hit)
    }
    findDependencies(passage.text, pieces).forEach((needed, index) => {
      sentences[index]!.needs = sentences[needed]
    })
    return sentences
  })
}

/** The worthiest sentences first, each with what it depends on. */
export function planByRelevance(sentences: readonly Sentence[], worth: readonly number[]): Plan {
  const steps = [...sentences.keys()]
    .sort((a, b) => worth[b]! - worth[a]!)
    .map((index) => stepFor(sentences[index]!, sentences[index + 1]))
  return { steps, tolerableWaste: 0, margin: 2 }
}

function stepFor(sentence: Sentence, following: Sentence | undefined): Step {
  const excerpts = [sentence]
  for (let next = sentence.needs; next && excerpts.length <= MAX_DEPENDENCIES; next = next.needs) {
    excerpts.push(next)
  }
  // "The steps are:" says nothing without the first of them.
  if (/[:：]$/.test(sentence.text) && following?.passage === sentence.passage)
    excerpts.push(following)
  return { excerpts }
}
