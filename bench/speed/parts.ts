import type { Workload } from '../support/workloads.ts'

interface Part {
  title: string
  run: (workloads: Workload[], filter: string) => Promise<void>
}

/** Each is imported only when run, since the peers take seconds to load. */
export const PARTS: Record<string, Part> = {
  codec: {
    title: 'The codec',
    run: async (workloads) => (await import('./codec.ts')).benchCodec(workloads),
  },
  count: {
    title: 'Counting tokens, warm',
    run: async (workloads) => (await import('./count.ts')).benchCount(workloads),
  },
  start: {
    title: 'A cold start',
    run: async () => (await import('./start.ts')).benchStart(),
  },
  pack: {
    title: 'Packing 20 hits into 1,000 tokens, with a query',
    run: async (workloads) => (await import('./pack.ts')).benchPack(workloads),
  },
  scaling: {
    title: 'Cost at 1× and 10× the input, on generated data',
    run: async (_, filter) => (await import('./scaling.ts')).benchScaling(filter),
  },
}

export function isPart(name: string): boolean {
  return Object.hasOwn(PARTS, name)
}
