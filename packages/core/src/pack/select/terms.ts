/** Matching costs time for each term, and a question has far fewer than this. */
const MAX_TERMS = 128
/** Words that agree this far are taken for forms of one word, in any language. */
const STEM_LENGTH = 5

/** Rare in passages, so they would pass for telling words. Common words need no list. */
const QUESTION_WORDS = new Set(
  'what which who whom whose when where why how does did do many much'.split(' '),
)

const IDEOGRAPHS = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}ー'
const UNSPACED = '\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}'
const RUN = new RegExp(
  `([${IDEOGRAPHS}]+)|([${UNSPACED}]+)|(?:(?![${IDEOGRAPHS}${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`,
  'gu',
)

export interface Term {
  text: string
  /** Which edges of a word it has to touch. */
  anchor: 'none' | 'start' | 'both'
}

export function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}

/** Word stems, and short runs of characters for scripts that do not mark their words. */
export function termsOf(query: string): Term[] {
  const terms = new Map<string, Term>()
  const add = (text: string, anchor: Term['anchor']): void => {
    if (terms.size < MAX_TERMS) terms.set(text, { text, anchor })
  }
  for (const [run, ideographs, unspaced] of fold(query).matchAll(RUN)) {
    if (ideographs || unspaced) {
      const size = Math.min(ideographs ? 2 : 4, run.length)
      for (let at = 0; at + size <= run.length; at++) add(run.slice(at, at + size), 'none')
    } else if (run.length <= 3 || /\d/.test(run)) {
      if (!QUESTION_WORDS.has(run)) add(run, 'both')
    } else if (!QUESTION_WORDS.has(run)) {
      add(run.replace(/(?<=....)(?:s|ed|ing)$/, '').slice(0, STEM_LENGTH), 'start')
    }
  }
  return [...terms.values()]
}

const WORD_CHARACTER = /[\da-z\u00df-\u052f]/

/** `text` must have been folded. */
export function hasTerm(text: string, term: Term): boolean {
  for (let at = text.indexOf(term.text); at >= 0; at = text.indexOf(term.text, at + 1)) {
    if (term.anchor === 'none') return true
    if (WORD_CHARACTER.test(text.charAt(at - 1))) continue
    if (term.anchor === 'start' || !WORD_CHARACTER.test(text.charAt(at + term.text.length))) {
      return true
    }
  }
  return false
}
