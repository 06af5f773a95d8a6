import { hashBytes, NO_TOKEN, type Vocabulary } from './vocabulary.ts'

/** Up to this many bytes, a scan finds the next merge sooner than a tree does. */
const LONGEST_SCANNED = 48
/** A piece longer than this is merged a window at a time. */
const WINDOW = 2048
/** The share of a window whose tokens are taken. The rest may change with what follows. */
const SETTLED_SHARE = 7 / 8

/** A piece in the course of merging. Each array is indexed by the byte at which a part starts. */
class Parts {
  /** No token is longer than 128 bytes. */
  readonly lengths: Uint8Array
  readonly previousLengths: Uint8Array
  /**
   * From index `length` on, the rank of each part joined to the next. For a long piece, the
   * entries below that are a tree of minima: entry n is the lesser of entries 2n and 2n + 1.
   */
  readonly joins: Int32Array

  constructor(capacity: number) {
    this.lengths = new Uint8Array(capacity)
    this.previousLengths = new Uint8Array(capacity)
    this.joins = new Int32Array(2 * leafCount(capacity))
  }
}

/**
 * Byte-pair encoding that only counts: start from single bytes, and join the two neighbours that
 * make the lowest-ranked token, leftmost first, until no two make one.
 */
export class Merger {
  private readonly vocabulary: Vocabulary
  private readonly window: number
  private readonly parts: Parts
  /** The rank of each two bytes, or 0 until they are first met. */
  private readonly pairRanks = new Int32Array(0x10000)

  /** The settled share of `window` must have room for the longest token. */
  constructor(vocabulary: Vocabulary, window: number = WINDOW) {
    this.vocabulary = vocabulary
    this.window = window
    this.parts = new Parts(window)
  }

  /**
   * Windows keep time linear and memory fixed, and the count is still exact: a run of tokens is
   * the true encoding if each two neighbours are the true encoding of their own bytes. So two
   * windows can be spliced at a token that both have found. Should they ever disagree on it,
   * the piece is merged whole, in O(n log n).
   */
  count(bytes: Uint8Array, start: number, end: number): number {
    const { parts, window } = this
    let settled = 0
    let seamLength = 0
    for (let from = start; ;) {
      const to = Math.min(from + window, end)
      const count = this.merge(parts, bytes, from, to)
      if (from > start && parts.lengths[0] !== seamLength) {
        return this.merge(new Parts(end - start), bytes, start, end)
      }
      if (to === end) return settled + count

      let at = 0
      for (; at + parts.lengths[at]! <= window * SETTLED_SHARE; settled++) at += parts.lengths[at]!
      seamLength = parts.lengths[at]!
      from += at
    }
  }

  /** Leaves the tokens of these bytes in `parts`, and returns their number. */
  private merge(parts: Parts, bytes: Uint8Array, start: number, end: number): number {
    const length = end - start
    const { lengths, previousLengths, joins } = parts
    const leaves = length <= LONGEST_SCANNED ? 0 : leafCount(length)

    for (let at = 0; at < length; at++) {
      lengths[at] = previousLengths[at] = 1
      joins[leaves + at] = at + 1 < length ? this.lookUpPair(bytes, start + at) : NO_TOKEN
    }
    if (leaves > 0) buildTree(joins, leaves, length)

    for (let count = length; ; count--) {
      const left = leaves > 0 ? lowestInTree(joins, leaves) : lowestByScan(joins, length)
      if (joins[leaves + left] === NO_TOKEN) return count

      const right = left + lengths[left]!
      const next = right + lengths[right]!
      lengths[left] = next - left
      setJoin(joins, leaves, right, NO_TOKEN)

      let withNext = NO_TOKEN
      if (next < length) {
        previousLengths[next] = next - left
        withNext = this.lookUp(bytes, start + left, start + next + lengths[next]!)
      }
      setJoin(joins, leaves, left, withNext)

      if (left > 0) {
        const previous = left - previousLengths[left]!
        setJoin(joins, leaves, previous, this.lookUp(bytes, start + previous, start + next))
      }
    }
  }

  private lookUpPair(bytes: Uint8Array, start: number): number {
    const pair = (bytes[start]! << 8) | bytes[start + 1]!
    return (this.pairRanks[pair] ||= this.lookUp(bytes, start, start + 2))
  }

  private lookUp(bytes: Uint8Array, start: number, end: number): number {
    return this.vocabulary.rankOf(bytes, start, end, hashBytes(bytes, start, end))
  }
}

/** The power of two that holds `length`, which keeps a tree's leaves in text order. */
function leafCount(length: number): number {
  return 1 << (32 - Math.clz32(length - 1))
}

function buildTree(joins: Int32Array, leaves: number, length: number): void {
  joins.fill(NO_TOKEN, leaves + length, 2 * leaves)
  for (let node = leaves - 1; node > 0; node--) {
    joins[node] = Math.min(joins[2 * node]!, joins[2 * node + 1]!)
  }
}

function lowestInTree(joins: Int32Array, leaves: number): number {
  const lowest = joins[1]!
  let node = 1
  while (node < leaves) node = 2 * node + Number(joins[2 * node] !== lowest)
  return node - leaves
}

function lowestByScan(joins: Int32Array, length: number): number {
  let best = 0
  let lowest = NO_TOKEN
  for (let at = 0; at < length; at++) {
    if (joins[at]! < lowest) {
      lowest = joins[at]!
      best = at
    }
  }
  return best
}

/** Sets a part's join, and mends the tree above it if there is one. */
function setJoin(joins: Int32Array, leaves: number, part: number, rank: number): void {
  joins[leaves + part] = rank
  if (leaves === 0) return
  for (let node = (leaves + part) >> 1; node > 0; node >>= 1) {
    const lowest = Math.min(joins[2 * node]!, joins[2 * node + 1]!)
    if (joins[node] === lowest) return
    joins[node] = lowest
  }
}
