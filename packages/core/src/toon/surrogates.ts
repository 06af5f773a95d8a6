import { ToonEncodeError, type Path } from './errors.ts'

// In Unicode mode a whole pair is one character, so this matches only a half.
const LONE_SURROGATE = /\p{Surrogate}/u

/** UTF-8 has no spelling for half a character, and the format forbids replacing it silently. */
export function refuseLoneSurrogate(text: string, path?: Path): void {
  // Where the engine has this method, it clears most text without reading it.
  if ((text as { isWellFormed?(): boolean }).isWellFormed?.()) return
  const index = text.search(LONE_SURROGATE)
  if (index === -1) return
  const code = text.charCodeAt(index).toString(16).toUpperCase()
  throw new ToonEncodeError(
    `The text has a lone surrogate (U+${code}) at index ${index}, as when an emoji is cut in ` +
      'half. Repair it with toWellFormed() first.',
    { path },
  )
}
