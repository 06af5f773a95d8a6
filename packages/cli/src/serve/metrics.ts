import type { MiddlewareHandler } from 'hono'
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client'
import type { Env } from './guards.ts'

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60]
const HUNG_UP = 499

interface Settings {
  name: string
  help: string
  labelNames: string[]
  registers: Registry[]
}

export interface Metrics {
  registry: Registry
  observe: MiddlewareHandler<Env>
  countBlock: (route: string, tokensIn: number, tokensOut: number) => void
}

/** A label is one of `routes` or a status, never anything that a caller wrote. */
export function createMetrics(routes: readonly string[]): Metrics {
  const registry = new Registry()
  collectDefaultMetrics({ register: registry })
  const metric = (name: string, help: string, ...labelNames: string[]): Settings => ({
    name: `toonrag_${name}`,
    help,
    labelNames,
    registers: [registry],
  })
  const requests = new Counter(metric('requests_total', 'Requests ended.', 'route', 'status'))
  const active = new Gauge(metric('requests_active', 'Requests under way.'))
  const duration = new Histogram({
    ...metric('request_duration_seconds', "From a request's headers to its reply's end.", 'route'),
    buckets: SECONDS,
  })
  const tokensIn = new Counter(metric('tokens_in_total', 'Tokens of hits as JSON.', 'route'))
  const tokensOut = new Counter(metric('tokens_out_total', 'Tokens of their blocks.', 'route'))

  return {
    registry,
    observe({ req: { path }, env: { outgoing } }, next) {
      const route = routes.includes(path) ? path : 'other'
      const stop = duration.startTimer({ route })
      active.inc()
      outgoing.once('close', () => {
        const { writableFinished, statusCode } = outgoing
        const status = writableFinished || statusCode >= 400 ? statusCode : HUNG_UP
        requests.inc({ route, status })
        active.dec()
        stop()
      })
      return next()
    },
    countBlock(route, given, written) {
      tokensIn.inc({ route }, given)
      tokensOut.inc({ route }, written)
    },
  }
}
