import { cheapest, sum } from '../lists.ts'
import type { Sentence } from './by-relevance.ts'
import { type Matches, matchWords } from './word-match.ts'

/**
 * A log-linear model of where the answer is, for each character spent. One set of weights serves
 * every language; docs/evidence.md says how they were fitted and checked.
 */
const WEIGHTS = {
  rank: -1.3,
  alone: 2.5,
  withNeighbours: 2.5,
  withMetadata: 2,
  title: 1.5,
  length: -0.6,
  repeat: -2,
}
/** How fast the chance falls with rank when words are no guide. */
const RANK_ALONE = -2
/** The share of belief that rests on rank alone, when words and ranking agree and when they do not. */
const RANK_SHARE = { agreed: 0.2, disputed: 0.7 }

/** Each sentence's chance of holding the answer, for its length, by the question's words and rank. */
export function worthByWords(sentences: readonly Sentence[], query: string): number[] {
  const matches = matchWords(sentences, query)
  const bestAlone = matches.bySentence.reduce((best, { alone }) => Math.max(best, alone), 0) || 1
  const meanLength = sum(sentences, lengthOf) / sentences.length
  const seen = new Set<string>()

  const byWords = sentences.map((sentence, index) => {
    const match = matches.bySentence[index]!
    const isRepeat = seen.size === seen.add(sentence.text).size
    return (
      WEIGHTS.rank * logRank(sentence) +
      WEIGHTS.alone * (match.alone / bestAlone) +
      WEIGHTS.withNeighbours * match.withNeighbours +
      WEIGHTS.withMetadata * match.withMetadata +
      WEIGHTS.title * match.title ** 2 +
      // Shortness is a bargain only down to a point; below it are headings and fragments.
      WEIGHTS.length * Math.log(Math.max(lengthOf(sentence) / meanLength, 0.5)) +
      WEIGHTS.repeat * Number(isRepeat)
    )
  })
  const byRank = sentences.map((sentence) => RANK_ALONE * logRank(sentence))

  const { agreed, disputed } = RANK_SHARE
  const rankShare = disputed + (agreed - disputed) * agreement(matches)
  const wordChances = toChances(byWords, sentences)
  const worth = toChances(byRank, sentences).map(
    (chance, index) => rankShare * chance + (1 - rankShare) * wordChances[index]!,
  )

  // However well the others match, the top hit's best sentence goes in first.
  const ofTopHit = [...sentences.keys()].filter((index) => sentences[index]!.hits[0]!.index === 0)
  worth[cheapest(ofTopHit, (index) => -worth[index]!)] = Infinity
  return worth
}

/**
 * From 0 to 1. A top hit that holds little of the question, or less than the others do, was found
 * by meaning: the retriever saw what words do not show.
 */
function agreement({ topHit, bestHit }: Matches): number {
  return topHit === 0 ? 0 : Math.min(1, 2 * topHit) * (topHit / bestHit)
}

/** The user's scores, on whatever scale, decide. Rank settles those that are close. */
export function worthByScores(sentences: readonly Sentence[], scores: readonly number[]): number[] {
  const lowest = scores.reduce((a, b) => Math.min(a, b))
  const range = scores.reduce((a, b) => Math.max(a, b)) - lowest || 1
  return sentences.map((sentence, at) => (scores[at]! - lowest) / range - 0.05 * logRank(sentence))
}

/** Scales log-odds so that the chances of all characters add up to 1. */
function toChances(logOdds: number[], sentences: readonly Sentence[]): number[] {
  const odds = logOdds.map(Math.exp)
  const total = sum(sentences.keys(), (index) => odds[index]! * lengthOf(sentences[index]!))
  return odds.map((value) => value / total)
}

function logRank({ hits }: Sentence): number {
  return Math.log(1 + hits[0]!.index)
}

function lengthOf({ text }: Sentence): number {
  return text.length + 1
}
