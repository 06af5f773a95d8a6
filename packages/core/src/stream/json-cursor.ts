import { CARRIAGE_RETURN, COLON, SPACE, TAB } from '../toon/char-codes.ts'
import { GIVE_UP } from './characters.ts'
import { copyPrimitive, type Target } from './copy-value.ts'
import type { Line } from './lines.ts'

/** A place in a line of JSON. Each `take` moves on only if what it asks for is next. */
export class JsonCursor {
  at = 0
  private bytes: Uint8Array = new Uint8Array(0)
  private end = 0

  start({ bytes, start, end }: Line): void {
    this.bytes = bytes
    this.at = start
    this.end = end
  }

  /** Moves to the next byte that is not white space, and returns it. */
  peek(): number {
    let byte = this.bytes[this.at]!
    while (byte === SPACE || byte === CARRIAGE_RETURN || byte === TAB) byte = this.bytes[++this.at]!
    return byte
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false
    this.at++
    return true
  }

  /** A key in its quotes, and its colon. */
  takeKey(key: Uint8Array): boolean {
    this.peek()
    const { bytes, at } = this
    for (let index = 0; index < key.length; index++) {
      if (bytes[at + index] !== key[index]) return false
    }
    this.at = at + key.length
    if (this.take(COLON)) return true
    this.at = at
    return false
  }

  takePrimitive(target: Target): boolean {
    this.peek()
    const next = copyPrimitive(this.bytes, this.at, this.end, target)
    if (next === GIVE_UP) return false
    this.at = next
    return true
  }
}
