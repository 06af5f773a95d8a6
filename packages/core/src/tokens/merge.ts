import { hashBytes, NO_TOKEN, type Vocabulary } from './vocabulary.ts'

/** Up to this many bytes, a scan finds the next merge sooner than a tree does. */
const LONGEST_SCANNED = 48
/** A piece longer than this is merged a window at a time. */
const WINDOW = 2048
/** The share of a window whose tokens are taken. The rest may change with what follows. */
const SETTLED_SHARE = 7 / 8
const PAIR_CACHE_BITS = 16

/** A piece in the course of merging. Each array is indexed by the byte at which a part starts. */
class Parts {
  readonly tokens: Int32Array
  /** No token is longer than 128 bytes. */
  readonly lengths: Uint8Array
  readonly previousLengths: Uint8Array
  /**
   * From index `length` on, the rank of each part joined to the next. For a long piece, the
   * entries below that are a tree of minima: entry n is the lesser of entries 2n and 2n + 1.
   */
  readonly joins: Int32Array

  constructor(capacity: number) {
    this.tokens = new Int32Array(capacity)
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
  private readonly byteTokens = new Int32Array(256)
  /** Entries of left token, right token and their join. A new pair overwrites its slot. */
  private readonly pairs = new Int32Array(3 << PAIR_CACHE_BITS).fill(-1)

  /** The settled share of `window` must have room for the longest token. */
  constructor(vocabulary: Vocabulary, window: number = WINDOW) {
    this.vocabulary = vocabulary
    this.window = window
    this.parts = new Parts(window)
    const everyByte = Uint8Array.from(this.byteTokens.keys())
    for (const byte of everyByte) this.byteTokens[byte] = this.lookUp(everyByte, byte, byte + 1)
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
    let seam = NO_TOKEN
    for (let from = start; ;) {
      const to = Math.min(from + window, end)
      const count = this.merge(parts, bytes, from, to)
      if (from > start && parts.tokens[0] !== seam) {
        return this.merge(new Parts(end - start), bytes, start, end)
      }
      if (to === end) return settled + count

      let at = 0
      for (; at + parts.lengths[at]! <= window * SETTLED_SHARE; settled++) at += parts.lengths[at]!
      seam = parts.tokens[at]!
      from += at
    }
  }

  /** Leaves the tokens of these bytes in `parts`, and returns their number. */
  private merge(parts: Parts, bytes: Uint8Array, start: number, end: number): number {
    const length = end - start
    const { tokens, lengths, previousLengths, joins } = parts
    const leaves = length <= LONGEST_SCANNED ? 0 : leafCount(length)

    for (let at = 0; at < length; at++) {
      tokens[at] = this.byteTokens[bytes[start + at]!]!
      lengths[at] = previousLengths[at] = 1
    }
    for (let at = 0; at < length - 1; at++) {
      const from = start + at
      joins[leaves + at] = this.join(tokens[at]!, tokens[at + 1]!, bytes, from, from + 2)
    }
    joins[leaves + length - 1] = NO_TOKEN
    if (leaves > 0) buildTree(joins, leaves, length)

    for (let count = length; ; count--) {
      const left = leaves > 0 ? lowestInTree(joins, leaves) : lowestByScan(joins, length)
      const token = joins[leaves + left]!
      if (token === NO_TOKEN) return count

      const right = left + lengths[left]!
      const next = right + lengths[right]!
      tokens[left] = token
      lengths[left] = next - left
      setJoin(joins, leaves, right, NO_TOKEN)

      let withNext = NO_TOKEN
      if (next < length) {
        previousLengths[next] = next - left
        const to = start + next + lengths[next]!
        withNext = this.join(token, tokens[next]!, bytes, start + left, to)
      }
      setJoin(joins, leaves, left, withNext)

      if (left > 0) {
        const previous = left - previousLengths[left]!
        const joined = this.join(tokens[previous]!, token, bytes, start + previous, start + next)
        setJoin(joins, leaves, previous, joined)
      }
    }
  }

  /** The token that two neighbours make. Together they cover `bytes` from `start` to `end`. */
  private join(left: number, right: number, bytes: Uint8Array, start: number, end: number): number {
    const { pairs } = this
    const hash = Math.imul(left, 0x9e3779b1) + Math.imul(right, 0x85ebca6b)
    const entry = 3 * (hash >>> (32 - PAIR_CACHE_BITS))
    if (pairs[entry] !== left || pairs[entry + 1] !== right) {
      pairs[entry] = left
      pairs[entry + 1] = right
      pairs[entry + 2] = this.lookUp(bytes, start, end)
    }
    return pairs[entry + 2]!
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
