// Times `toonrag encode` on NDJSON beside a loop that only parses the same file.
//
//   pnpm bench:stream                        100 MB and 1 GB of every shape
//   pnpm bench:stream --sizes 20 --only events
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { json, text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { describeHardware, formatTable } from '../support/table.ts'
import { SHAPES, writeFile } from './data.ts'

interface Run {
  seconds: number
  cpuSeconds: number
  megabytes: number
  /** The count in the first header of the output. */
  count: number
}

const MOST_MEGABYTES = 150
const LEAST_RATIO = 1 / 3

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const { values } = parseArgs({
  options: {
    sizes: { type: 'string', default: '100,1000' },
    only: { type: 'string' },
    bin: { type: 'string', default: here('../../dist/bin.js') },
  },
})

/** A whole process, start-up included, whose output goes through a pipe and is thrown away. */
async function measure(args: string[]): Promise<Run> {
  const began = performance.now()
  const child = spawn(
    process.execPath,
    ['--import', new URL('usage.js', import.meta.url).href, ...args],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  )
  let start = ''
  child.stdout!.once('data', (chunk: Buffer) => (start = chunk.toString('utf8', 0, 100)))
  const [[code], errors, report] = await Promise.all([
    once(child, 'close'),
    text(child.stderr!),
    json(child.stdio[3] as Readable),
  ])
  if (code !== 0) throw new Error(`${args.join(' ')} failed: ${errors}`)
  const usage = report as NodeJS.ResourceUsage
  return {
    seconds: (performance.now() - began) / 1000,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: (usage.maxRSS * 1024) / 1e6,
    count: Number(/\[(\d+)\]/.exec(start)?.[1]),
  }
}

async function compare(path: string, shape: string, size: number): Promise<string[][]> {
  const count = writeFile(path, SHAPES[shape]!, size * 1e6)
  const peer = await measure([here('parse-loop.js'), path])
  const runs = {
    'one array': await measure([values.bin, 'encode', path]),
    batches: await measure([values.bin, 'encode', path, '--batch', '1000']),
  }
  if (peer.count !== count || runs['one array'].count !== count) {
    throw new Error(`The file of ${shape} has ${count} records, but a run counted otherwise.`)
  }
  return Object.entries(runs).map(([mode, run]) => {
    const ratio = peer.seconds / run.seconds
    const misses = [ratio < LEAST_RATIO && 'speed', run.megabytes >= MOST_MEGABYTES && 'memory']
    return [
      shape,
      String(size),
      mode,
      ...[size / peer.seconds, size / run.seconds].map((speed) => speed.toFixed(0)),
      ...[ratio, peer.cpuSeconds / run.cpuSeconds].map((figure) => figure.toFixed(2)),
      run.megabytes.toFixed(0),
      misses.filter(Boolean).join(', '),
    ]
  })
}

const shapes = Object.keys(SHAPES).filter(
  (shape) => values.only?.split(',').includes(shape) ?? true,
)
if (shapes.length === 0) throw new Error(`--only takes some of: ${Object.keys(SHAPES).join(', ')}.`)

const folder = mkdtempSync(join(tmpdir(), 'toonrag-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const rows: string[][] = []
for (const size of values.sizes.split(',').map(Number)) {
  for (const shape of shapes) {
    console.error(`Measuring ${size} MB of ${shape}`)
    rows.push(...(await compare(join(folder, 'data.ndjson'), shape, size)))
  }
}
const header = [
  'Records',
  'MB',
  'Output',
  'Loop MB/s',
  'toonrag MB/s',
  'Ratio',
  'By CPU time',
  'Peak MB',
  'Misses',
]
console.log(`${describeHardware()}\n\n${formatTable(header, rows)}`)
console.log(`\nTargets: a third of the loop's speed, and under ${MOST_MEGABYTES} MB resident.`)
