import { fullSpan, type Passage } from '../merge/passage.ts'
import { piecesOf } from './sentences.ts'
import type { Excerpt, Plan, Step } from './step.ts'

/** Whole hits in rank order. One that is too long is passed over for those that fit. */
export function planWholeHits(passages: readonly Passage[]): Plan {
  const steps = wholeHits(passages).map((excerpt) => ({ excerpts: [excerpt] }))
  return { steps, tolerableWaste: 0, margin: 0 }
}

/** Each hit from its start, in rank order, so that the last one in is cut at a sentence. */
export function planByRank(passages: readonly Passage[]): Plan {
  const steps: Step[] = []
  for (const whole of wholeHits(passages)) {
    let after: Step | undefined
    for (const { start, end, isLine } of piecesOf(whole.hits[0]!.text)) {
      const excerpt = { ...whole, start: whole.start + start, end: whole.start + end, isLine }
      steps.push((after = { excerpts: [excerpt], after }))
    }
  }
  return { steps, tolerableWaste: 0.1, margin: 0 }
}

function wholeHits(passages: readonly Passage[]): Excerpt[] {
  return passages
    .flatMap((passage) =>
      passage.members
        .filter(({ isDuplicate }) => !isDuplicate)
        .map((member) => ({ ...fullSpan(member), passage, hits: [member.hit] })),
    )
    .sort((a, b) => a.hits[0]!.index - b.hits[0]!.index)
}
