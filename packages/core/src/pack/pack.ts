import type { Hit } from '../hit.ts'
import { type Cleaned, cleanHits } from './clean/clean-hits.ts'
import { BudgetTooSmallError } from './errors.ts'
import { wholeRow } from './layout/rows.ts'
import { type Block, type BlockWriter, createBlockWriter } from './layout/write-block.ts'
import { mergeHits } from './merge/merge-hits.ts'
import type { Passage } from './merge/passage.ts'
import type { AsyncPackOptions, PackOptions } from './options.ts'
import { account } from './report/account.ts'
import type { Report } from './report/report.ts'
import { type ResolvedOptions, resolveOptions } from './resolve-options.ts'
import { planByRank, planWholeHits } from './select/by-rank.ts'
import { planByRelevance, sentencesOf } from './select/by-relevance.ts'
import { isFarOver } from './select/estimate.ts'
import { fit } from './select/fit.ts'
import { worthByScores, worthByWords } from './select/relevance.ts'
import { checkScores } from './select/scores.ts'
import type { Plan } from './select/step.ts'

/** A row of the block, back to the hits behind it. They are the caller's own objects, unmasked. */
export interface Ref {
  ref: number
  hits: Hit[]
}

export interface Packed {
  /** Valid TOON 4.4 for any strict decoder. */
  text: string
  /** The count of `text` itself. */
  tokens: number
  refs: Ref[]
  /** Worked out when it is first read. */
  readonly report: Report
}

/**
 * Writes hits, best first, as one TOON block for a prompt.
 *
 * @example
 * pack([{ text: 'Refunds take five days.', metadata: { title: 'Policy' } }], { budget: 500 }).text
 * // hits[1]{ref,title,text}:
 * //   1,Policy,Refunds take five days.
 */
export function pack(hits: readonly Hit[], options: PackOptions = {}): Packed {
  const selection = select(prepare(hits, options))
  return 'text' in selection ? selection : selection.finish(selection.score())
}

/** `pack` for a `scorer` that has to be awaited, such as a reranker or an embedding model. */
export async function packAsync(
  hits: readonly Hit[],
  options: AsyncPackOptions = {},
): Promise<Packed> {
  const selection = select(prepare(hits, options))
  return 'text' in selection ? selection : selection.finish(await selection.score())
}

/** The hits of one call, cleaned and merged. */
export interface Job {
  options: ResolvedOptions
  cleaned: Cleaned
  passages: Passage[]
  write: BlockWriter
}

/** Selection stops here for the user's scorer, the one step that may have to be awaited. */
interface AwaitingScores {
  score(): unknown
  finish(scores: unknown): Packed
}

function prepare(hits: readonly Hit[], given: AsyncPackOptions): Job {
  const options = resolveOptions(given)
  const cleaned = cleanHits(hits, options)
  const write = createBlockWriter(cleaned.columns, options)
  return { options, cleaned, passages: mergeHits(cleaned.hits), write }
}

function select(job: Job): Packed | AwaitingScores {
  const { options, passages, write } = job
  const { budget = Infinity, counter, query, scorer, trim } = options

  const whole = isFarOver(passages, budget, counter) ? undefined : write(passages.map(wholeRow))
  if (whole && whole.tokens <= budget) return toPacked(job, whole)
  if (whole && passages.length === 0) throw new BudgetTooSmallError(budget, whole.tokens)

  const follow = (plan: Plan): Packed => {
    const block = fit(plan, budget, counter, write)
    if (block.tokens <= budget) return toPacked(job, block)
    throw new BudgetTooSmallError(budget, Math.min(block.tokens, whole?.tokens ?? Infinity))
  }
  if (!trim) return follow(planWholeHits(passages))
  if (query === undefined) return follow(planByRank(passages))

  const sentences = sentencesOf(passages)
  if (!scorer) return follow(planByRelevance(sentences, worthByWords(sentences, query)))
  const texts = sentences.map(({ text }) => text)
  return {
    score: () => scorer(query, texts),
    finish(scores) {
      const worth = worthByScores(sentences, checkScores(scores, sentences.length))
      return follow(planByRelevance(sentences, worth))
    },
  }
}

function toPacked(job: Job, block: Block): Packed {
  let report: Report | undefined
  return {
    text: block.text,
    tokens: block.tokens,
    refs: block.rows.map(({ members }, index) => ({
      ref: job.options.firstRef + index,
      hits: members.map(({ hit }) => hit.original),
    })),
    get report() {
      return (report ??= account(job, block))
    },
  }
}
