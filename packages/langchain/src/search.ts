import type { DocumentInterface } from '@langchain/core/documents'
import type { RunnableConfig } from '@langchain/core/runnables'
import { AsyncLocalStorageProviderSingleton } from '@langchain/core/singletons'
import type { VectorStoreInterface } from '@langchain/core/vectorstores'
import type { Hit } from '@toonrag/core'
import { invalidOption } from './options.ts'
import { toHits } from './to-hits.ts'
import { isRecord, kindOf, namesIn } from './values.ts'

interface Retriever {
  invoke(query: string, config?: RunnableConfig): Promise<DocumentInterface[]>
}

type Store = Pick<VectorStoreInterface, 'similaritySearchWithScore'> &
  Partial<Pick<VectorStoreInterface, '_vectorstoreType'>>

/** Described by its shape, so that this package needs no database client. */
interface Adapter<Options = { query?: string; signal?: AbortSignal }> {
  search: (options: Options) => Promise<Hit[]>
}

export type Source = Retriever | Store | Adapter

interface StoreSearch<Filter = never> {
  /** The most documents to fetch. Default: the store's own. */
  limit?: number
  /** The store's own filter. */
  filter?: Filter
  /** What the store's number is. Default: a distance if it is Chroma's or rises, else a score. */
  scoreAs?: 'score' | 'distance'
}

type SearchOf<S> = S extends Store
  ? StoreSearch<S extends { FilterType: infer Filter } ? Filter : never>
  : S extends Adapter<infer Options>
    ? Omit<Options, 'query' | 'vector' | 'signal'>
    : never

/** How to search a store or an adapter. A function gets each call's config, to filter by tenant. */
export type SearchSettings<S> =
  SearchOf<S> | ((config: RunnableConfig) => SearchOf<S> | PromiseLike<SearchOf<S>>)

export type Search = (query: string, config: RunnableConfig) => Promise<Hit[]>

const STORE_SETTINGS = ['limit', 'filter', 'scoreAs']

export function createSearch(source: Source, settings: unknown): Search {
  if (hasMethod<Store>(source, 'similaritySearchWithScore')) {
    const settingsFor = resolver(settings, checkStoreSettings)
    return async (query, config) => searchStore(source, query, await settingsFor(config))
  }
  if (hasMethod<Retriever>(source, 'invoke')) {
    if (settings !== undefined) {
      throw invalidOption(
        '"search" is for a vector store or an adapter. Set the limit and the filter on the ' +
          'retriever itself, or pass its store.',
      )
    }
    return async (query, config) => {
      // LangChain's own wrappers pass on only callbacks, and find the rest in async-local storage.
      const documents = AsyncLocalStorageProviderSingleton.runWithConfig(config, () =>
        source.invoke(query, config),
      )
      return toHits(await documents)
    }
  }
  // A database's client has a `search` too, but no `context`.
  if (hasMethod<Adapter>(source, 'search') && hasMethod(source, 'context')) {
    const settingsFor = resolver(settings, () => {})
    return async (query, config) =>
      source.search({ ...(await settingsFor(config)), query, signal: config.signal })
  }
  throw invalidOption(
    '"retriever" must be a LangChain retriever, a vector store or a toonrag adapter, not ' +
      `${kindOf(source)}.`,
  )
}

function hasMethod<T>(value: unknown, name: string): value is T {
  return isRecord(value) && typeof value[name] === 'function'
}

/** Checks fixed settings now, and a function's on each call: a lost filter must not pass as none. */
function resolver(
  settings: unknown = {},
  check: (settings: StoreSearch) => void,
): (config: RunnableConfig) => Promise<StoreSearch> {
  const checked = (value: unknown): StoreSearch => {
    if (!isRecord(value)) {
      throw invalidOption(
        `"search" must be or return an object such as { limit: 8 }, not ${kindOf(value)}.`,
      )
    }
    check(value)
    return value
  }
  if (typeof settings === 'function') return async (config) => checked(await settings(config))
  const fixed = checked(settings)
  return async () => fixed
}

function checkStoreSettings(settings: StoreSearch): void {
  const unknown = namesIn(settings).find((name) => !STORE_SETTINGS.includes(name))
  if (unknown !== undefined) {
    const known = STORE_SETTINGS.join(', ')
    throw invalidOption(`Unknown option "search.${unknown}". A vector store takes ${known}.`)
  }
  const { limit = 1, filter, scoreAs = 'score' } = settings
  // A store would send it as `{}`, which matches everything.
  if (hasMethod(filter, 'then')) throw invalidOption('"search.filter" is a promise. Await it.')
  if (!Number.isSafeInteger(limit) || limit < 1) {
    throw invalidOption('"search.limit" must be a whole number, 1 or more.')
  }
  if (scoreAs !== 'score' && scoreAs !== 'distance') {
    throw invalidOption('"search.scoreAs" must be "score" or "distance".')
  }
}

async function searchStore(store: Store, query: string, settings: StoreSearch): Promise<Hit[]> {
  const results = await store.similaritySearchWithScore(query, settings.limit, settings.filter)
  const numbers = results.map(([, number]) => number)
  const label = settings.scoreAs ?? guessLabel(store, numbers)
  const hits = toHits(results.map(([document]) => document))
  return hits.map((hit, index) => ({ ...hit, [label]: numbers[index] }))
}

/** No store says which way its number points, but each gives the best first. */
function guessLabel(store: Store, numbers: number[]): 'score' | 'distance' {
  // Whatever the metric, so even a lone result is known.
  if (store._vectorstoreType?.() === 'chroma') return 'distance'
  return numbers.length > 1 && numbers[0]! < numbers.at(-1)! ? 'distance' : 'score'
}
