import { createHash, timingSafeEqual } from 'node:crypto'
import { isIPv4 } from 'node:net'
import type { HttpBindings } from '@hono/node-server'
import type { MiddlewareHandler } from 'hono'
import { RateLimiterMemory } from 'rate-limiter-flexible'
import type { HttpFlags } from '../flags/service.ts'
import { Failure } from '../service/failure.ts'

export interface Env {
  Bindings: HttpBindings
}

export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'))
}

/** Keeps out web pages, whether they call from their own origin or point their name at this host. */
export function checkHostAndOrigin(flags: HttpFlags): MiddlewareHandler<Env> {
  const { allowHost = [], allowOrigin = [] } = flags
  return ({ env: { incoming } }, next) => {
    const { host = '', origin } = incoming.headers
    const name = hostnameOf(`http://${host}`)
    const ownAddress = incoming.socket.localAddress?.replace(/^::ffff:/, '')
    const isOwnAddress = name === ownAddress || name === `[${ownAddress}]`
    if (!isLoopback(name) && !isOwnAddress && !allowHost.includes(name)) {
      const message = "The Host header is not one of this server's names. Add it with --allow-host."
      throw new Failure(403, 'unknown-host', message)
    }
    if (origin !== undefined && !isLoopback(hostnameOf(origin)) && !allowOrigin.includes(origin)) {
      const message = 'This Origin may not call the server. Add it with --allow-origin.'
      throw new Failure(403, 'unknown-origin', message)
    }
    return next()
  }
}

function hostnameOf(url: string): string {
  return URL.canParse(url) ? new URL(url).hostname : ''
}

export function checkRateAndToken(perSecond: number, token?: string): MiddlewareHandler<Env> {
  // An address is forgotten after a second, which bounds the memory.
  const limiter = new RateLimiterMemory({ points: perSecond, duration: 1 })
  const expected = token && digest(token)
  return async (context, next) => {
    const { headers, socket } = context.env.incoming
    const given = /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1] ?? ''
    const isLetIn = !expected || timingSafeEqual(digest(given), expected)

    // Counted apart, so that strangers behind the same proxy cannot use up a caller's share.
    await limiter.consume(`${isLetIn} ${socket.remoteAddress}`).catch(() => {
      context.header('retry-after', '1')
      const message = `The limit is ${perSecond} requests a second. Wait, or raise --rate-limit.`
      throw new Failure(429, 'too-many-requests', message)
    })
    if (isLetIn) return next()
    context.header('www-authenticate', 'Bearer')
    throw new Failure(401, 'invalid-token', 'Send the token as "Authorization: Bearer TOKEN".')
  }
}

/** Digests are of one length, so comparing them does not tell the token's. */
function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
