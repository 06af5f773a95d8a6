import { DOT, HYPHEN, ZERO } from '../char-codes.ts'
import type { TextBuilder } from './text-builder.ts'

/** Ten to the power of the most decimal places that the short path takes. */
const SCALE = 10_000
const LARGEST_WHOLE = 2 ** 31 - 1

/**
 * Writes a count, a price or a rounded score digit by digit, and says whether the value was one.
 * The engine's own conversion searches for the shortest digits and allocates a string. Here there
 * are at most 14, and no two decimals that short are the same double, so they are the shortest.
 */
export function tryWriteShortNumber(output: TextBuilder, value: number): boolean {
  const magnitude = Math.abs(value)
  const scaled = Math.round(magnitude * SCALE)
  if (magnitude > LARGEST_WHOLE || scaled / SCALE !== magnitude) return false

  const whole = magnitude | 0
  if (value < 0) output.addAscii(HYPHEN)
  writeWhole(output, whole)
  let fraction = (scaled - whole * SCALE) | 0
  if (fraction > 0) output.addAscii(DOT)
  for (let place = SCALE / 10; fraction > 0; place = (place / 10) | 0) {
    output.addAscii(ZERO + ((fraction / place) | 0))
    fraction %= place
  }
  return true
}

function writeWhole(output: TextBuilder, whole: number): void {
  if (whole >= 10) writeWhole(output, (whole / 10) | 0)
  output.addAscii(ZERO + (whole % 10))
}
