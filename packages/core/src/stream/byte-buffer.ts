const INITIAL_BYTES = 2 ** 17

/** Bytes that grow at the end. Hot loops call `reserve`, then write to `bytes` themselves. */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array(INITIAL_BYTES)
  length = 0
  private readonly encoder = new TextEncoder()

  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return
    const larger = new Uint8Array(Math.max(this.length + count, this.bytes.length * 2))
    larger.set(this.bytes.subarray(0, this.length))
    this.bytes = larger
  }

  addByte(byte: number): void {
    this.reserve(1)
    this.bytes[this.length++] = byte
  }

  /** For a few bytes, a loop is cheaper than a view and a call to `set`. */
  addFew(source: Uint8Array, start: number = 0, end: number = source.length): void {
    this.reserve(end - start)
    const { bytes } = this
    let { length } = this
    for (let index = start; index < end; index++) bytes[length++] = source[index]!
    this.length = length
  }

  addBytes(source: Uint8Array): void {
    this.reserve(source.length)
    this.bytes.set(source, this.length)
    this.length += source.length
  }

  addAscii(text: string): void {
    this.reserve(text.length)
    for (let index = 0; index < text.length; index++) {
      this.bytes[this.length++] = text.charCodeAt(index)
    }
  }

  insertAscii(at: number, text: string): void {
    const end = this.length + text.length
    this.reserve(text.length)
    this.bytes.copyWithin(at + text.length, at, this.length)
    for (let index = 0; index < text.length; index++)
      this.bytes[at + index] = text.charCodeAt(index)
    this.length = end
  }

  addText(text: string): void {
    this.reserve(text.length * 3)
    this.length += this.encoder.encodeInto(text, this.bytes.subarray(this.length)).written
  }

  /** Hands over a copy of the bytes, and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length)
    this.length = 0
    return taken
  }
}
