import type { Measure } from '../shared/replies.ts'

export type Metric = 'COSINE' | 'IP' | 'BM25' | 'L2' | 'HAMMING' | 'JACCARD'

export const MEASURES: Readonly<Record<Metric, Measure>> = {
  COSINE: 'score',
  IP: 'score',
  BM25: 'score',
  L2: 'distance',
  HAMMING: 'distance',
  JACCARD: 'distance',
}

/** For whatever metric an index names, including ones that are newer than the list above. */
export function measureOfIndex(metric: string): Measure {
  return /^(?:L2|HAMMING|(?:MH)?JACCARD)$/i.test(metric) ? 'distance' : 'score'
}
