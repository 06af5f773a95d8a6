import { describe } from '../toon/options.ts'

/** UTF-8 bytes or text in chunks of any size: a Node stream, a web stream or any iterable. */
export type ByteSource = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>

/** The most input that is converted before the output is offered to its reader. */
const PIECE_BYTES = 2 ** 16
const ENDS_IN_HALF_A_PAIR = /[\ud800-\udbff]$/

export function checkSource(source: unknown): asserts source is ByteSource {
  const isIterable =
    typeof source === 'object' &&
    source !== null &&
    (Symbol.asyncIterator in source || Symbol.iterator in source)
  if (isIterable && !ArrayBuffer.isView(source)) return
  const given = typeof source === 'string' ? 'a string' : describe(source)
  throw new TypeError(
    `Expected a stream or an iterable of chunks, but got ${given}. Pass one chunk as [chunk].`,
  )
}

/** The source as bytes, in pieces of a bounded size. */
export async function* piecesOf(source: ByteSource): AsyncGenerator<Uint8Array, void> {
  const encoder = new TextEncoder()
  let halfPair = ''
  for await (const chunk of source) {
    let bytes: Uint8Array
    if (typeof chunk === 'string') {
      const text = halfPair + chunk
      halfPair = ENDS_IN_HALF_A_PAIR.test(text.slice(-1)) ? text.slice(-1) : ''
      bytes = encoder.encode(halfPair ? text.slice(0, -1) : text)
    } else if (ArrayBuffer.isView(chunk)) {
      // A plain view, since the `slice` of a Node Buffer does not copy.
      bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    } else {
      throw new TypeError(`Each chunk must be bytes or a string, but one is ${describe(chunk)}.`)
    }
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      yield bytes.subarray(start, start + PIECE_BYTES)
    }
  }
  if (halfPair) yield encoder.encode(halfPair)
}
