import { BaseCallbackHandler } from '@langchain/core/callbacks/base'
import { CallbackManager } from '@langchain/core/callbacks/manager'
import type { RunnableConfig } from '@langchain/core/runnables'
import type { Ledger, Report } from '@toonrag/core'
import { kindOf } from './values.ts'

export const REPORT_EVENT = 'toonrag_report'

/** For code that has no run of its own: the event goes out under the run that called it. */
export async function emitReport(report: Report, config: RunnableConfig): Promise<void> {
  const { callbacks, tags, metadata } = config
  const manager = CallbackManager.configure(callbacks, undefined, tags, undefined, metadata)
  const runId = manager?.getParentRunId() ?? crypto.randomUUID()
  await manager?.handleCustomEvent?.(REPORT_EVENT, report, runId)
}

/**
 * A callback handler that adds every report of a run to a ledger.
 *
 * @example
 * await agent.invoke(input, { callbacks: [createLedgerHandler(ledger)] })
 */
export function createLedgerHandler(ledger: Pick<Ledger, 'add'>): BaseCallbackHandler {
  if (typeof ledger?.add !== 'function') {
    throw new TypeError(`Pass what "createLedger" returned, not ${kindOf(ledger)}.`)
  }
  const handler = BaseCallbackHandler.fromMethods({
    handleCustomEvent(name: string, report: Report) {
      if (name !== REPORT_EVENT || wasAdded(ledger, report)) return
      ledger.add(report)
    },
  })
  // Handlers run in the background by default, and the totals would lag behind the answer.
  handler.awaitHandlers = true
  return handler
}

const ledgersOf = new WeakMap<Report, Set<object>>()

/** A handler that is set on both a retriever and its call hears each event twice. */
function wasAdded(ledger: object, report: Report): boolean {
  const ledgers = ledgersOf.get(report) ?? new Set()
  if (ledgers.has(ledger)) return true
  ledgersOf.set(report, ledgers.add(ledger))
  return false
}
