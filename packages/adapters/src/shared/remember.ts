/** Short enough that an alias moved to another collection is noticed soon. */
const LIFETIME = 60_000

export interface Remembered<Value> {
  get: () => Promise<Value>
  forget: () => void
}

/** Shares one look-up among the searches of the next minute. A failed one is not kept. */
export function remember<Value>(lookUp: () => Promise<Value>): Remembered<Value> {
  let entry: { value: Promise<Value>; expires: number } | undefined
  return {
    get() {
      if (entry && Date.now() < entry.expires) return entry.value
      const fresh = { value: lookUp(), expires: Date.now() + LIFETIME }
      fresh.value.catch(() => {
        if (entry === fresh) entry = undefined
      })
      entry = fresh
      return fresh.value
    },
    forget() {
      entry = undefined
    },
  }
}
