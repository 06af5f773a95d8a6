import { createHash } from 'node:crypto'
import type { Hit } from '@toonrag/core'
import type { Policy } from '../service/policy.ts'
import { visibleHit } from '../service/visible.ts'
import { stringify } from '../values.ts'

/**
 * Names a hit among the results of a query, as `3-482913`. It is no address in the database:
 * `get` searches again and looks for it, so any replica can answer and the filter always holds.
 */
export interface Key {
  ref: number
  fingerprint: string
  /** Where in the masked text to go on from. */
  offset?: number
}

export const KEY_PATTERN: RegExp = /^\d{1,15}-\d{6}(?:-\d{1,15})?$/

export function writeKey({ ref, fingerprint, offset }: Key): string {
  return offset ? `${ref}-${fingerprint}-${offset}` : `${ref}-${fingerprint}`
}

export function readKey(text: string): Key {
  const [ref, fingerprint, offset = 0] = text.split('-')
  return { ref: Number(ref), fingerprint: fingerprint!, offset: Number(offset) }
}

/** Six digits are two tokens. Only what may be seen goes in, so a masked value cannot be guessed. */
export function fingerprintOf(hit: Hit, { fixed }: Policy): string {
  const { id, text, metadata } = visibleHit(hit, fixed, fixed)
  const content = text || metadata
  const digest = createHash('sha256')
    .update(stringify([id, content]))
    .digest()
  return String(digest.readUInt32BE() % 1e6).padStart(6, '0')
}
