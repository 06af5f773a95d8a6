import { SearchError } from './search-error.ts'
import { isRecord } from './values.ts'

/** Timers fire at once when given more than this. */
export const LONGEST_TIMEOUT: number = 2 ** 31 - 1

const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/**
 * Runs `work` until the caller aborts or the time is up. No client takes a signal for one call,
 * so a request in flight is left to finish unheard.
 */
export async function withDeadline<Result>(
  { signal, timeout }: { signal: AbortSignal | undefined; timeout: number },
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (signal?.aborted) throw interruption(signal.reason)

  const controller = new AbortController()
  const stopped = new Promise<never>((_, reject) => {
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason))
  })
  const onAbort = (): void => controller.abort(interruption(signal?.reason))
  const onTimeout = (): void => {
    const message = `The search took more than ${timeout} ms. Check the server and \`embed\`, or raise \`timeout\`.`
    controller.abort(new SearchError('timeout', message))
  }
  const timer = timeout <= LONGEST_TIMEOUT ? setTimeout(onTimeout, timeout) : undefined
  const stopListening = signal && listen(signal, onAbort)
  try {
    return await Promise.race([stopped, work(controller.signal)])
  } finally {
    clearTimeout(timer)
    stopListening?.()
  }
}

/** Shares one listener among a signal's searches, since Node warns of a leak at the eleventh. */
function listen(signal: AbortSignal, onAbort: () => void): () => void {
  const callbacks = waiting.get(signal) ?? new Set()
  waiting.set(signal, callbacks.add(onAbort))
  signal.addEventListener('abort', notify)
  return () => {
    callbacks.delete(onAbort)
    if (callbacks.size === 0) signal.removeEventListener('abort', notify)
  }
}

function notify(this: AbortSignal): void {
  for (const callback of waiting.get(this) ?? []) callback()
}

function interruption(cause: unknown): SearchError {
  return isRecord(cause) && cause.name === 'TimeoutError'
    ? new SearchError('timeout', 'The search was stopped: its signal timed out.', { cause })
    : new SearchError('aborted', 'The search was stopped by its signal.', { cause })
}
