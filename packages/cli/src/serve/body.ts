import { isUtf8 } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import { Failure } from '../service/failure.ts'

const BODY_TIMEOUT = 30_000

export function refuseCompressed({ headers }: IncomingMessage): void {
  if ((headers['content-encoding'] ?? 'identity') === 'identity') return
  throw new Failure(415, 'compressed-body', 'Send the body without a Content-Encoding.')
}

export function hungUp(cause?: unknown): Failure {
  return new Failure(499, 'aborted', 'The caller hung up.', { cause })
}

/** The body as text. It is refused at the byte that passes the limit, whatever its headers say. */
export async function readText(request: IncomingMessage, maxBytes: number): Promise<string> {
  refuseCompressed(request)
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge(maxBytes)
  const bytes = await readBytes(request, maxBytes)
  if (!isUtf8(bytes)) throw new Failure(400, 'invalid-utf8', 'The body is not UTF-8.')
  return bytes.toString().replace(/^\ufeff/, '')
}

function readBytes(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    const timer = setTimeout(() => {
      fail(new Failure(408, 'slow-body', `The body took over ${BODY_TIMEOUT / 1000} seconds.`))
    }, BODY_TIMEOUT)

    function collect(chunk: Buffer): void {
      size += chunk.length
      if (size > maxBytes) fail(tooLarge(maxBytes))
      else chunks.push(chunk)
    }

    function fail(failure: Failure): void {
      clearTimeout(timer)
      request.off('data', collect)
      chunks.length = 0
      reject(failure)
    }

    request.on('data', collect)
    request.on('error', (error) => fail(hungUp(error)))
    request.on('end', () => {
      clearTimeout(timer)
      resolve(Buffer.concat(chunks))
    })
  })
}

function tooLarge(limit: number): Failure {
  const message = `The body is over ${limit} bytes. Leave out vectors, or raise --max-body-bytes.`
  return new Failure(413, 'body-too-large', message, { details: { limit } })
}
