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

const REPEATS = 3

const scalingCase = SCALING_CASES.find(({ name }) => name === process.argv[2])!
const random = new Random(4)

function sample(size: number): Sample {
  const runs = times(REPEATS, () => runOnce(scalingCase.prepare(random, size)))
  return {
    milliseconds: Math.min(...runs.map((run) => run.milliseconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
    characters: runs[0]!.characters,
  }
}

function runOnce(work: () => unknown): Sample {
  gc!()
  const bytesBefore = bytesInUse()
  const profiler = new GCProfiler()
  profiler.start()
  const start = process.cpuUsage()
  const result = flatten(work())
  const { user, system } = process.cpuUsage(start)
  const bytesAfter = bytesInUse()

  // Memory only grows between collections, so its peak is just before one of them, or at the end.
  const peaks = profiler.stop().statistics.map(({ beforeGC: { heapStatistics } }) => {
    return heapStatistics.usedHeapSize + heapStatistics.externalMemory
  })
  return {
    milliseconds: (user + system) / 1000,
    megabytes: (Math.max(bytesAfter, ...peaks) - bytesBefore) / 1e6,
    characters: typeof result === 'string' ? result.length : undefined,
  }
}

function bytesInUse(): number {
  const heap = getHeapStatistics()
  return heap.used_heap_size + heap.external_memory
}

// Cold code would slow the small input, and so flatter the growth.
times(10, () => flatten(scalingCase.prepare(random, scalingCase.size / 2)()))
console.log(JSON.stringify([sample(scalingCase.size), sample(scalingCase.size * 10)]))
