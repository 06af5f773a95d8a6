import { kindOf, PackError } from '../errors.ts'

/** What a user's scorer returned, checked. */
export function checkScores(scores: unknown, expected: number): number[] {
  const fail = (fault: string): never => {
    throw new PackError('invalid-option', `"scorer" ${fault}.`)
  }
  if (typeof (scores as PromiseLike<unknown> | undefined)?.then === 'function') {
    // Nobody will await it, and its rejection must not end the process.
    Promise.resolve(scores).catch(() => {})
    fail('returned a promise: call packAsync instead of pack')
  }
  if (!Array.isArray(scores) && !ArrayBuffer.isView(scores)) {
    fail(`must return one number for each sentence, not ${kindOf(scores)}`)
  }
  const list = Array.from(scores as ArrayLike<number>)
  if (list.length !== expected) fail(`returned ${list.length} scores for ${expected} sentences`)
  const wrong = list.findIndex((score) => !Number.isFinite(score))
  if (wrong >= 0) fail(`gave ${kindOf(list[wrong])} for sentence ${wrong}, not a finite number`)
  return list
}
