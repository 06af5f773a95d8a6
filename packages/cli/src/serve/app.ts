import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { HttpFlags } from '../flags/service.ts'
import { Failure, toFailure } from '../service/failure.ts'
import type { Service } from '../service/service.ts'
import { checkHostAndOrigin, checkRateAndToken, type Env } from './guards.ts'
import { createMetrics } from './metrics.ts'
import { readiness } from './readiness.ts'
import { POST_PATHS, postRoutes } from './routes.ts'

const METHODS = new Map([
  ...POST_PATHS.map((path) => [path, 'POST'] as const),
  ...['/health', '/ready', '/metrics'].map((path) => [path, 'GET'] as const),
])

/** A request passes through these in order, so the probes come before the guards. */
export function createApp(service: Service, flags: HttpFlags, token?: string): Hono<Env> {
  const metrics = createMetrics([...METHODS.keys()])
  const isReady = readiness(service.connection)
  const app = new Hono<Env>()
  app.use(metrics.observe)

  app.get('/health', (context) => context.json({ status: 'ok' }))
  app.get('/ready', async (context) => {
    if (await isReady()) return context.json({ status: 'ok' })
    throw new Failure(503, 'not-ready', 'The collection cannot be reached.')
  })

  app.use(checkHostAndOrigin(flags))
  if (flags.allowOrigin) app.use(cors({ origin: flags.allowOrigin, allowMethods: ['GET', 'POST'] }))
  app.use(checkRateAndToken(flags.rateLimit, token))

  app.get('/metrics', async (context) => {
    const { registry } = metrics
    return context.body(await registry.metrics(), 200, { 'content-type': registry.contentType })
  })
  const routes = postRoutes(service, flags, metrics)
  for (const path of POST_PATHS) app.post(path, routes[path])

  app.notFound((context) => refuse(context, missingRoute(context)))
  app.onError((error, context) => refuse(context, toFailure(error)))
  return app
}

function missingRoute(context: Context): Failure {
  const method = METHODS.get(context.req.path)
  if (!method) {
    return new Failure(404, 'not-found', `The routes are ${[...METHODS.keys()].join(', ')}.`)
  }
  context.header('allow', method)
  return new Failure(405, 'wrong-method', `This route takes ${method}.`)
}

function refuse(context: Context, { status, code, message, details }: Failure): Response {
  return context.json({ error: { code, message, ...details } }, status as ContentfulStatusCode)
}
