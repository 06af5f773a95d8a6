import cl100k from 'js-tiktoken/ranks/cl100k_base'
import o200k from 'js-tiktoken/ranks/o200k_base'
import { BytePairCounter } from './byte-pair-counter.ts'
import { cl100kPieceEnd, o200kPieceEnd } from './pieces.ts'

/** The encodings that are counted exactly. */
export type Encoding = 'o200k_base' | 'cl100k_base'

/** In UTF-16 code units. Some 25 million tokens of English, far past any model's context. */
const MAX_TEXT_LENGTH = 100_000_000

// Built on first use. Nothing at the top level reads a rank table, so bundlers can drop them.
let o200kCounter: BytePairCounter | undefined
let cl100kCounter: BytePairCounter | undefined

export function isEncoding(value: unknown): value is Encoding {
  return value === 'o200k_base' || value === 'cl100k_base'
}

export function countInEncoding(text: string, encoding: Encoding): number {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(
      `The text has ${text.length} characters, and at most ${MAX_TEXT_LENGTH} can be counted ` +
        'at once. Count it in parts.',
    )
  }
  if (encoding === 'o200k_base') {
    o200kCounter ??= new BytePairCounter(o200k.bpe_ranks, o200kPieceEnd)
    return o200kCounter.count(text)
  }
  cl100kCounter ??= new BytePairCounter(cl100k.bpe_ranks, cl100kPieceEnd)
  return cl100kCounter.count(text)
}
