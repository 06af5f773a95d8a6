import { codeAt, isSurrogate } from '../char-codes.ts'
import { ToonEncodeError } from '../errors.ts'
import { refuseLoneSurrogate } from '../surrogates.ts'

const BUFFER_BYTES = 4096
/** Past this length, linking a string in is cheaper than copying it. */
const LONGEST_COPY = 128
/** Past this length, a regular expression checks a string faster than the copying loop can. */
const LONGEST_CHECKED_COPY = 64
const MOST_BYTES_PER_CHARACTER = 3

let decoder: InstanceType<typeof TextDecoder> | undefined
/** The last released buffer, since allocating one costs more than writing a small document. */
let spareBytes: Uint8Array | undefined

/**
 * Builds a string from many small pieces. With `+=` each piece would become a heap object for the
 * engine to collect and flatten, which takes half the time of encoding a table. So short pieces
 * gather in a buffer as UTF-8, and only full buffers and long pieces are joined as strings.
 */
export class TextBuilder {
  private readonly bytes: Uint8Array
  private length = 0
  private text = ''

  constructor() {
    this.bytes = spareBytes ?? new Uint8Array(BUFFER_BYTES)
    spareBytes = undefined
  }

  addAscii(code: number): void {
    if (this.length === BUFFER_BYTES) this.flush()
    this.bytes[this.length++] = code
  }

  /** Throws on a lone surrogate. */
  add(piece: string): void {
    const size = piece.length
    if (size > LONGEST_COPY) return this.link(piece)
    if (this.length + size * MOST_BYTES_PER_CHARACTER > BUFFER_BYTES) this.flush()
    const { bytes } = this
    let { length } = this
    for (let index = 0; index < size; index++) {
      const code = codeAt(piece, index)
      if (code < 0x80) {
        bytes[length++] = code
      } else if (code < 0x800) {
        bytes[length++] = 0xc0 | (code >> 6)
        bytes[length++] = 0x80 | (code & 0x3f)
      } else if (!isSurrogate(code)) {
        bytes[length++] = 0xe0 | (code >> 12)
        bytes[length++] = 0x80 | ((code >> 6) & 0x3f)
        bytes[length++] = 0x80 | (code & 0x3f)
      } else {
        // The bytes copied so far are dropped, as `this.length` has not moved.
        return this.link(piece)
      }
    }
    this.length = length
  }

  /** Adds a short piece if `allowed` marks each of its codes, and says whether it did. */
  tryAddAscii(piece: string, allowed: Uint8Array): boolean {
    const size = piece.length
    if (size > LONGEST_CHECKED_COPY) return false
    if (this.length + size > BUFFER_BYTES) this.flush()
    const { bytes, length } = this
    for (let index = 0; index < size; index++) {
      const code = codeAt(piece, index)
      if (code >= 0x80 || allowed[code] === 0) return false
      bytes[length + index] = code
    }
    this.length = length + size
    return true
  }

  /** Returns what was added since the last call. */
  take(): string {
    this.flush()
    const { text } = this
    this.text = ''
    return text
  }

  /** Gives up the buffer. The builder must not be used again. */
  release(): void {
    spareBytes = this.bytes
  }

  private link(piece: string): void {
    refuseLoneSurrogate(piece)
    this.flush()
    this.append(piece)
  }

  private flush(): void {
    if (this.length === 0) return
    // Without `ignoreBOM`, a U+FEFF that happened to start the buffer would be lost.
    decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })
    this.append(decoder.decode(this.bytes.subarray(0, this.length)))
    this.length = 0
  }

  private append(piece: string): void {
    try {
      this.text += piece
    } catch (cause) {
      throw new ToonEncodeError(
        'The output is longer than a JavaScript string can be. encodeLines can write it, as ' +
          'long as each line fits in one.',
        { cause },
      )
    }
  }
}
