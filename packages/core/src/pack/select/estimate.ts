import type { Counter } from '../../tokens/index.ts'
import { escapeString } from '../../toon/index.ts'
import type { Cell } from '../clean/cells.ts'
import type { CleanHit } from '../clean/clean-hits.ts'
import { sum } from '../lists.ts'
import type { Passage } from '../merge/passage.ts'
import type { Excerpt, Step } from './step.ts'

/** The indentation and the ref. Estimates lean low, so that a step which fits is seldom turned away. */
const ROW_TOKENS = 3

/** When this little room is left, an excerpt's length is enough to turn it away uncounted. */
const SCRAP = { tokens: 32, charactersPerToken: 7 }

/** Whether a part of the text is already too much, which spares writing and counting all of it. */
export function isFarOver(passages: readonly Passage[], budget: number, counter: Counter): boolean {
  if (sum(passages, ({ text }) => text.length) < 2 * budget) return false
  // Counted apart, texts may each cost a start token and a rounding that they would not in a block.
  const perText = counter.count('') + 2
  let tokens = 0
  return passages.some(({ text }) => {
    tokens += counter.count(text.slice(0, 16 * budget)) - perText
    return tokens > 1.1 * budget
  })
}

/** Estimates what steps add to a block without writing it. Text and values are paid for once. */
export class Estimate {
  private readonly counter: Counter
  /** What some tokenizers charge for any call, such as a start token. */
  private readonly overhead: number
  private readonly counts = new Map<Excerpt | Cell, number>()
  private covered = new Map<Passage, Uint8Array>()
  private paidHits = new Set<CleanHit>()
  private paidValues = new Set<Cell>()

  constructor(counter: Counter) {
    this.counter = counter
    this.overhead = counter.count('')
  }

  /** Starts again from a block that holds these steps. */
  reset(steps: readonly Step[]): void {
    this.covered = new Map()
    this.paidHits = new Set()
    this.paidValues = new Set()
    for (const step of steps) this.add(step)
  }

  add({ excerpts }: Step): void {
    for (const { passage, start, end, hits } of excerpts) {
      const covered = this.covered.get(passage) ?? new Uint8Array(passage.text.length)
      this.covered.set(passage, covered.fill(1, start, end))
      for (const hit of hits) {
        if (this.paidHits.has(hit)) continue
        this.paidHits.add(hit)
        for (const value of hit.cells.values()) this.paidValues.add(value)
      }
    }
  }

  holds(hit: CleanHit): boolean {
    return this.paidHits.has(hit)
  }

  /** Gives up, with some cost over `room`, once it is clear that the step does not fit. */
  costOf({ excerpts }: Step, room: number): number {
    const lengths = excerpts.map((excerpt) => this.freshLength(excerpt))
    const isTooLong = sum(lengths, (length) => length) > room * SCRAP.charactersPerToken
    if (room < SCRAP.tokens && isTooLong) return Infinity

    let cost = this.covered.has(excerpts[0]!.passage) ? 0 : ROW_TOKENS
    for (const value of this.unpaidValues(excerpts))
      cost += this.tokensOf(value, () => String(value))
    excerpts.forEach((excerpt, index) => {
      if (cost > room || lengths[index] === 0) return
      const { passage, start, end } = excerpt
      const written = (): string => ` ${escapeString(passage.text.slice(start, end))}`
      cost += (this.tokensOf(excerpt, written) * lengths[index]!) / (end - start)
    })
    return cost
  }

  private unpaidValues(excerpts: Excerpt[]): Set<Cell> {
    const values = new Set<Cell>()
    for (const { hits } of excerpts) {
      for (const hit of hits) {
        if (this.paidHits.has(hit)) continue
        for (const value of hit.cells.values()) if (!this.paidValues.has(value)) values.add(value)
      }
    }
    return values
  }

  /** How much of the excerpt is not in the block yet. */
  private freshLength({ passage, start, end }: Excerpt): number {
    const covered = this.covered.get(passage)
    let length = end - start
    if (covered) for (let index = start; index < end; index++) length -= covered[index]!
    return length
  }

  private tokensOf(key: Excerpt | Cell, text: () => string): number {
    const tokens = this.counts.get(key) ?? Math.max(0, this.counter.count(text()) - this.overhead)
    this.counts.set(key, tokens)
    return tokens
  }
}
