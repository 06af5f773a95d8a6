import type { Hit } from '../hit.ts'
import { identityOf } from './identity.ts'

export interface FuseOptions {
  /** The larger, the less a first place counts over a later one. Default: 60. */
  k?: number
  /** How much each list counts. Default: 1 each. */
  weights?: readonly number[]
  /** The most hits to return. Default: all. */
  limit?: number
  /** Hits with equal keys are one hit. Default: those with the same id and text. */
  key?: (hit: Hit) => string | number | bigint
}

interface Candidate {
  /** The copy that ranked best. */
  hit: Hit
  rank: number
  shares: number[]
}

const OPTIONS = ['k', 'weights', 'limit', 'key']

/**
 * Joins ranked lists by reciprocal rank: a hit earns `weight / (k + rank)` from each list that has
 * it. Only the order of each list counts, so they may come from different databases and metrics.
 * The hits returned are copies, with that sum as `score` and no `distance`.
 */
export function fuse(lists: readonly (readonly Hit[])[], options: FuseOptions = {}): Hit[] {
  checkLists(lists)
  checkOptions(options, lists.length)
  const { k = 60, weights, limit, key = identityOf } = options

  const candidates = new Map<unknown, Candidate>()
  for (const [listIndex, list] of lists.entries()) {
    const seen = new Set<unknown>()
    for (const hit of list) {
      const identity = checkKey(key(hit))
      if (seen.has(identity)) continue
      const rank = seen.add(identity).size
      const candidate = candidates.get(identity) ?? { hit, rank, shares: [] }
      if (rank < candidate.rank) Object.assign(candidate, { hit, rank })
      candidate.shares.push((weights?.[listIndex] ?? 1) / (k + rank))
      candidates.set(identity, candidate)
    }
  }

  return [...candidates.values()]
    .map(({ hit: { distance, ...hit }, shares }) => ({ ...hit, score: sum(shares) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
}

/** Adds in order of size, so that rounding cannot break a tie. */
function sum(shares: number[]): number {
  return shares.sort((a, b) => a - b).reduce((total, share) => total + share, 0)
}

function checkLists(lists: unknown): void {
  const isHit = (hit: unknown): boolean =>
    typeof hit === 'object' && hit !== null && !Array.isArray(hit)
  if (!Array.isArray(lists) || !lists.every((list) => Array.isArray(list) && list.every(isHit))) {
    throw new TypeError('fuse takes a list of lists of hits, as in fuse([first, second]).')
  }
  // With their text unread, all chunks of one source would pass for a single hit.
  if (lists.flat().some((hit: Hit) => hit.text === undefined && 'pageContent' in hit)) {
    throw new TypeError('fuse takes hits, not LangChain documents. Put `pageContent` in `text`.')
  }
}

function checkOptions(options: FuseOptions, listCount: number): void {
  if (Array.isArray(options)) {
    throw new TypeError('fuse takes its lists in one array, as in fuse([first, second]).')
  }
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw new TypeError(`fuse has no option \`${unknown}\`. It takes ${OPTIONS.join(', ')}.`)
  }
  const { k, weights, limit } = options
  if (k !== undefined && !isAmount(k)) {
    throw new RangeError(`\`k\` must be a finite number from 0, but is ${k}.`)
  }
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 0)) {
    throw new RangeError(`\`limit\` must be a whole number from 0, but is ${limit}.`)
  }
  if (weights !== undefined && !(weights.length === listCount && weights.every(isAmount))) {
    throw new RangeError(
      `\`weights\` must be ${listCount} finite numbers from 0, one for each list.`,
    )
  }
}

function isAmount(value: number): boolean {
  return Number.isFinite(value) && value >= 0
}

/** A missing key would make all hits one. */
function checkKey(key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'bigint')
    return String(key)
  throw new TypeError(
    `\`key\` must give a string or a number for every hit, but gave ${typeof key}.`,
  )
}
