import { show, ToonDecodeError } from '../toon/errors.ts'
import type { BigIntJsonStreamEvent } from '../toon/types.ts'
import { batchKey } from './batches.ts'

export type Listener = (event: BigIntJsonStreamEvent) => void

/** Passes on each event with the number of containers around it. */
function withDepth(listener: (event: BigIntJsonStreamEvent, depth: number) => void): Listener {
  let depth = 0
  return (event) => {
    if (event.type === 'endObject' || event.type === 'endArray') depth--
    listener(event, depth)
    if (event.type === 'startObject' || event.type === 'startArray') depth++
  }
}

/** Passes on only the value under one key of the root. */
export function underKey(key: string, next: Listener): Listener {
  let isInside = false
  let isFound = false
  return withDepth((event, depth) => {
    if (depth === 1 && event.type === 'key') {
      isInside = event.key === key
      isFound ||= isInside
    } else if (depth > 0) {
      if (isInside) next(event)
    } else if (!isFound && event.type !== 'startObject') {
      throw new ToonDecodeError(`The document has no key ${show(key)} at its root.`)
    }
  })
}

/** Passes on the items of a root array, or of a live stream's batches. Any other root is one. */
export function asRecords(next: Listener): Listener {
  let root: 'unknown' | 'object' | 'array' | 'batches' | 'record' = 'unknown'
  let batches = 0
  return withDepth((event, depth) => {
    if (root === 'unknown') {
      if (event.type === 'primitive') next(event)
      root = event.type === 'startArray' ? 'array' : 'object'
      return
    }
    if (root === 'object') {
      root = event.type === 'key' && event.key === batchKey(1) ? 'batches' : 'record'
      if (root === 'record') next({ type: 'startObject' })
    }
    if (root === 'record' || depth > (root === 'array' ? 0 : 1)) return next(event)
    if (depth === 0 || event.type === 'startArray' || event.type === 'endArray') return
    if (event.type === 'key' && event.key === batchKey(++batches)) return
    throw new ToonDecodeError(
      'The document starts as the batches of a live stream, but holds something else too. ' +
        'Choose a part with `key`.',
    )
  })
}
