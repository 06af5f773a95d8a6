import { createMcpHandler } from '@modelcontextprotocol/server'
import { DELIMITERS, type Hit, pack, type PackOptions } from '@toonrag/core'
import type { Context } from 'hono'
import type { HttpFlags } from '../flags/service.ts'
import { readJson } from '../formats/json.ts'
import { serverFactory } from '../mcp/server.ts'
import { Failure } from '../service/failure.ts'
import { hitsIn, type Service } from '../service/service.ts'
import { visiblePacked } from '../service/visible.ts'
import { stringify } from '../values.ts'
import { readText } from './body.ts'
import { convert } from './convert.ts'
import type { Env } from './guards.ts'
import type { Metrics } from './metrics.ts'
import { convertParameters, packRequest, searchRequest, validate } from './requests.ts'

type Route = (context: Context<Env>) => Promise<Response>

export const POST_PATHS = ['/pack', '/search', '/stream/convert', '/mcp'] as const

export function postRoutes(
  service: Service,
  { maxBodyBytes, maxLineBytes }: HttpFlags,
  { countBlock }: Metrics,
): Record<(typeof POST_PATHS)[number], Route> {
  const { policy, connection, canEmbed, scrubRecord } = service
  const mcp = createMcpHandler(
    serverFactory({ ...service, onBlock: (...tokens) => countBlock('/mcp', ...tokens) }),
    // The tools never change, and a subscription would hold a connection open for nothing.
    { maxSubscriptions: 0, maxRequestBodySize: maxBodyBytes },
  )

  async function bodyOf({ env }: Context<Env>): Promise<unknown> {
    return readJson(await readText(env.incoming, maxBodyBytes), { name: 'body' })
  }

  function reply(context: Context<Env>, hits: Hit[], options: PackOptions): Response {
    const packed = visiblePacked(pack(hits, options), options, policy.fixed)
    countBlock(context.req.path, packed.report.baselines.json, packed.tokens)
    return context.body(stringify(packed), 200, { 'content-type': 'application/json' })
  }

  return {
    async '/pack'(context) {
      const { hits, ...asked } = validate(packRequest, await bodyOf(context))
      return reply(context, hitsIn(hits), policy.options(asked))
    },

    async '/search'(context) {
      if (!connection) {
        const message = 'The server has no collection. Start it with a database and --collection.'
        throw new Failure(404, 'no-collection', message)
      }
      const { vector, limit, ...asked } = validate(searchRequest, await bodyOf(context))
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
      return reply(context, hits, options)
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
      const body = await readText(context.env.incoming, maxBodyBytes)
      const { url, method, headers, signal } = context.req.raw
      return mcp.fetch(new Request(url, { method, headers, signal, body }))
    },
  }
}
