// A lexical embedder, for examples and tests only. It counts words and knows nothing of meaning,
// so "refund" does not find "money back". In return it needs no key and no download.

export const DIMENSION = 1024

const STOP_WORDS = new Set(
  `a an and are as at be by can do does for from how i if in is it my of on or that the this to
   was what when where which who why will with you`.split(/\s+/),
)
const WORD = /[\p{L}\p{M}\p{N}]+/gu
/** In scripts that are written without spaces, each character counts as a word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu

/** Hashes each word to a coordinate, and scales the vector to length 1. */
export function embed(text: string): number[] {
  const counts = new Map<string, number>()
  const spaced = text.normalize('NFKC').toLowerCase().replace(UNSPACED, ' $& ')
  for (const word of spaced.match(WORD) ?? []) {
    if (STOP_WORDS.has(word)) continue
    const root = stem(word)
    counts.set(root, (counts.get(root) ?? 0) + 1)
  }
  // Cosine is undefined for a vector of zeros.
  if (counts.size === 0) counts.set('', 1)

  const vector = new Array<number>(DIMENSION).fill(0)
  for (const [word, count] of counts) {
    const index = hash(word) % DIMENSION
    vector[index] = (vector[index] ?? 0) + 1 + Math.log(count)
  }
  const length = Math.hypot(...vector)
  return vector.map((value) => value / length)
}

/** Enough English for "quote", "quoted" and "quoting" to meet. */
function stem(word: string): string {
  return word.length > 4 ? word.replace(/(?:ing|ed|es|e|s)$/, '') : word
}

/** FNV-1a, without the low bits, which it mixes poorly. */
function hash(word: string): number {
  let state = 0x811c9dc5
  for (let index = 0; index < word.length; index++) {
    state = Math.imul(state ^ word.charCodeAt(index), 0x01000193)
  }
  return state >>> 8
}
