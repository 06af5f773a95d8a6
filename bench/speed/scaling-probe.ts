// Measures one scaling case, in a process of its own so that no other's garbage is counted.

import { GCProfiler, getHeapStatistics } from 'node:v8'
import { Random, times } from '../support/random.ts'
import { flatten } from './measure.ts'
import { SCALING_CASES } from './scaling-cases.ts'

export interface Sample {
  /** Processor time. */
  milliseconds: number
  /** How far the heap and buffers rose above their size before the call. */
  megabytes: number
  /** The length of the result, if that is text. */
  characters?: number
}

type Work = () => unknown

const REPEATS = 3

const scalingCase = SCALING_CASES.find(({ name }) => name === process.argv[2])!
const random = new Random(4)

/** Times `batch` inputs at once, so that both sizes do the same work and collect as much garbage. */
function sample(size: number, batch: number): Sample {
  const prepare = (): Work => scalingCase.prepare(random, size)
  const durations = times(REPEATS, () => processorTime(times(batch, prepare)))
  return { milliseconds: Math.min(...durations) / batch, ...footprint(prepare()) }
}

function processorTime(batch: Work[]): number {
  const start = process.cpuUsage()
  for (const work of batch) flatten(work())
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

function footprint(work: Work): Omit<Sample, 'milliseconds'> {
  gc!()
  const bytesBefore = bytesInUse()
  const profiler = new GCProfiler()
  profiler.start()
  const result = flatten(work())
  const bytesAfter = bytesInUse()

  // Memory only grows between collections, so its peak is just before one of them, or at the end.
  const peaks = profiler.stop().statistics.map(({ beforeGC: { heapStatistics } }) => {
    return heapStatistics.usedHeapSize + heapStatistics.externalMemory
  })
  return {
    megabytes: (Math.max(bytesAfter, ...peaks) - bytesBefore) / 1e6,
    characters: typeof result === 'string' ? result.length : undefined,
  }
}

function bytesInUse(): number {
  const heap = getHeapStatistics()
  return heap.used_heap_size + heap.external_memory
}

// The large input goes first: cold code would slow the small one, and so flatter the growth.
const large = sample(scalingCase.size * 10, 1)
console.log(JSON.stringify([sample(scalingCase.size, 10), large]))
