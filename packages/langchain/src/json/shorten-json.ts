import { countTokens, encode, type TokenizerOptions } from '@toonrag/core'
import { readExact } from './read-exact.ts'

/** Far past any context window, so not worth the time. */
const MAX_CHARACTERS = 10_000_000

/** The text as TOON, if it is JSON and that is shorter and loses nothing. Otherwise, the text. */
export function shortenJson(text: string, counting: TokenizerOptions): string {
  if (text.length > MAX_CHARACTERS || !/^\s*[[{]/.test(text)) return text
  const toon = toExactToon(text)
  // `{}` is the empty document, which a model would take for no result at all.
  if (!toon) return text
  return countTokens(toon, counting) < countTokens(text, counting) ? toon : text
}

function toExactToon(json: string): string | undefined {
  try {
    return encode(readExact(json))
  } catch {
    // Not JSON, not exact, nested too deep, or with half of a character: each stays as it is.
    return undefined
  }
}
