import type { CleanHit } from '../clean/clean-hits.ts'
import type { Piece } from '../layout/rows.ts'
import type { Passage } from '../merge/passage.ts'

/** Text that goes into the block whole or not at all. */
export interface Excerpt extends Piece {
  passage: Passage
  /** The hits that it is quoted from, best first. */
  hits: CleanHit[]
}

/** One offer to the budget. Steps are made in order of worth. */
export interface Step {
  excerpts: Excerpt[]
  /** The step that must have been taken before this one may be. */
  after?: Step
}

export interface Plan {
  steps: Step[]
  /** Once a step has not fitted, later ones are tried only while this share of the budget is left. */
  tolerableWaste: number
}
