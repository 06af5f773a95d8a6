import { firstWhere, groupBy } from '../lists.ts'

/** Shared text shorter than this could be chance, and proves nothing. */
const ANCHOR = 16
/** A text that is one pattern repeated matches at every offset; giving up keeps the search linear. */
const MAX_READINGS = 64
const MAX_CONTINUATIONS = 4

export interface Repeats {
  /** The text `inner` lies whole in `outer`, from `offset`. */
  contained(inner: number, outer: number, offset: number): void
  /** The last `length` characters of `left` are the first of `right`. */
  overlap(left: number, right: number, length: number): void
}

/**
 * Finds where one of the given distinct texts starts inside another. A rolling hash spots each
 * text's opening characters, and a binary search among the texts that open alike names the text.
 */
export function findRepeats(texts: readonly string[], repeats: Repeats): void {
  if (texts.length < 2) return
  const byOpening = groupByOpening(texts)

  /** Returns how many characters it had to read. */
  const probe = (host: number, offset: number, sorted: number[]): number => {
    const tail = texts[host]!.slice(offset)
    const next = firstWhere(sorted, (index) => texts[index]! > tail)
    let read = 0

    // The texts that start with `tail` sort just after it.
    for (const right of offset > 0 ? sorted.slice(next, next + MAX_CONTINUATIONS) : []) {
      const length = commonLength(tail, texts[right]!)
      read += length
      if (length < tail.length) break
      if (right !== host) repeats.overlap(host, right, length)
    }

    // A text that `tail` starts with sorts just before it, or just before the host itself.
    const inner = sorted[next - 1] === host ? sorted[next - 2] : sorted[next - 1]
    if (inner === undefined) return read
    const length = commonLength(tail, texts[inner]!)
    if (length === texts[inner]!.length) repeats.contained(inner, host, offset)
    return read + length
  }

  // Most positions are turned away here, which is several times faster than asking the map.
  const filter = new Uint8Array(FILTER_MASK + 1)
  for (const hash of byOpening.keys()) filter[hash & FILTER_MASK] = 1

  texts.forEach((text, host) => {
    let allowance = MAX_READINGS * text.length
    let hash = openingHash(text)
    for (let offset = 0; offset + ANCHOR <= text.length && allowance > 0; offset++) {
      if (offset > 0) hash = roll(hash, text, offset)
      const sorted = filter[hash & FILTER_MASK] ? byOpening.get(hash) : undefined
      if (sorted) allowance -= probe(host, offset, sorted)
    }
  })
}

const BASE = 1_000_003
const FILTER_MASK = 0x3fff
const LEAVING_WEIGHT = Array.from({ length: ANCHOR }).reduce<number>((n) => Math.imul(n, BASE), 1)

function openingHash(text: string): number {
  let hash = 0
  for (let i = 0; i < ANCHOR; i++) hash = (Math.imul(hash, BASE) + text.charCodeAt(i)) | 0
  return hash
}

function roll(hash: number, text: string, offset: number): number {
  const leaving = Math.imul(text.charCodeAt(offset - 1), LEAVING_WEIGHT)
  return (Math.imul(hash, BASE) - leaving + text.charCodeAt(offset + ANCHOR - 1)) | 0
}

function groupByOpening(texts: readonly string[]): Map<number, number[]> {
  const long = [...texts.keys()].filter((index) => texts[index]!.length >= ANCHOR)
  long.sort((a, b) => (texts[a]! < texts[b]! ? -1 : 1))
  return groupBy(long, (index) => openingHash(texts[index]!))
}

function commonLength(a: string, b: string): number {
  let length = 0
  const end = Math.min(a.length, b.length)
  while (length < end && a.charCodeAt(length) === b.charCodeAt(length)) length++
  return length
}
