import {
  BudgetTooSmallError,
  countTokens,
  encode,
  type Hit,
  pack,
  type Packed,
  type PackOptions,
  type Report,
} from '@toonrag/core'
import type { Policy } from '../service/policy.ts'
import { fingerprintOf, writeKey } from './keys.ts'

/** A key is five tokens, so those of dropped hits take about a twentieth of the budget at most. */
const BUDGET_PER_DROPPED_KEY = 100

export interface Block {
  text: string
  tokens: number
  report: Report
  /** How many refs it took, those of dropped hits included. */
  refCount: number
}

type Options = PackOptions & { budget: number; firstRef: number }

/** The block, then the keys to what it lacks: one TOON document, within the budget. */
export function searchBlock(hits: Hit[], options: Options, policy: Policy): Block {
  const { budget, model, encoding } = options
  const plain = pack(hits, options)
  let packed = plain
  let reserved = 0
  for (;;) {
    const { fields, refCount } = listMissing(packed, hits, options, policy)
    const text = [packed.text, encode(fields)].filter(Boolean).join('\n')
    const tokens = countTokens(text, { model, encoding })
    if (tokens <= budget) return { text, tokens, report: packed.report, refCount }

    reserved = Math.max(reserved + 1, tokens - packed.tokens)
    try {
      packed = pack(hits, { ...options, budget: Math.max(0, budget - reserved) })
    } catch (error) {
      if (!(error instanceof BudgetTooSmallError)) throw error
      // There is room for a row or for keys, and a row is of more use.
      return { ...plain, refCount: plain.refs.length }
    }
  }
}

function listMissing(
  { refs, report }: Packed,
  hits: Hit[],
  { budget, firstRef }: Options,
  policy: Policy,
): { fields: Record<string, unknown>; refCount: number } {
  const keyOf = (index: number, ref: number): string =>
    writeKey({ ref, fingerprint: fingerprintOf(hits[index]!, policy) })

  const cut = report.hits
    .filter(({ outcome, merged = 'stitched' }) => outcome === 'cut' && merged === 'stitched')
    .map(({ index, ref }) => keyOf(index, ref!))
  const allDropped = report.hits.filter(({ outcome }) => outcome === 'dropped')
  const dropped = allDropped
    .slice(0, Math.ceil(budget / BUDGET_PER_DROPPED_KEY))
    .map(({ index }, place) => keyOf(index, firstRef + refs.length + place))
  const unlisted = allDropped.length - dropped.length

  return {
    fields: {
      ...(cut.length > 0 && { cut }),
      ...(dropped.length > 0 && { dropped }),
      ...(unlisted > 0 && { unlisted }),
    },
    refCount: refs.length + dropped.length,
  }
}
