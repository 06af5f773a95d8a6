import type { Counter } from '../../tokens/index.ts'
import { rowsOf } from '../layout/rows.ts'
import type { Block, BlockWriter } from '../layout/write-block.ts'
import { cheapest, groupBy } from '../lists.ts'
import { Estimate } from './estimate.ts'
import { type Plan, type Step, withDuplicates } from './step.ts'

/** Each round writes and counts the block, and leaves far less to gain than the one before. */
const MAX_ROUNDS = 8
/** Room that is not worth another round. */
const NEGLIGIBLE_SHARE = 0.015
/** How many of the steps that look smallest are really counted, to find the smallest block. */
const SMALLEST_CANDIDATES = 48

interface Offer {
  step: Step
  cost: number
}

/**
 * Takes the plan's steps while they fit. Estimates choose a batch of steps and a real count accepts
 * it, so the block is written a few times in all and the budget holds for any tokenizer.
 * When nothing fits, the result is the smallest block there is, which is over the budget.
 */
export function fit(given: Plan, budget: number, counter: Counter, write: BlockWriter): Block {
  const plan = { ...given, steps: withDuplicates(given.steps) }
  const estimate = new Estimate(counter)
  const refused = new Set<Step>()
  let taken: Step[] = []
  let block: Block | undefined
  let margin = plan.margin

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const room = budget - (block ?? write([])).tokens
    if (block && room < NEGLIGIBLE_SHARE * budget) break
    const offers = chooseOffers(plan, { taken, refused, room, budget, margin }, estimate)
    if (offers.length === 0) break

    // Should a tokenizer defeat the estimates, `haste` still ends this in a few counts.
    for (let haste = 1; offers.length > 0; haste *= 2) {
      const steps = [...taken, ...offers.map(({ step }) => step)]
      const trial = writeSteps(steps, write)
      if (trial.tokens <= budget) {
        taken = steps
        block = trial
        break
      }
      const withdrawn = withdraw(offers, trial.tokens - budget, haste >> 2)
      if (withdrawn.length === 1) refused.add(withdrawn[0]!)
      if (offers.length === 0) margin = 2 * margin + 1
    }
  }
  return block ?? smallestBlock(plan, estimate, write)
}

interface Progress {
  taken: readonly Step[]
  refused: ReadonlySet<Step>
  room: number
  budget: number
  /** Added to each estimate. It grows with each round in which every offer proved too large. */
  margin: number
}

function chooseOffers(
  { steps, tolerableWaste }: Plan,
  { taken, refused, room, budget, margin }: Progress,
  estimate: Estimate,
): Offer[] {
  estimate.reset(taken)
  const chosen = new Set(taken)
  const offers: Offer[] = []
  for (const step of steps) {
    if (chosen.has(step) || (step.after && !chosen.has(step.after))) continue
    if (step.afterHit && !estimate.holds(step.afterHit)) continue
    const bare = refused.has(step) ? Infinity : estimate.costOf(step, room)
    // A step that adds nothing, such as a sentence that another brought in, needs no margin.
    const cost = bare > 0 ? bare + margin : 0
    if (cost > room) {
      if (room <= Math.max(tolerableWaste * budget, 2)) break
      continue
    }
    estimate.add(step)
    chosen.add(step)
    offers.push({ step, cost })
    room -= cost
  }
  return offers
}

/**
 * Takes the last offers back until they make up `excess`, and at least `atLeast` of them.
 * The first offer is always tried alone before it goes.
 */
function withdraw(offers: Offer[], excess: number, atLeast: number): Step[] {
  const withdrawn: Step[] = []
  const spared = offers.length > 1 ? 1 : 0
  while (offers.length > spared && (excess > 0 || withdrawn.length < atLeast)) {
    const { step, cost } = offers.pop()!
    withdrawn.push(step)
    excess -= cost
  }
  return withdrawn
}

function smallestBlock({ steps }: Plan, estimate: Estimate, write: BlockWriter): Block {
  estimate.reset([])
  const candidates = steps
    .filter(({ after, afterHit }) => !after && !afterHit)
    .map((step) => ({ step, cost: estimate.costOf(step, Infinity) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, SMALLEST_CANDIDATES)
  return cheapest(
    candidates.map(({ step }) => writeSteps([step], write)),
    ({ tokens }) => tokens,
  )
}

function writeSteps(steps: readonly Step[], write: BlockWriter): Block {
  const excerpts = steps.flatMap(({ excerpts }) => excerpts)
  const byPassage = groupBy(excerpts, ({ passage }) => passage)
  const cited = new Set(excerpts.flatMap(({ hits }) => hits))
  const rows = [...byPassage].flatMap(([passage, pieces]) => {
    const members = passage.members.filter(({ hit, isDuplicate }) => !isDuplicate || cited.has(hit))
    return rowsOf(
      { text: passage.text, members },
      pieces.filter(({ start, end }) => end > start),
    )
  })
  return write(rows)
}
