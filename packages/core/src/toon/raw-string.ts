import { show, ToonEncodeError } from './errors.ts'
import { describe } from './options.ts'
import { refuseLoneSurrogate } from './surrogates.ts'

const COMMENT_LINE = /(?:^|\n) *#/

/** Text that the encoder writes as it is. Made by `rawString`. */
export class RawString {
  readonly value: string

  constructor(value: string) {
    if (typeof value !== 'string') {
      throw new ToonEncodeError(`rawString takes a string, but got ${describe(value)}.`)
    }
    if (COMMENT_LINE.test(value)) {
      throw new ToonEncodeError(
        `The raw string ${show(value)} has a line that starts with "#", which a decoder would ` +
          'drop as a comment. Put it in quotes.',
      )
    }
    refuseLoneSurrogate(value)
    this.value = value
  }
}

/**
 * Marks text to be written with no quoting or escaping, wherever a primitive can stand.
 * Keeping the document valid is then up to the caller.
 *
 * @example
 * encode({ id: rawString('18446744073709551615') }) // id: 18446744073709551615
 */
export function rawString(value: string): RawString {
  return new RawString(value)
}
