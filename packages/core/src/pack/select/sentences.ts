import type { Piece } from '../layout/rows.ts'
import { blocksOf } from './blocks.ts'

/** Longer stretches with no sentence end are parted at a clause, so that a budget can use them. */
const MAX_LENGTH = 600
/** Thai and Lao write a space where others write a comma or a full stop; short runs are phrases. */
const MIN_CLAUSE = 60

/** Sentences that reach the very edges of the text, so that all of them together are the text. */
export function piecesOf(text: string): Piece[] {
  const pieces = splitSentences(text)
  if (pieces.length === 0) return [{ start: 0, end: text.length }]
  pieces[0]!.start = 0
  pieces.at(-1)!.end = text.length
  return pieces
}

/** Parts a text into sentences, and code and tables into lines. White space between is left out. */
export function splitSentences(text: string): Piece[] {
  const pieces: Piece[] = []
  for (const block of blocksOf(text)) {
    let start = block.start
    const ends = block.isLine ? [] : sentenceEnds(text.slice(block.start, block.end))
    for (const end of [...ends.map((offset) => block.start + offset), block.end]) {
      pushBounded(pieces, text, { start, end, isLine: block.isLine })
      start = end
    }
  }
  return pieces
}

const STOP = new RegExp(
  [
    // Needs a space after it, which keeps 3.14, example.com and a.b() whole.
    '(?<![.!?])[.!?]+["\'”’»)\\]*_]*(?:\\[\\d{1,3}\\])*(?=\\s)',
    // Chinese, Japanese, Indic, Arabic, Armenian, Ethiopic, Khmer, Burmese and Tibetan stops.
    '[。！？｡।॥؟۔։።។။།]+["”’）)」』]*(?![”」』。！？]|(?<=[」』])[とっ])',
    '[\\u0e00-\\u0eff](?=\\s+[\\u0e01-\\u0e2e\\u0e40-\\u0e44\\u0e81-\\u0ec4])',
  ].join('|'),
  'g',
)

function sentenceEnds(paragraph: string): number[] {
  const ends: number[] = []
  // Where nothing is capitalised, a small letter after a stop says nothing.
  const usesCapitals = /\p{Lu}/u.test(paragraph)
  for (const { 0: stop, index } of paragraph.matchAll(STOP)) {
    const start = ends.at(-1) ?? 0
    const end = index + stop.length
    const next = paragraph.slice(end, end + 8).trimStart()
    const goesOn = /^[\u0e00-\u0eff]/.test(stop)
      ? end - start < MIN_CLAUSE
      : /^[.!?]/.test(stop) &&
        ((usesCapitals && /^[a-zß-öø-ÿа-я]/.test(next)) ||
          (stop === '.' && isShortened(paragraph.slice(Math.max(start, index - 16), index), next)))
    if (!goesOn) ends.push(end)
  }
  return ends
}

const ABBREVIATIONS = new Set(
  (
    'mr mrs ms dr prof sr sra jr st mt ft gen gov sen rep rev col lt sgt capt hon mme mlle hr fr ' +
    'inc ltd co corp bros dept univ ave blvd vs cf viz al approx ca bzw vgl ggf evtl inkl gem sog ' +
    'dra avda pág núm sig dott tp ул им'
  ).split(' '),
)
/** These are words too, so they count only before a number: "No. 5", but "I said no. She left." */
const BEFORE_NUMBERS = new Set(
  (
    'no nos nr vol pp fig figs eq ref sec art abs ch est ext tab ver etc ' +
    'jan feb mar apr jun jul aug sep sept oct nov dec'
  ).split(' '),
)

/** German writes "the 3rd" as "3.", and capitalises what follows. */
const AFTER_ORDINALS =
  /^(?:Januar|Februar|März|April|Mai|Ju[nl]i|August|Sept|Okt|Nov|Dez|Jahrh|Auflage)/

/** Whether the full stop after `before` belongs to an abbreviation, an initial or an ordinal. */
function isShortened(before: string, next: string): boolean {
  if (/^[\s#*]*\d{1,3}(?:\.\d{1,3})*$/.test(before)) return true
  if (/\b\d{1,2}$/.test(before) && AFTER_ORDINALS.test(next)) return true
  const word = /[^\s("'“[]*$/.exec(before)![0]
  if (/^(?:\p{L}{1,2}\.)*[\p{Lu}\p{Ll}]$|^(?:\p{L}{1,2}\.)+\p{L}{2}$/u.test(word)) return true
  if (/^[\u0621-\u064a\u0904-\u0939]\p{M}?$/u.test(word)) return true
  const lower = word.toLowerCase()
  return ABBREVIATIONS.has(lower) || (BEFORE_NUMBERS.has(lower) && /^[\d(]|^S\d/.test(next))
}

function pushBounded(pieces: Piece[], text: string, { start, end, isLine }: Piece): void {
  while (start < end) {
    const stop = end - start > MAX_LENGTH ? breakPoint(text, start) : end
    const content = text.slice(start, stop)
    if (content.trim() !== '') {
      // A line keeps its indentation, which is syntax in some languages.
      const from = isLine ? start : stop - content.trimStart().length
      pieces.push({ start: from, end: start + content.trimEnd().length, isLine })
    }
    start = stop
  }
}

/** Best first. The last parts no character from its marks, and no emoji from its parts. */
const BREAKS = [
  /\n|[;；，、]/,
  /[,:]\s/,
  /\s/,
  /(?<=.)(?<!\u200d)(?!\p{M}|\u200d|\p{Emoji_Modifier}|\p{Surrogate})/u,
]

/** The best place to part the text that starts at `start`, about a sentence further on. */
function breakPoint(text: string, start: number): number {
  let from = start + MAX_LENGTH / 6
  if (text.codePointAt(from - 1)! > 0xffff) from++
  const window = text.slice(from, start + MAX_LENGTH / 2)
  for (const pattern of BREAKS) {
    const match = pattern.exec(window)
    if (match && match.index < window.length) return from + match.index + match[0].length
  }
  return from
}
