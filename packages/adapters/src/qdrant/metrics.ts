import type { Measure } from '../shared/replies.ts'

export type Metric = 'Cosine' | 'Dot' | 'Euclid' | 'Manhattan'

export const MEASURES: Readonly<Record<Metric, Measure>> = {
  Cosine: 'score',
  Dot: 'score',
  Euclid: 'distance',
  Manhattan: 'distance',
}
