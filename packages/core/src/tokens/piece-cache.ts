import { matchesAt } from './vocabulary.ts'

const SLOT_BITS = 14
const SLOT_SIZE = 64
/** A slot holds the piece's length, its count of tokens, and then its bytes. */
const HEADER_SIZE = 2

/**
 * The counts of recent pieces that took merging, in one fixed megabyte. It holds copies of bytes,
 * so it keeps no caller's string alive. A new piece overwrites whatever had its slot.
 */
export class PieceCache {
  private readonly slots = new Uint8Array(SLOT_SIZE << SLOT_BITS)

  /** The piece's count, or 0 if it is not held. */
  get(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots } = this
    const slot = slotOf(hash)
    if (slots[slot] !== end - start) return 0
    return matchesAt(bytes, start, end, slots, slot + HEADER_SIZE) ? slots[slot + 1]! : 0
  }

  set(bytes: Uint8Array, start: number, end: number, hash: number, count: number): void {
    if (end - start > SLOT_SIZE - HEADER_SIZE) return
    const { slots } = this
    const slot = slotOf(hash)
    // The length goes in last, so that a time limit which stops this midway leaves an empty slot.
    slots[slot] = 0
    slots[slot + 1] = count
    for (let at = start, to = slot + HEADER_SIZE; at < end; at++) slots[to++] = bytes[at]!
    slots[slot] = end - start
  }
}

function slotOf(hash: number): number {
  return (hash >>> (32 - SLOT_BITS)) * SLOT_SIZE
}
