const FLOAT32_DIGITS = 6
const LARGEST_INTEGER = 2 ** 64

/** Databases compute in 32 bits, so the digits past the sixth are noise: 0.29000002 is 0.29. */
export function tidyScore(value: unknown): number | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined
  if (Math.abs(value) >= 10 ** FLOAT32_DIGITS) return Math.round(value)
  return Number(value.toPrecision(FLOAT32_DIGITS))
}

/** The number that was stored in a 32-bit field: 0.10000000149011612 was 0.1. */
export function narrowFloat32(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits))
    if (Math.fround(candidate) === value) return candidate
  }
  return value
}

/** Whether a value holds, at any depth, a 64-bit integer that a `number` cannot keep exact. */
export function hasUnsafeInteger(root: unknown): boolean {
  if (typeof root !== 'object') return isUnsafeInteger(root)
  // Iterating a Set visits what is added on the way, and each object once.
  const pending = new Set<unknown>([root])
  for (const value of pending) {
    if (typeof value !== 'object' || value === null) continue
    for (const child of Object.values(value)) {
      if (isUnsafeInteger(child)) return true
      if (typeof child === 'object') pending.add(child)
    }
  }
  return false
}

function isUnsafeInteger(value: unknown): boolean {
  if (typeof value !== 'number') return false
  const size = Math.abs(value)
  return size > Number.MAX_SAFE_INTEGER && size <= LARGEST_INTEGER
}
