/** Stands for "these bytes are no token". Above every rank, so it loses every comparison. */
export const NO_TOKEN = 0x3ffff

/** A slot holds a rank in its low 18 bits, and the rest of the token's hash above them. */
const RANK_MASK = 0x3ffff
const SLOT_BITS = 19
const SLOT_MASK = 0x7ffff
const EMPTY = -1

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
 * An encoding's tokens, as an open-addressed hash from bytes to rank. Three typed arrays take
 * a small part of the time and memory that a Map of 200,000 strings does.
 */
export class Vocabulary {
  /** Every token's bytes, end to end in rank order. */
  private readonly pool: Uint8Array
  /** Where each token starts in the pool, and where the last one ends. */
  private readonly offsets: Int32Array
  private readonly slots: Int32Array

  /** `ranks` is js-tiktoken's table: two header fields, then base64 tokens in rank order. */
  constructor(ranks: string) {
    const firstToken = ranks.indexOf(' ', ranks.indexOf(' ') + 1) + 1
    this.pool = new Uint8Array(Math.ceil(ranks.length * 0.75))
    this.offsets = new Int32Array(NO_TOKEN + 1)
    this.slots = new Int32Array(SLOT_MASK + 1).fill(EMPTY)
    const size = decodeTokens(ranks, firstToken, this.pool, this.offsets)
    for (let rank = 0; rank < size; rank++) this.insert(rank)
  }

  /** The rank of the token that is exactly these bytes, or `NO_TOKEN`. */
  rankOf(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, offsets, pool } = this
    const tag = tagOf(hash)
    for (let slot = homeOf(hash); ; slot = (slot + 1) & SLOT_MASK) {
      const entry = slots[slot]!
      if (entry === EMPTY) return NO_TOKEN
      if ((entry & ~RANK_MASK) !== tag) continue
      const rank = entry & RANK_MASK
      const offset = offsets[rank]!
      if (offsets[rank + 1]! - offset !== end - start) continue
      if (matchesAt(bytes, start, end, pool, offset)) return rank
    }
  }

  private insert(rank: number): void {
    const { slots, offsets, pool } = this
    const hash = hashBytes(pool, offsets[rank]!, offsets[rank + 1]!)
    let slot = homeOf(hash)
    while (slots[slot] !== EMPTY) slot = (slot + 1) & SLOT_MASK
    slots[slot] = tagOf(hash) | rank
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

function tagOf(hash: number): number {
  return hash << SLOT_BITS
}

/** Fills `pool` and `offsets` from space-separated base64, and returns the number of tokens. */
function decodeTokens(text: string, from: number, pool: Uint8Array, offsets: Int32Array): number {
  const sextets = new Uint8Array(128)
  for (let value = 0; value < 64; value++) sextets[BASE64_DIGITS.charCodeAt(value)] = value

  let size = 0
  let written = 0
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
      offsets[++size] = written
      at++
    }
  }
  return size
}
