import { LINE_FEED } from '../toon/char-codes.ts'
import { ByteBuffer } from './byte-buffer.ts'
import { piecesOf, type ByteSource } from './source.ts'

/** A view that holds only until the next line is asked for. `bytes[end]` is always a line feed. */
export interface Line {
  number: number
  bytes: Uint8Array
  start: number
  end: number
  /** Such a line is given as soon as it passes the limit, and without its bytes. */
  isTooLong: boolean
}

const BARE_LINE_FEED = /* @__PURE__ */ Uint8Array.of(LINE_FEED)

/**
 * The lines of a source, a group for each piece of it, so that a line costs no promise.
 * Go through each group before asking for the next.
 */
export async function* lineGroups(
  source: ByteSource,
  maxLineBytes: number,
): AsyncGenerator<Iterable<Line>, void> {
  const unfinished = new ByteBuffer()
  let number = 1
  let isDiscarding = false

  function* split(bytes: Uint8Array): Generator<Line, void> {
    for (let start = 0; start < bytes.length;) {
      const lineFeed = bytes.indexOf(LINE_FEED, start)
      const end = lineFeed === -1 ? bytes.length : lineFeed
      if (!isDiscarding && unfinished.length + end - start > maxLineBytes) {
        isDiscarding = true
        unfinished.length = 0
        yield { number, bytes: BARE_LINE_FEED, start: 0, end: 0, isTooLong: true }
      }
      if (lineFeed === -1) {
        if (!isDiscarding) unfinished.addBytes(bytes.subarray(start))
        return
      }
      if (unfinished.length > 0) {
        unfinished.addBytes(bytes.subarray(start, end + 1))
        const { bytes: joined, length } = unfinished
        unfinished.length = 0
        yield { number, bytes: joined, start: 0, end: length - 1, isTooLong: false }
      } else if (!isDiscarding) {
        yield { number, bytes, start, end, isTooLong: false }
      }
      isDiscarding = false
      number++
      start = end + 1
    }
  }

  for await (const piece of piecesOf(source)) yield split(piece)
  if (unfinished.length > 0) yield split(BARE_LINE_FEED)
}

export function tooLong(maxLineBytes: number): string {
  return `The line is longer than the limit of ${maxLineBytes} bytes. Raise \`maxLineBytes\`.`
}

let decoder: InstanceType<typeof TextDecoder> | undefined

/** Throws on bytes that are not UTF-8. A byte-order mark at the start is kept. */
export function textOf({ bytes, start, end }: Line): string {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
  return decoder.decode(bytes.subarray(start, end))
}
