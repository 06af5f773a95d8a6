import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { formatTable } from '../support/table.ts'
import { formatNumber, verdict } from './comparison.ts'
import { SCALING_CASES, type ScalingCase } from './scaling-cases.ts'
import type { Sample } from './scaling-probe.ts'

/** Linear cost grows 10× and quadratic 100×. The slack is for caches and garbage collection. */
const MOST_GROWTH = 20
/** Work that fits the counter's shared buffer at 1× takes next to no memory to compare with. */
const LEAST_MEGABYTES = 1
const TIMEOUT_SECONDS = 120

const HEADER = [
  ...['Work', 'Size at 1×', '1×, ms', '10×, ms', 'Growth'],
  ...['1×, MB', '10×, MB', 'Output growth', 'Result'],
]

/** Runs the cases whose name holds `filter`. */
export function benchScaling(filter: string): void {
  const cases = SCALING_CASES.filter(({ name }) => name.includes(filter))
  if (cases.length === 0) throw new Error(`No scaling case has "${filter}" in its name.`)
  console.log(formatTable(HEADER, cases.map(measure)))
  console.log('\nTime is processor time, the least of three runs on fresh input.')
  console.log('Memory is the peak rise in heap and buffers, uncollected garbage included.')
  console.log(`Met: time, memory and output each grow at most ${MOST_GROWTH}× for 10× the input.`)
}

function measure({ name, size, unit }: ScalingCase): string[] {
  const label = [name, `${size.toLocaleString('en')} ${unit}`]
  const probe = fileURLToPath(new URL('scaling-probe.ts', import.meta.url))
  // Collecting on the main thread makes both readings repeatable.
  const flags = [...process.execArgv, '--expose-gc', '--single-threaded-gc']
  const child = spawnSync(process.execPath, [...flags, probe, name], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: TIMEOUT_SECONDS * 1000,
  })
  if (child.status !== 0) {
    process.exitCode = 1
    const reason = child.error ? `not done in ${TIMEOUT_SECONDS} s` : 'see the error above'
    return [...label, ...HEADER.slice(2, -1).fill(''), `FAILED, ${reason}`]
  }

  const [small, large] = JSON.parse(child.stdout) as [Sample, Sample]
  const timeGrowth = large.milliseconds / small.milliseconds
  const memoryGrowth = large.megabytes / Math.max(small.megabytes, LEAST_MEGABYTES)
  const outputGrowth = small.characters ? large.characters! / small.characters : undefined
  return [
    ...label,
    formatNumber(small.milliseconds),
    formatNumber(large.milliseconds),
    `${timeGrowth.toFixed(1)}×`,
    small.megabytes.toFixed(1),
    large.megabytes.toFixed(1),
    outputGrowth === undefined ? '' : `${outputGrowth.toFixed(1)}×`,
    verdict(Math.max(timeGrowth, memoryGrowth, outputGrowth ?? 0) <= MOST_GROWTH),
  ]
}
