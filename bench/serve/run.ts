// Loads `toonrag serve` over loopback, and compares /pack with calling `pack` in this process.
//
//   pnpm bench:serve                                  a minute for each form of reply
//   pnpm bench:serve --seconds 10 --workload FOLDER
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import autocannon from 'autocannon'
import { type Hit, pack, type Packed } from 'toonrag'
import { verdict } from '../speed/comparison.ts'
import { generateRetrieval } from '../speed/generated-data.ts'
import { flatten, median } from '../speed/measure.ts'
import { Random, times } from '../support/random.ts'
import { describeHardware, formatTable } from '../support/table.ts'
import { loadWorkloads } from '../support/workloads.ts'
import { hangUp } from './hang-ups.ts'
import { type Server, startServer } from './server.ts'

/** One content, as a request asks for it and as a direct caller reads it. */
interface Form {
  include?: string[]
  read: (packed: Packed) => unknown
}

interface Run {
  result: autocannon.Result
  rate: number
  direct: number
  /** The server's resident megabytes, second by second. */
  sizes: number[]
}

const WHOLE: Form = { read: ({ text, refs, report }) => [text, refs.length, report.saved] }
const TEXT: Form = { include: [], read: ({ text }) => text }

const CONNECTIONS = 50
const BUDGET = 1000
const SEARCHES = 200
const LEAST_RATIO = 0.5
const MOST_GROWTH = 1.1

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    workload: { type: 'string' },
    bin: { type: 'string', default: fileURLToPath(new URL('../../dist/bin.js', import.meta.url)) },
  },
})
const seconds = Number(values.seconds)
if (!(seconds >= 6)) throw new Error('--seconds must be 6 or more.')

const random = new Random(8)
const searches: { hits: Hit[]; query: string }[] = values.workload
  ? loadWorkloads(values.workload).flatMap(({ queries }) => queries.slice(0, SEARCHES))
  : times(SEARCHES, () => generateRetrieval(random, 20))

/** Calls a second. */
function callDirectly({ read }: Form): number {
  const began = performance.now()
  let calls = 0
  while (performance.now() - began < (seconds / 20) * 1000) {
    for (const { hits, query } of searches) flatten(read(pack(hits, { budget: BUDGET, query })))
    calls += searches.length
  }
  return calls / ((performance.now() - began) / 1000)
}

async function load(server: Server, form: Form, duration: number): Promise<autocannon.Result> {
  const { include } = form
  const bodies = searches.map(({ hits, query }) =>
    Buffer.from(JSON.stringify({ hits, query, budget: BUDGET, include })),
  )
  let sent = 0
  return autocannon({
    url: `${server.url}/pack`,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    connections: CONNECTIONS,
    duration,
    // One turn through the searches for all connections, in the order of the direct calls.
    requests: [
      { setupRequest: (request) => ({ ...request, body: bodies[sent++ % bodies.length] }) },
    ],
    verifyBody: (body) => String(body).startsWith('{"text":"'),
  })
}

/** The direct calls come before and after the load, so that a drift of the machine evens out. */
async function measure(server: Server, form: Form): Promise<Run> {
  callDirectly(form)
  await load(server, form, seconds / 4)

  const before = callDirectly(form)
  const sizes: number[] = []
  const sample = async (): Promise<number> => sizes.push((await server.usage()).residentMegabytes)
  const sampler = setInterval(sample, 1000)
  const result = await load(server, form, seconds).finally(() => clearInterval(sampler))
  const direct = (before + callDirectly(form)) / 2
  return { result, rate: result['2xx'] / result.duration, direct, sizes }
}

function ratioRow(name: string, ratio: number): string[] {
  return [name, ratio.toFixed(2), `≥ ${LEAST_RATIO}`, verdict(ratio >= LEAST_RATIO)]
}

function rowsOf(name: string, { result, rate, direct, sizes }: Run): string[][] {
  const errors = result.errors + result.non2xx + result.mismatches
  const third = Math.ceil(sizes.length / 3)
  const [early, late] = [median(sizes.slice(0, third)), median(sizes.slice(-third))]
  const memory = [`${early.toFixed(0)}, ${late.toFixed(0)}`, `≤ ${MOST_GROWTH}×`]
  return [
    [`${name}, a second: /pack, pack`, `${rate.toFixed(0)}, ${direct.toFixed(0)}`],
    ratioRow('  Their ratio', rate / direct),
    ['  Errors', `${errors} in ${result['2xx'] + errors}`, '0', verdict(errors === 0)],
    ['  Latency, ms: median, 99th percentile', `${result.latency.p50}, ${result.latency.p99}`],
    ['  Resident MB: first third, last third', ...memory, verdict(late <= early * MOST_GROWTH)],
  ]
}

console.log(describeHardware())
console.log(
  `${CONNECTIONS} connections for ${seconds} s after a warm-up, with a budget of ${BUDGET}.`,
)
console.log('A direct call gets its hits as objects, and reads and writes no JSON.\n')
const server = await startServer(values.bin)
try {
  const whole = await measure(server, WHOLE)
  const text = await measure(server, TEXT)
  const rows = [
    ...rowsOf('Text, refs and report', whole),
    ...rowsOf('Text alone ("include": [])', text),
    ratioRow('/pack with its report, to pack without', whole.rate / text.direct),
    ...(await hangUp(server, CONNECTIONS)),
  ]
  console.log(formatTable(['Measure', 'Figure', 'Target', 'Result'], rows))
} finally {
  await server.stop()
}
