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
}

export interface Plan {
  steps: Step[]
  /** Once a step has not fitted, later ones are tried only while this share of the budget is left. */
  tolerableWaste: number
  /** Tokens to allow for each step beyond its own, such as for the marks at its cuts. */
  margin: number
}

/**
 * Follows a step with one that names the other sources of its text. They are a step of their own
 * so that a text copied into many documents is not priced out of the block by their metadata.
 */
export function withDuplicates(steps: Step[]): Step[] {
  const passages = new Set(steps.map(({ excerpts }) => excerpts[0]!.passage))
  const duplicates = [...passages].flatMap(({ members }) => members.filter((m) => m.isDuplicate))
  if (duplicates.length === 0) return steps

  const byText = groupBy(duplicates, ({ hit }) => hit.text)
  const duplicatesOf = ({ text }: CleanHit): CleanHit[] =>
    byText.get(text)?.map(({ hit }) => hit) ?? []
  return steps.flatMap((step) => {
    const excerpts = step.excerpts
      .map((excerpt) => ({ ...excerpt, hits: excerpt.hits.flatMap(duplicatesOf) }))
      .filter(({ hits }) => hits.length > 0)
    return excerpts.length > 0 ? [step, { excerpts, after: step }] : [step]
  })
}
