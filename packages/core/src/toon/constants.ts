import type { Delimiter } from './types.ts'

export const DELIMITERS: { readonly comma: ','; readonly tab: '\t'; readonly pipe: '|' } = {
  comma: ',',
  tab: '\t',
  pipe: '|',
}

export const DEFAULT_DELIMITER: Delimiter = ','

/** The most objects and arrays that may stand inside one another, in both directions. */
export const MAX_DEPTH = 1000

/** The most digits of a `bigint`, whose parsing takes more than linear time. */
export const MAX_BIGINT_DIGITS = 10_000

export const MAX_INDENT_SIZE = 100

/** A double holds any integer of this many digits exactly. */
export const EXACT_DIGITS = 15
