import type { CleanHit } from '../clean/clean-hits.ts'
import type { Piece } from '../layout/rows.ts'
import { groupBy } from '../lists.ts'
import type { Passage } from '../merge/passage.ts'

/** Text that goes into the block whole or not at all. */
export interface Excerpt extends Piece {
  passage: Passage
  /** The hits that it is quoted from, best first, less their duplicates. */
  hits: CleanHit[]
}

/** One offer to the budget. Steps are made in order of worth. */
export interface Step {
  excerpts: Excerpt[]
  /** The step that must have been taken before this one may be. */
  after?: Step
  /** Likewise, a hit that must have some text in the block. */
  afterHit?: CleanHit
}

export interface Plan {
  steps: Step[]
  /** Once a step has not fitted, later ones are tried only while this share of the budget is left. */
  tolerableWaste: number
  /** Tokens to allow for each step beyond its own, such as for the marks at its cuts. */
  margin: number
}

/**
 * Follows the steps that quote a text with one that names its other sources. Those are a step of
 * their own so that a text copied into many documents is not priced out by their metadata.
 */
export function withDuplicates(steps: Step[]): Step[] {
  const naming = new Map<CleanHit, Step>()
  for (const passage of new Set(steps.map(({ excerpts }) => excerpts[0]!.passage))) {
    if (!passage.members.some(({ isDuplicate }) => isDuplicate)) continue
    const all = passage.members.map(({ hit }) => hit)
    for (const [original, ...hits] of groupBy(all, ({ text }) => text).values()) {
      const excerpts = [{ passage, hits, start: 0, end: 0 }]
      if (hits.length > 0) naming.set(original!, { excerpts, afterHit: original })
    }
  }
  if (naming.size === 0) return steps
  return steps.flatMap((step) => [
    step,
    ...step.excerpts.flatMap(({ hits }) => hits.flatMap((hit) => naming.get(hit) ?? [])),
  ])
}
