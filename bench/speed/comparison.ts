import { formatTable } from '../support/table.ts'
import { median } from './measure.ts'

export interface Comparison {
  work: string
  peer: string
  /** Milliseconds, round by round. */
  ours: number[]
  theirs: number[]
  /** How many times faster than the peer we mean to be. Some rows are only for scale. */
  target?: number
}

export function printComparisons(comparisons: Comparison[]): void {
  const header = ['Work', 'Peer', 'toonrag, ms', 'Peer, ms', 'Speed-up', 'Target', 'Result']
  console.log(formatTable(header, comparisons.map(toRow)))
}

export function formatNumber(value: number): string {
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2)
}

export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED'
}

function toRow({ work, peer, ours, theirs, target }: Comparison): string[] {
  // Ratios within a round, since a busy machine slows both sides of one alike.
  const ratio = median(ours.map((duration, round) => theirs[round]! / duration))
  const figures = [formatNumber(median(ours)), formatNumber(median(theirs))]
  const judgement = target === undefined ? [] : [`${target}×`, verdict(ratio >= target)]
  return [work, peer, ...figures, `${formatNumber(ratio)}×`, ...judgement]
}
