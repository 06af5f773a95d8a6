import { ClassifiedText } from './characters.ts'
import { Merger } from './merge.ts'
import { PieceCache } from './piece-cache.ts'
import type { PieceScanner } from './pieces.ts'
import { hashBytes, NO_TOKEN, Vocabulary } from './vocabulary.ts'

/** Texts up to this long share one buffer. A longer one gets its own, which is then let go. */
const LONGEST_SHARED = 65_536

/** Counts as one encoding does: cut the text into pieces, then merge each piece's bytes. */
export class BytePairCounter {
  private readonly pieceEnd: PieceScanner
  private readonly vocabulary: Vocabulary
  private readonly merger: Merger
  private readonly cache = new PieceCache()
  private readonly shared = new ClassifiedText(LONGEST_SHARED)

  constructor(ranks: string, pieceEnd: PieceScanner) {
    this.pieceEnd = pieceEnd
    this.vocabulary = new Vocabulary(ranks)
    this.merger = new Merger(this.vocabulary)
  }

  count(text: string): number {
    const buffer = text.length <= LONGEST_SHARED ? this.shared : new ClassifiedText(text.length)
    const length = buffer.load(text)
    const { bytes, classes } = buffer
    let count = 0
    for (let start = 0; start < length;) {
      const end = this.pieceEnd(bytes, classes, start)
      count += end - start === 1 ? 1 : this.countPiece(bytes, start, end)
      start = end
    }
    return count
  }

  private countPiece(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashBytes(bytes, start, end)
    if (this.vocabulary.rankOf(bytes, start, end, hash) !== NO_TOKEN) return 1
    const cached = this.cache.get(bytes, start, end, hash)
    if (cached > 0) return cached
    const count = this.merger.count(bytes, start, end)
    this.cache.set(bytes, start, end, hash, count)
    return count
  }
}
