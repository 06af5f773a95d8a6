import type { Counter } from '../../tokens/index.ts'
import { escapeString } from '../../toon/index.ts'
import type { Cell } from '../clean/cells.ts'
import type { CleanHit } from '../clean/clean-hits.ts'
import type { Passage } from '../merge/passage.ts'
import type { Excerpt, Step } from './step.ts'

/** The indentation and the ref. Estimates lean low, since only a real count may turn a step away. */
const ROW_TOKENS = 3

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

  /** Stops counting once it is past `limit`. */
  costOf({ excerpts }: Step, limit: number): number {
    let cost = this.covered.has(excerpts[0]!.passage) ? 0 : ROW_TOKENS
    const unpaid = new Set<Cell>()
    for (const hit of excerpts.flatMap(({ hits }) => hits)) {
      if (this.paidHits.has(hit)) continue
      for (const value of hit.cells.values()) if (!this.paidValues.has(value)) unpaid.add(value)
    }
    for (const value of unpaid) cost += this.tokensOf(value, () => String(value))
    for (const excerpt of excerpts) if (cost <= limit) cost += this.textCost(excerpt)
    return cost
  }

  private textCost(excerpt: Excerpt): number {
    const { passage, start, end } = excerpt
    const covered = this.covered.get(passage)
    let fresh = end - start
    if (covered) for (let index = start; index < end; index++) fresh -= covered[index]!
    if (fresh === 0) return 0
    const written = (): string => ` ${escapeString(passage.text.slice(start, end))}`
    return (this.tokensOf(excerpt, written) * fresh) / (end - start)
  }

  private tokensOf(key: Excerpt | Cell, text: () => string): number {
    const tokens = this.counts.get(key) ?? Math.max(0, this.counter.count(text()) - this.overhead)
    this.counts.set(key, tokens)
    return tokens
  }
}
