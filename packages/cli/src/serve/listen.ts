import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import type { Hono } from 'hono'
import { CliError } from '../errors.ts'
import type { HttpFlags } from '../flags/service.ts'
import type { Env } from './guards.ts'

const TIMEOUTS = {
  headersTimeout: 30_000,
  // A live stream has no end, so JSON bodies have a deadline of their own.
  requestTimeout: 0,
  // Longer than the minute after which balancers drop a connection, so that they close it first.
  keepAliveTimeout: 75_000,
}
const SILENCE_TIMEOUT = 300_000

export interface Listening {
  url: string
  /** Takes no more requests, and waits for those under way. Gives how many outlasted the wait. */
  stop: (seconds: number) => Promise<number>
}

export async function listen(app: Hono<Env>, { host, port }: HttpFlags): Promise<Listening> {
  const answer = getRequestListener(
    async (request, bindings) => {
      const response = await app.fetch(request, bindings)
      // A route may have written its own reply.
      return bindings.outgoing.headersSent ? RESPONSE_ALREADY_SENT : response
    },
    // The databases' clients need the real `Request` and `Response`.
    { hostname: 'localhost', overrideGlobalObjects: false },
  )
  const underWay = new Set<ServerResponse>()
  const server = createServer(TIMEOUTS, (request, response) => {
    underWay.add(response)
    response.once('close', () => {
      underWay.delete(response)
      hangUpIfDone()
    })
    if (!server.listening) response.setHeader('connection', 'close')
    void answer(request, response)
  }).setTimeout(SILENCE_TIMEOUT)

  function hangUpIfDone(): void {
    if (!server.listening && underWay.size === 0) server.closeAllConnections()
  }

  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const message = `Cannot listen on ${host}:${port} (${cause.code}). Check --host and --port.`
    throw new CliError(message, { cause })
  })
  const bound = server.address() as AddressInfo
  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    stop: (seconds) =>
      new Promise((resolve) => {
        setTimeout(() => resolve(underWay.size), seconds * 1000).unref()
        server.close(() => resolve(0))
        for (const response of underWay) {
          if (!response.headersSent) response.setHeader('connection', 'close')
        }
        hangUpIfDone()
      }),
  }
}
