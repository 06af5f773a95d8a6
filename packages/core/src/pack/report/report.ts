import type { Warning } from '../../hit.ts'
import type { JsonObject } from '../../toon/types.ts'
import type { MaskKind } from '../options.ts'

/** The account of one block. It is plain JSON; `formatReport` prints it for a person. */
export interface Report {
  /** What counted. When `exact` is false, every figure here is an estimate. */
  tokenizer: { name: string; exact: boolean }
  tokens: number
  budget?: number
  /** The tokens of the same hits as compact JSON, and as their texts joined by blank lines. */
  baselines: { json: number; bareText: number }
  /** `baselines.json - tokens`; negative for a loss. */
  saved: number
  /** The parts of `saved`, which add up to it. */
  savedBy: Savings
  /** What the values of each column cost. The rest of `tokens` is headers and punctuation. */
  columns: { name: string; tokens: number }[]
  /** What became of each hit, in the order given. */
  hits: HitReport[]
  fieldsLeftOut: FieldLeftOut[]
  /** How many values of each kind were masked. */
  masked: Partial<Record<MaskKind, number>>
  warnings: ReportWarning[]
}

/** Only `layout` and `merging` keep all content. */
export interface Savings {
  /** Tables in place of JSON, with shared metadata written once. */
  layout: number
  /** Ids, scores, plumbing and other fields that are not shown, and values redacted or masked. */
  fieldsLeftOut: number
  /** Duplicates and overlaps written once. */
  merging: number
  /** Sentences cut from the hits that are in the block. */
  cuts: number
  hitsDropped: number
}

export interface HitReport {
  /** Its place in the input, from 0. */
  index: number
  /** An integer too large for a number is given as its digits. */
  id?: string | number
  outcome: 'whole' | 'cut' | 'dropped'
  /** Its row, unless it was dropped. */
  ref?: number
  /** How it came to share that row with another hit. */
  merged?: 'duplicate' | 'contained' | 'stitched'
  /** For a cut hit: the `[start, end)` offsets of what was kept of its text, as masked. */
  kept?: [number, number][]
  /** For a dropped hit, which no ref leads to: what the block would have shown of it. */
  content?: { text?: string; metadata?: JsonObject }
}

export interface FieldLeftOut {
  path: string
  reason: 'plumbing' | 'vector' | 'empty' | 'not-in-fields' | 'omitted' | 'redacted'
}

export interface ReportWarning extends Warning {
  /** The indexes of the hits that it is about; empty when it is about the call. */
  hits: number[]
}
