export interface Peeked {
  head: Buffer
  /** What follows the head. */
  rest: AsyncIterable<Uint8Array>
}

/** Reads until the bytes so far are enough, or the source ends. */
export async function peek(
  source: AsyncIterable<Uint8Array>,
  isEnough: (head: Buffer) => boolean,
): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]()
  let head = Buffer.alloc(0)
  while (!isEnough(head)) {
    const { done, value } = await iterator.next()
    if (done) break
    head = Buffer.concat([head, value])
  }
  return { head, rest: { [Symbol.asyncIterator]: () => iterator } }
}
