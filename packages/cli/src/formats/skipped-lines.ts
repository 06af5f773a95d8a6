import type { Note } from '../io/messages.ts'
import { plural } from '../values.ts'

const NUMBERS_SHOWN = 10

/** Counts the lines that `--skip-invalid` passes over. */
export class SkippedLines {
  private count = 0
  private readonly numbers: number[] = []

  add(number: number): void {
    if (this.count++ < NUMBERS_SHOWN) this.numbers.push(number)
  }

  tell(note: Note): void {
    if (this.count === 0) return
    const more = this.count > NUMBERS_SHOWN ? ', …' : '.'
    note(`Skipped ${plural(this.count, 'invalid line')}: ${this.numbers.join(', ')}${more}`)
  }
}
