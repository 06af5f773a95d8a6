import type { RunnableConfig } from '@langchain/core/runnables'
import { type AsyncPackOptions, pack, PackError, type PackOptions } from '@toonrag/core'
import { isRecord, kindOf, namesIn } from './values.ts'

type CallOptions = Pick<PackOptions, 'budget' | 'firstRef'>

/** `configurable` can come from a client, so it cannot lift `omit`, `redact` or `mask`. */
const CALL_OPTIONS: readonly string[] = ['budget', 'firstRef'] satisfies (keyof CallOptions)[]

/** Fails at start-up. In an agent, the same error would go to the model and no further. */
export function checkPackOptions(options: AsyncPackOptions): void {
  // With no hits the scorer is never called, so it does not matter that it may be async.
  pack([], (isRecord(options) ? { query: '', ...options } : options) as PackOptions)
}

/** What one call sets in `configurable.toonrag`. */
export function callOptionsOf(config: RunnableConfig): CallOptions {
  const given: unknown = config.configurable?.toonrag ?? {}
  if (!isRecord(given)) {
    throw invalidOption(
      `"configurable.toonrag" must be an object such as { budget: 500 }, not ${kindOf(given)}.`,
    )
  }
  const names = namesIn(given)
  const unknown = names.find((name) => !CALL_OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw invalidOption(
      `"${unknown}" cannot be set per call. "configurable.toonrag" takes budget and firstRef.`,
    )
  }
  return Object.fromEntries(names.map((name) => [name, given[name]]))
}

export function invalidOption(message: string): PackError {
  return new PackError('invalid-option', message)
}
