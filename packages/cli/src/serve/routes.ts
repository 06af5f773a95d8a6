import { createMcpHandler } from '@modelcontextprotocol/server'
import { DELIMITERS } from '@toonrag/core'
import type { Context } from 'hono'
import type { ZodType } from 'zod'
import type { HttpFlags } from '../flags/service.ts'
import { readJson } from '../formats/json.ts'
import { serverFactory } from '../mcp/server.ts'
import { Failure } from '../service/failure.ts'
import { hitsIn, type Service } from '../service/service.ts'
import { type BlockReply, blockReply } from './block-reply.ts'
import { readText } from './body.ts'
import { convert } from './convert.ts'
import type { Env } from './guards.ts'
import type { Metrics } from './metrics.ts'
import { convertParameters, packRequest, searchRequest, validate } from './requests.ts'
import { takingTurns } from './turns.ts'

type Route = (context: Context<Env>) => Promise<Response>

/** In characters. So little is soon done, and timing it would cost a tenth of the work. */
const SMALL_BODY = 65_536

export const POST_PATHS = ['/pack', '/search', '/stream/convert', '/mcp'] as const

export function postRoutes(
  service: Service,
  { maxBodyBytes, maxLineBytes }: HttpFlags,
  { countBlock }: Metrics,
): Record<(typeof POST_PATHS)[number], Route> {
  const { policy, connection, canEmbed, scrubRecord, inTime } = service
  const mcp = createMcpHandler(
    serverFactory({ ...service, onBlock: (...tokens) => countBlock('/mcp', ...tokens) }),
    // The tools never change, and a subscription would hold a connection open for nothing.
    { maxSubscriptions: 0, maxRequestBodySize: maxBodyBytes },
  )

  const turn = takingTurns()

  async function bodyOf({ env }: Context<Env>): Promise<string> {
    const body = await readText(env.incoming, maxBodyBytes)
    await turn()
    return body
  }

  async function requestOf<Value>(
    context: Context<Env>,
    schema: ZodType<Value>,
  ): Promise<{ request: Value; isSmall: boolean }> {
    const body = await bodyOf(context)
    const read = (): Value => validate(schema, readJson(body, { name: 'body' }))
    const isSmall = body.length <= SMALL_BODY
    return { request: isSmall ? read() : inTime(read), isSmall }
  }

  function reply(context: Context<Env>, { json, tokensIn, tokensOut }: BlockReply): Response {
    countBlock(context.req.path, tokensIn, tokensOut)
    return context.body(json, 200, { 'content-type': 'application/json' })
  }

  return {
    async '/pack'(context) {
      const { request, isSmall } = await requestOf(context, packRequest)
      const { hits, include, ...asked } = request
      const work = (): BlockReply =>
        blockReply(hitsIn(hits), policy.options(asked), policy, include)
      // Matching a caller's paths can be slow even on a small body.
      const hasPaths = asked.fields ?? asked.omit ?? asked.redact
      return reply(context, isSmall && !hasPaths ? work() : inTime(work))
    },

    async '/search'(context) {
      if (!connection) {
        const message = 'The server has no collection. Start it with a database and --collection.'
        throw new Failure(404, 'no-collection', message)
      }
      const { request } = await requestOf(context, searchRequest)
      const { vector, limit, include, ...asked } = request
      const options = policy.options(asked)
      const { query } = asked
      if (!vector && !(canEmbed && query?.trim())) {
        const message = canEmbed
          ? 'Give a "query" or a "vector".'
          : 'Give a "vector", since the server has no --embed-url.'
        throw new Failure(400, 'invalid-request', message)
      }
      const { signal } = context.req.raw
      const hits = await connection.search({ vector, query, limit: policy.limit(limit), signal })
      const block = inTime(() => blockReply(hits, options, policy, include))
      return reply(context, block)
    },

    async '/stream/convert'(context) {
      const { delimiter = 'comma', ...asked } = validate(convertParameters, context.req.query())
      context.header('content-type', 'text/toon; charset=utf-8')
      context.header('x-accel-buffering', 'no')
      await convert(context.env, {
        options: { ...asked, delimiter: DELIMITERS[delimiter], maxLineBytes, map: scrubRecord },
        maxUnreadBytes: maxBodyBytes,
        headers: context.res.headers,
      })
      return context.body(null)
    },

    async '/mcp'(context) {
      const body = await bodyOf(context)
      const { url, method, headers, signal } = context.req.raw
      return mcp.fetch(new Request(url, { method, headers, signal, body }))
    },
  }
}
