import type { Sentence } from './by-relevance.ts'
import { fold, hasTerm, termsOf } from './terms.ts'

export function worthByWords(sentences: readonly Sentence[], query: string): number[] {
  const terms = termsOf(query)
  return sentences.map(({ text, hits }) => {
    const folded = fold(text)
    const share = terms.filter((term) => hasTerm(folded, term)).length / (terms.length || 1)
    return 4 * share - Math.log(1 + hits[0]!.index)
  })
}

export function worthByScores(sentences: readonly Sentence[], scores: ArrayLike<number>): number[] {
  return sentences.map((_, index) => scores[index]!)
}
