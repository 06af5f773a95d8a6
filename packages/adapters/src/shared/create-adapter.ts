import { type Hit, packAsync } from '@toonrag/core'
import { checkNames, checkNative, checkSearchOptions } from './check-options.ts'
import { LONGEST_TIMEOUT, withDeadline } from './deadline.ts'
import { embedFailure, invalidRequest } from './failure.ts'
import { SearchError } from './search-error.ts'
import type { Adapter, AdapterOptions, SearchOptions } from './types.ts'
import { isRecord } from './values.ts'
import { toPlainVector } from './vectors.ts'

/** A checked search, as a driver gets it. */
export interface Search<Filter, Native> {
  limit: number
  filter: Filter | undefined
  vectorName: string | undefined
  /** Applied to the driver's result, which must then know its metric. */
  threshold: number | undefined
  native: Native | undefined
  /** The question, if no vector was given, for a database that embeds text itself. */
  text: string | undefined
  /** The given vector, or else the embedded question. */
  vector: () => Promise<number[]>
  /** Milliseconds, if the caller set a limit, so that the server can stop too. */
  timeout: number | undefined
  signal: AbortSignal
}

/** The part of an adapter that knows a database. */
export interface Driver<Filter, Native> {
  /** Native options that the adapter sets itself, each with what to do instead. */
  reserved: Readonly<Record<string, string>>
  /** Native options that say what to search for, in place of a vector. */
  targets: readonly string[]
  search: (search: Search<Filter, Native>) => Promise<Hit[]>
  /** Translates an error of the client. */
  explain: (error: unknown) => SearchError
  /** Drops what is remembered of the collection, which a failure may mean is out of date. */
  forget?: () => void
}

const DEFAULT_LIMIT = 10
const DEFAULT_TIMEOUT = 60_000
const SEARCH_OPTIONS: readonly string[] = [
  'vector',
  'query',
  'limit',
  'filter',
  'vectorName',
  'threshold',
  'native',
  'signal',
  'timeout',
] satisfies (keyof SearchOptions)[]

export function createAdapter<Filter, Native extends object>(
  driver: Driver<Filter, Native>,
  defaults: AdapterOptions,
): Adapter<Filter, Native> {
  async function run<Result>(
    options: SearchOptions<Filter, Native>,
    finish: (hits: Hit[]) => Result | Promise<Result>,
  ): Promise<Result> {
    checkNames('search', options, SEARCH_OPTIONS)
    checkSearchOptions(options)
    checkNative(options.native ?? {}, driver.reserved)
    checkTarget(options, driver.targets)
    const given =
      options.vector === undefined ? undefined : toPlainVector(options.vector, '`vector`')
    const timeout = options.timeout ?? defaults.timeout
    const deadline = { signal: options.signal, timeout: timeout ?? DEFAULT_TIMEOUT }

    try {
      return await withDeadline(deadline, async (signal) => {
        const search: Search<Filter, Native> = {
          limit: options.limit ?? DEFAULT_LIMIT,
          filter: options.filter,
          vectorName: options.vectorName,
          threshold: options.threshold,
          native: options.native,
          text: given ? undefined : options.query,
          vector: async () => given ?? embedQuery(options.query ?? '', defaults.embed, signal),
          timeout: timeout && timeout <= LONGEST_TIMEOUT ? Math.ceil(timeout) : undefined,
          signal,
        }
        const hits = await driver.search(search).catch((error: unknown) => {
          throw error instanceof SearchError ? error : driver.explain(error)
        })
        signal.throwIfAborted()
        return finish(applyThreshold(hits, options.threshold))
      })
    } catch (error) {
      if (error instanceof SearchError && error.code !== 'aborted') driver.forget?.()
      throw error
    }
  }

  return {
    search: (options) => run(options, (hits) => hits),
    async context(options) {
      if (!isRecord(options)) checkNames('context', options, [])
      const { vector, limit, filter, vectorName, threshold, native, signal, timeout, ...forPack } =
        options
      const { query } = forPack
      return run(
        { vector, query, limit, filter, vectorName, threshold, native, signal, timeout },
        (hits) => packAsync(hits, forPack),
      )
    },
  }
}

function checkTarget(options: SearchOptions<unknown, object>, targets: readonly string[]): void {
  const [target] =
    Object.entries(options.native ?? {}).find(
      ([name, value]) => value != null && targets.includes(name),
    ) ?? []
  if (target !== undefined && options.vector !== undefined) {
    throw invalidRequest(
      `\`vector\` and \`native.${target}\` both say what to search for. Give one.`,
    )
  }
  if (target === undefined && options.vector === undefined && !options.query?.trim()) {
    throw invalidRequest('There is nothing to search for. Give a `vector`, or a `query` with text.')
  }
}

async function embedQuery(
  query: string,
  embed: AdapterOptions['embed'],
  signal: AbortSignal,
): Promise<number[]> {
  if (!embed) {
    throw invalidRequest(
      'To search by `query`, give the adapter an `embed` function. Or pass `vector`.',
    )
  }
  signal.throwIfAborted()
  try {
    return toPlainVector(await embed(query, { signal }), 'Its result')
  } catch (cause) {
    throw embedFailure(cause)
  }
}

/** Done here, since the databases disagree on whether a hit at the threshold is in. */
function applyThreshold(hits: Hit[], threshold: number | undefined): Hit[] {
  if (threshold === undefined || hits.length === 0) return hits
  if (hits.every((hit) => hit.score === undefined && hit.distance === undefined)) {
    throw invalidRequest(
      'This search gives no score or distance to compare. Leave out `threshold`.',
    )
  }
  return hits.filter(({ score, distance }) =>
    score === undefined ? distance !== undefined && distance <= threshold : score >= threshold,
  )
}
