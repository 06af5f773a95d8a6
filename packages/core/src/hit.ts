/** One search result. A list of hits is always in rank order, best first. */
export interface Hit {
  id?: string | number | bigint
  /** Higher is better. */
  score?: number
  /** Lower is better. */
  distance?: number
  text?: string
  metadata?: Record<string, unknown>
  /** What a converter found amiss. `pack` moves these to its report, never into the block. */
  warnings?: Warning[]
}

/** Something that did not stop the work, but that its owner should know. */
export interface Warning {
  /** A stable name to match on, such as `no-payload` or `rounded-integer`. */
  code: string
  message: string
}
