import { createContext, Script } from 'node:vm'
import { Failure } from '../service/failure.ts'
import type { Service } from '../service/service.ts'

/**
 * Packing is synchronous, so every other request waits for it, and a body's size says little about
 * how long that takes. A script's timeout is the one way to stop such work on its own thread.
 */
export function timeLimit(seconds: number): Service['inTime'] {
  const timeout = Math.min(Math.ceil(seconds * 1000), 2 ** 31)
  const script = new Script('work()')
  const scope = createContext({ work: undefined })
  return (work) => {
    scope.work = work
    try {
      return script.runInContext(scope, { timeout })
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw cause
      const message = `The work took over ${seconds} s. Send less, or raise --max-work-seconds.`
      throw new Failure(413, 'too-much-work', message, { cause })
    } finally {
      scope.work = undefined
    }
  }
}
