import { once } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { setImmediate } from 'node:timers/promises'
import type { HttpBindings } from '@hono/node-server'
import { type NdjsonBatchOptions, ndjsonToToonBatches } from '@toonrag/core'
import { Failure, toFailure } from '../service/failure.ts'
import { hungUp, refuseCompressed } from './body.ts'

/** How long a caller that is still sending has to read of a failure. */
const LINGER = 1000

export interface Conversion {
  options: NdjsonBatchOptions
  /** Output that may wait for a caller that reads only once it has sent everything. */
  maxUnreadBytes: number
  headers: Headers
}

/** Answers NDJSON with TOON as it comes. Throws only while there is still a status to give. */
export async function convert(
  { incoming, outgoing }: HttpBindings,
  { options, maxUnreadBytes, headers }: Conversion,
): Promise<void> {
  refuseCompressed(incoming)
  const closed = new AbortController()
  outgoing.once('close', () => closed.abort())
  const batches = ndjsonToToonBatches(chunksOf(incoming), options)
  try {
    let batch = await batches.next()
    while (!batch.done) {
      const next = batches.next()
      // The records before a bad line come as a batch, with the error right behind. The pause
      // also gives other requests their turn.
      const error = await Promise.race([next.then(nothing, (error) => error), setImmediate()])
      if (!outgoing.headersSent) {
        if (error) throw error
        outgoing.writeHead(200, Object.fromEntries(headers))
      }
      const hasRoom = outgoing.write(batch.value) || outgoing.writableLength < maxUnreadBytes
      if (!hasRoom) await once(outgoing, 'drain', { signal: closed.signal })
      batch = await next
    }
    outgoing.end()
  } catch (error) {
    if (closed.signal.aborted) return
    if (!outgoing.headersSent) throw withCurlAdvice(toFailure(error), incoming)
    breakOff(incoming, outgoing, toFailure(error))
  } finally {
    batches.return().catch(nothing)
  }
}

function nothing(): void {}

/** `curl -d @file` sends the file's lines joined into one, which looks like a fault in the file. */
function withCurlAdvice(failure: Failure, { headers }: IncomingMessage): Failure {
  const { status, code, message, details, cause } = failure
  const mayBeJoined = details?.line === 1 && ['invalid-json', 'line-too-long'].includes(code)
  if (!mayBeJoined || !headers['user-agent']?.startsWith('curl/')) return failure
  const advice = 'If you sent a file with curl -d, which drops line ends, use --data-binary.'
  return new Failure(status, code, `${message} ${advice}`, { cause, details })
}

/** Stopping early leaves the connection open, so that the caller can be told why. */
async function* chunksOf(request: IncomingMessage): AsyncGenerator<Uint8Array> {
  try {
    yield* request.iterator({ destroyOnReturn: false })
  } catch (error) {
    throw hungUp(error)
  }
}

/**
 * The batches so far are valid TOON and the status was 200, so the failure is told twice: the
 * reply lacks its last chunk, which an HTTP client reports, and in case a proxy hides that, it
 * ends in a string that is never closed, which no decoder takes.
 */
function breakOff(request: IncomingMessage, response: ServerResponse, failure: Failure): void {
  const { socket } = request
  // Too late for the caller, but it is what the metrics count.
  response.statusCode = failure.status
  const reason = `${failure.code}: ${failure.message}`.replace(/["\\\s]+/g, ' ')
  request.resume()
  response.write(`error: "INCOMPLETE ${reason}\n`, () => {
    socket.end()
    setTimeout(() => socket.destroy(), LINGER).unref()
  })
}
