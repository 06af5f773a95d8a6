import { encode, type EncodeOptions, rawString } from '@toonrag/core'
import { mapLeaves } from '../values.ts'

/** `encode`, with a `bigint` written as a number in full rather than as a string. */
export function encodeExactly(value: unknown, options?: EncodeOptions): string {
  const raw = (leaf: unknown): unknown =>
    typeof leaf === 'bigint' ? rawString(String(leaf)) : leaf
  return encode(mapLeaves(value, raw), options)
}
