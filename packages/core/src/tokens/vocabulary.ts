/** Stands for "these bytes are no token". Above every rank, so it loses every comparison. */
export const NO_TOKEN = 0x1fffff

/** A slot holds a rank in its low 21 bits, and a tag from the token's hash above them. */
const RANK_BITS = 21
const RANK_MASK = 0x1fffff
const SLOT_BITS = 19
const SLOT_MASK = 0x7ffff
const EMPTY = 0
const FILTER_BYTES = 0x40000

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const SPACE = 0x20
const PADDING = 0x3d

/** FNV-1a, with a last multiplication that spreads short keys over the high bits. */
export function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193)
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d)
}

/**
 * An encoding's tokens, as an open-addressed hash from bytes to rank. Typed arrays take a small
 * part of the time and memory that a Map of 200,000 strings does.
 *
 * Counting needs only the order of ranks, so a token's place in the pool serves as its rank.
 */
export class Vocabulary {
  /** Every token in rank order: a byte for its length, then its own bytes. */
  private readonly pool: Uint8Array
  private readonly slots = new Int32Array(SLOT_MASK + 1)
  /** A bit for each token's hash. Most lookups fail, and this is small enough to stay cached. */
  private readonly filter = new Uint8Array(FILTER_BYTES)

  /** `ranks` is js-tiktoken's table: two header fields, then base64 tokens in rank order. */
  constructor(ranks: string) {
    const pool = decodeTokens(ranks, ranks.indexOf(' ', ranks.indexOf(' ') + 1) + 1)
    this.pool = pool
    for (let rank = 1; rank < pool.length; rank += pool[rank - 1]! + 1) this.insert(rank)
  }

  /** The rank of the token that is exactly these bytes, or `NO_TOKEN`. Never 0. */
  rankOf(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, pool, filter } = this
    if ((filter[filterByteOf(hash)]! & filterBitOf(hash)) === 0) return NO_TOKEN
    const tag = hash << RANK_BITS
    for (let slot = homeOf(hash); ; slot = (slot + 1) & SLOT_MASK) {
      const entry = slots[slot]!
      if (entry === EMPTY) return NO_TOKEN
      if ((entry & ~RANK_MASK) !== tag) continue
      const rank = entry & RANK_MASK
      if (pool[rank - 1] === end - start && matchesAt(bytes, start, end, pool, rank)) return rank
    }
  }

  private insert(rank: number): void {
    const { slots, pool, filter } = this
    const hash = hashBytes(pool, rank, rank + pool[rank - 1]!)
    let slot = homeOf(hash)
    while (slots[slot] !== EMPTY) slot = (slot + 1) & SLOT_MASK
    slots[slot] = (hash << RANK_BITS) | rank
    filter[filterByteOf(hash)]! |= filterBitOf(hash)
  }
}

/** Whether `bytes` from `start` to `end` also stand in `other` at `offset`. */
export function matchesAt(
  bytes: Uint8Array,
  start: number,
  end: number,
  other: Uint8Array,
  offset: number,
): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] !== other[offset++]) return false
  }
  return true
}

function homeOf(hash: number): number {
  return hash >>> (32 - SLOT_BITS)
}

function filterByteOf(hash: number): number {
  return (hash >>> 3) & (FILTER_BYTES - 1)
}

function filterBitOf(hash: number): number {
  return 1 << (hash & 7)
}

/** Turns space-separated base64 into a pool of tokens, each after its length. */
function decodeTokens(text: string, from: number): Uint8Array {
  const sextets = new Uint8Array(128)
  for (let value = 0; value < 64; value++) sextets[BASE64_DIGITS.charCodeAt(value)] = value

  const pool = new Uint8Array(text.length)
  let lengthAt = 0
  let written = 1
  for (let at = from; at < text.length;) {
    const third = text.charCodeAt(at + 2)
    const fourth = text.charCodeAt(at + 3)
    const head = (sextets[text.charCodeAt(at)]! << 18) | (sextets[text.charCodeAt(at + 1)]! << 12)
    const group = head | (sextets[third]! << 6) | sextets[fourth]!
    pool[written++] = group >> 16
    if (third !== PADDING) pool[written++] = group >> 8
    if (fourth !== PADDING) pool[written++] = group
    at += 4
    if (at === text.length || text.charCodeAt(at) <= SPACE) {
      pool[lengthAt] = written - lengthAt - 1
      lengthAt = written++
      at++
    }
  }
  return pool.subarray(0, lengthAt)
}
