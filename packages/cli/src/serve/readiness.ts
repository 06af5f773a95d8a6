import { setTimeout } from 'node:timers/promises'
import type { Connection } from '../search/connect.ts'

const PATIENCE = 2000
const FRESH_FOR = 1000

/** Anyone may probe, so probes share an answer and cannot be used to load the database. */
export function readiness(connection: Connection | undefined): () => Promise<boolean> {
  if (!connection) return async () => true
  let answer: Promise<boolean> | undefined
  return () => {
    answer ??= Promise.race([connection.isUp(), setTimeout(PATIENCE, false)]).finally(() => {
      void setTimeout(FRESH_FOR).then(() => (answer = undefined))
    })
    return answer
  }
}
