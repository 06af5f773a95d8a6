import type { Hit } from '@toonrag/core'
import type { Database } from './failure.ts'
import { tidyScore } from './numbers.ts'
import { SearchError } from './search-error.ts'
import { describe } from './values.ts'

/** Where a database's number goes in a hit. */
export type Measure = 'score' | 'distance'

export function invalidReply(database: Database, expected: string, found: unknown): SearchError {
  return new SearchError(
    'invalid-reply',
    `This is not a ${database} search reply: expected ${expected}, but found ${describe(found)}. Pass what the client returned, or the REST body, unchanged.`,
  )
}

export function onlyList(database: Database, lists: Hit[][]): Hit[] {
  if (lists.length <= 1) return lists[0] ?? []
  throw new SearchError(
    'invalid-reply',
    `This reply holds the results of ${lists.length} searches. Use from${database}Batch for a list each, and \`fuse\` to join them.`,
  )
}

/**
 * Gives each hit its number. No reply names its metric, but every reply starts with its best hit:
 * without `measure`, numbers that rise from the first are distances.
 */
export function withValues(hits: Hit[], values: unknown[], measure?: Measure): Hit[] {
  const numbers = values.map(tidyScore)
  const key = measure ?? (risesFromFirst(numbers) ? 'distance' : 'score')
  for (const [index, hit] of hits.entries()) {
    const value = numbers[index]
    if (value !== undefined) hit[key] = value
  }
  return hits
}

function risesFromFirst(values: (number | undefined)[]): boolean {
  const [first, ...rest] = values.filter((value) => value !== undefined)
  if (first === undefined) return false
  return rest.every((value) => value >= first) && rest.some((value) => value > first)
}
