// What the encodings' patterns ask of a character, one bit each.

/** May stand in the capitalised head of a word: `\p{Lu}`, `\p{Lt}`, caseless letters and marks. */
export const UPPER = 1
/** May stand in the lower-case tail of a word: `\p{Ll}`, caseless letters and marks. */
export const LOWER = 2
export const LETTER = 4
export const NUMBER = 8
export const WHITESPACE = 16
export const NEWLINE = 32
/** Neither letter, number nor whitespace. Marks are symbols too. */
export const SYMBOL = 64
/** Set on the bytes of a character after its first. */
export const CONTINUATION = 128

/** The most room that one UTF-16 code unit takes in UTF-8. */
const BYTES_PER_UNIT = 3
const REPLACEMENT_CHARACTER = 0xfffd

/** A text as UTF-8, with each byte's character class beside it. */
export class ClassifiedText {
  readonly bytes: Uint8Array
  readonly classes: Uint8Array

  /** `capacity` is the longest text that `load` can take, in UTF-16 code units. */
  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity * BYTES_PER_UNIT + 1)
    this.classes = new Uint8Array(capacity * BYTES_PER_UNIT + 1)
  }

  /**
   * Replaces the content and returns its length in bytes. A zero follows it in both arrays,
   * which ends any run without a bounds check. A lone surrogate becomes U+FFFD, as on the wire.
   */
  load(text: string): number {
    const { bytes, classes } = this
    const known = (knownClasses ??= new Uint8Array(0x110000))
    const length = text.length
    let end = 0
    for (let at = 0; at < length; at++) {
      let point = text.charCodeAt(at)
      if (point < 0x80) {
        bytes[end] = point
        classes[end++] = known[point]! || learnClass(known, point)
        continue
      }
      if (point >= 0xd800 && point <= 0xdfff) {
        point = text.codePointAt(at)!
        if (point > 0xffff) at++
        else point = REPLACEMENT_CHARACTER
      }
      const kind = known[point]! || learnClass(known, point)
      const trailing = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3
      // 110xxxxx, 1110xxxx or 11110xxx, then six bits a byte.
      bytes[end] = (0xff80 >> trailing) | (point >> (6 * trailing))
      classes[end++] = kind
      for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
        bytes[end] = 0x80 | ((point >> shift) & 0x3f)
        classes[end++] = kind | CONTINUATION
      }
    }
    bytes[end] = 0
    classes[end] = 0
    return end
  }
}

/** By code point, filled as characters are met: classifying all of Unicode would slow the start. */
let knownClasses: Uint8Array | undefined

function learnClass(known: Uint8Array, point: number): number {
  const kind = classify(String.fromCodePoint(point))
  known[point] = kind
  return kind
}

function classify(character: string): number {
  if (/\p{Ll}/u.test(character)) return LETTER | LOWER
  if (/[\p{Lu}\p{Lt}]/u.test(character)) return LETTER | UPPER
  if (/\p{L}/u.test(character)) return LETTER | UPPER | LOWER
  if (/\p{M}/u.test(character)) return SYMBOL | UPPER | LOWER
  if (/\p{N}/u.test(character)) return NUMBER
  if (/[\r\n]/.test(character)) return WHITESPACE | NEWLINE
  return /\s/.test(character) ? WHITESPACE : SYMBOL
}
