import { PackError } from './errors.ts'

/** The most that one call takes, each far above real use. */
const LIMITS = {
  hits: 10_000,
  characters: 20_000_000,
  values: 5_000_000,
  'levels of nesting': 100,
  'characters of query': 100_000,
} as const

export function checkLimit(unit: keyof typeof LIMITS, amount: number): void {
  if (amount <= LIMITS[unit]) return
  throw new PackError(
    'limit-exceeded',
    `The input is past the limit of ${LIMITS[unit].toLocaleString('en-US')} ${unit} in one call. ` +
      'Pass less at a time.',
  )
}
