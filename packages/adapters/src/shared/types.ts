import type { AsyncPackOptions, Hit, Packed } from '@toonrag/core'
import type { ConvertOptions } from './to-hit.ts'

export type Vector = readonly number[] | Float32Array | Float64Array

export interface AdapterOptions extends ConvertOptions {
  /** Turns a `query` into a vector. It must be the model that filled the collection. */
  embed?: (query: string, options: { signal: AbortSignal }) => Vector | PromiseLike<Vector>
  /** Milliseconds for a whole call, embedding included, or `Infinity`. Default: 60,000. */
  timeout?: number
}

export interface SearchOptions<Filter = never, Native = never> {
  vector?: Vector
  /** The question. It is embedded unless `vector` or `native` says what to search for. */
  query?: string
  /** The most hits to fetch. Default: 10. */
  limit?: number
  /** The database's own filter. */
  filter?: Filter
  /** Which of a record's vectors to search. */
  vectorName?: string
  /** The lowest score or the highest distance to keep, whichever the metric gives. */
  threshold?: number
  /** More options for the client's own call, such as those of a hybrid search. */
  native?: Native
  signal?: AbortSignal
  /** Replaces the adapter's `timeout`. */
  timeout?: number
}

/** Without type arguments, this is any database's adapter. */
export interface Adapter<Filter = never, Native = never> {
  /** The nearest records, best first. */
  search: (options: SearchOptions<Filter, Native>) => Promise<Hit[]>
  /** Searches, then packs the hits into a block. */
  context: (options: SearchOptions<Filter, Native> & AsyncPackOptions) => Promise<Packed>
}
