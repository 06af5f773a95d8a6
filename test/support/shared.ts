import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/**
 * The path of some public test data, which lives beside the checkout in `../shared`.
 * Without it the caller skips its tests, unless TOONRAG_REQUIRE_SHARED is set.
 */
export function sharedPath(relative: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../shared/${relative}`, import.meta.url))
  if (existsSync(path)) return path
  const message = `../shared/${relative} is not there`
  if (process.env.TOONRAG_REQUIRE_SHARED) throw new Error(`${message}, and this run requires it.`)
  process.stderr.write(`${message}: skipping the tests that read it.\n`)
  return undefined
}
