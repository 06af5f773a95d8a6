/** Across documents, a part of a sentence must be this long before it is taken for a copy. */
const MIN_FOREIGN_FRAGMENT = 100
const MIN_DISTINCT_CHARACTERS = 8
/** Enough context to see a sentence end, or to see that more than one word is there. */
const CONTEXT = 64

const SENTENCE_END = /(?:\p{Sentence_Terminal}["'”’)\]」』]*|\n)\s*$/u
const ONE_WORD = /^[^\p{L}\p{N}]*(?:\S+[^\p{L}\p{N}]*)?$/u
const WORD = /[\p{L}\p{N}]/u

/**
 * Whether `inner`, found in `outer` at `offset`, says nothing of its own. "Pets are allowed" lies
 * in "No pets are allowed" too, so lying inside is not enough.
 */
export function mayFold(
  inner: string,
  outer: string,
  offset: number,
  isOneDocument: boolean,
): boolean {
  const end = offset + inner.length
  const before = outer.slice(Math.max(0, offset - CONTEXT), offset)
  const after = outer.slice(end, end + CONTEXT)
  const startsSentence = before.trim() === '' || SENTENCE_END.test(before)
  const endsSentence =
    /^[ \t]*(?:[\r\n]|$)/.test(after) ||
    (SENTENCE_END.test(inner.slice(-CONTEXT)) && !/^[\dA-Za-z]/.test(after))

  const rest = `${before} ${after}`
  const isWholeSentences = startsSentence && endsSentence
  // Without spaces a whole sentence looks like one word, so its length has to tell.
  const maxWordLength = /[\u0e00-\u0eff\u3000-\u9fff]/.test(rest) ? 6 : CONTEXT
  if (WORD.test(rest) && rest.length <= maxWordLength && ONE_WORD.test(rest)) return false
  return isWholeSentences || isOneDocument || inner.length >= MIN_FOREIGN_FRAGMENT
}

/**
 * Whether the last `length` characters of `left`, which are the first of `right`, can be only one
 * place in a document. A rule of dashes, or a phrase that recurs, could join any two chunks.
 */
export function provesOverlap(left: string, right: string, length: number): boolean {
  const shared = right.slice(0, length)
  return (
    left.indexOf(shared) === left.length - length &&
    !right.includes(shared, 1) &&
    new Set(shared.slice(0, 1000)).size >= MIN_DISTINCT_CHARACTERS
  )
}
