import type { CleanHit } from '../clean/clean-hits.ts'
import { sum } from '../lists.ts'
import type { Sentence } from './by-relevance.ts'
import { fold, hasTerm, type Term, termsOf } from './terms.ts'

/** How much of the question a sentence holds. Each is a share, from 0 to 1. */
export interface Match {
  alone: number
  withNeighbours: number
  withMetadata: number
  /** The other way round: how much of its hit's title the question holds. */
  title: number
}

export interface Matches {
  bySentence: Match[]
  /** The share of the question that the top hit holds, and the most that any hit does. */
  topHit: number
  bestHit: number
}

export function matchWords(sentences: readonly Sentence[], query: string): Matches {
  const terms = termsOf(query)
  const termsIn = (text: string): Term[] => {
    const folded = fold(text)
    return terms.filter((term) => hasTerm(folded, term))
  }
  const found = sentences.map(({ text }) => termsIn(text))
  const shareOf = weighByRarity(terms, found)

  const question = fold(query)
  const hits = new Map<CleanHit, { metadata: Term[]; all: Set<Term>; title: number }>()
  sentences.forEach((sentence, index) => {
    for (const hit of sentence.hits) {
      if (!hits.has(hit)) {
        const metadata = termsIn([...hit.cells.values()].join(' '))
        hits.set(hit, { metadata, all: new Set(metadata), title: titleShare(hit, question) })
      }
      for (const term of found[index]!) hits.get(hit)!.all.add(term)
    }
  })

  const bySentence = sentences.map(({ passage, hits: [best] }, index): Match => {
    const own = found[index]!
    const beside = (at: number): Term[] => (sentences[at]?.passage === passage ? found[at]! : [])
    const { metadata, title } = hits.get(best!)!
    return {
      alone: shareOf(own),
      withNeighbours: shareOf(new Set([...own, ...beside(index - 1), ...beside(index + 1)])),
      withMetadata: shareOf(new Set([...own, ...metadata])),
      title,
    }
  })
  const byHit = [...hits].sort(([a], [b]) => a.index - b.index).map(([, { all }]) => shareOf(all))
  return { bySentence, topHit: byHit[0]!, bestHit: Math.max(...byHit) }
}

/** A term counts for more the fewer sentences have it, so no language needs a list of stop words. */
function weighByRarity(terms: Term[], found: Term[][]): (terms: Iterable<Term>) => number {
  const counts = new Map(terms.map((term) => [term, 0]))
  for (const term of found.flat()) counts.set(term, counts.get(term)! + 1)

  const rarity = (count: number): number =>
    // A term that is nowhere may be the heart of the question or a turn of phrase: half weight.
    count === 0 ? Math.log(found.length + 1) / 2 : Math.log((found.length + 1) / (count + 0.5))
  const weights = new Map(terms.map((term) => [term, rarity(counts.get(term)!)]))
  const total = sum(weights.values(), (weight) => weight) || 1
  return (held) => sum(held, (term) => weights.get(term)!) / total
}

function titleShare(hit: CleanHit, question: string): number {
  const terms = termsOf(String(hit.cells.get('title') ?? ''))
  return terms.filter((term) => hasTerm(question, term)).length / (terms.length || 1)
}
