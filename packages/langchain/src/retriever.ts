import {
  CallbackManager,
  type CallbackManagerForRetrieverRun,
  parseCallbackConfigArg,
} from '@langchain/core/callbacks/manager'
import { BaseRetriever, type BaseRetrieverInput } from '@langchain/core/retrievers'
import { ensureConfig, raceWithSignal, type RunnableConfig } from '@langchain/core/runnables'
import { type AsyncPackOptions, type Hit, packAsync } from '@toonrag/core'
import { type BlockDocument, type BlockMetadata, toBlockDocument } from './block.ts'
import { callOptionsOf, checkPackOptions, invalidOption } from './options.ts'
import { REPORT_EVENT } from './report-event.ts'
import { createSearch, type Search, type SearchSettings, type Source } from './search.ts'
import { isRecord, kindOf, namesIn } from './values.ts'

export interface ToonRetrieverInput<S extends Source = Source>
  extends BaseRetrieverInput, Omit<AsyncPackOptions, 'query'> {
  /** A LangChain retriever, a vector store or a toonrag adapter. */
  retriever: S
  search?: SearchSettings<S>
}

/** Moves a block's first ref, once it is known how many hits there are. */
export type Numbering = (firstRef: number, hitCount: number) => number

interface Retrieval {
  block: BlockDocument
  /** As they were found, unmasked. */
  hits: Hit[]
  options: AsyncPackOptions
}

interface Call {
  query: string
  config: RunnableConfig
  run?: CallbackManagerForRetrieverRun
  numbering?: Numbering
}

/** Beside the class, so that the tool can reach them and they are not part of its interface. */
const setups = new WeakMap<ToonRetriever, { search: Search; options: AsyncPackOptions }>()

/**
 * Searches, then packs what it found for the query. It returns one document, the block.
 *
 * @example
 * const retriever = new ToonRetriever({ retriever: store, search: { limit: 8 }, budget: 800 })
 * const [block] = await retriever.invoke('How long do refunds take?')
 */
export class ToonRetriever<S extends Source = Source> extends BaseRetriever<BlockMetadata> {
  static override lc_name(): string {
    return 'ToonRetriever'
  }

  lc_namespace: string[] = ['toonrag', 'retrievers']

  constructor(fields: ToonRetrieverInput<S>) {
    if (!isRecord(fields) || !('retriever' in fields)) {
      throw invalidOption('ToonRetriever takes one object, such as { retriever, budget: 800 }.')
    }
    const { retriever, search, callbacks, tags, metadata, verbose, ...options } =
      fields as ToonRetrieverInput<S>
    super({ callbacks, tags, metadata, verbose })
    refuseMisplaced(options)
    checkPackOptions(options)
    setups.set(this, { search: createSearch(retriever, search), options })
  }

  override async invoke(query: string, options?: RunnableConfig): Promise<BlockDocument[]> {
    const { block } = await retrieve(this, query, options)
    return [block]
  }

  override async _getRelevantDocuments(
    query: string,
    run?: CallbackManagerForRetrieverRun,
  ): Promise<BlockDocument[]> {
    const { block } = await searchAndPack(this, { query, config: ensureConfig(), run })
    return [block]
  }
}

/** One traced run. The base class's would drop the signal, the timeout and `configurable`. */
export async function retrieve(
  retriever: ToonRetriever,
  query: string,
  options?: RunnableConfig,
  numbering?: Numbering,
): Promise<Retrieval> {
  if (typeof query !== 'string') {
    throw new TypeError(`A retriever takes the query as a string, not ${kindOf(query)}.`)
  }
  const { runId, runName, ...config } = ensureConfig<RunnableConfig>(
    parseCallbackConfigArg(options),
  )
  const manager = CallbackManager.configure(
    config.callbacks,
    retriever.callbacks,
    config.tags,
    retriever.tags,
    config.metadata,
    retriever.metadata,
    { verbose: retriever.verbose },
  )
  const unset = [undefined, undefined, undefined] as const
  const run = await manager?.handleRetrieverStart(
    retriever.toJSON(),
    query,
    runId,
    ...unset,
    runName,
  )
  try {
    // Most retrievers and all stores ignore a signal, so the wait is cut short here.
    const work = searchAndPack(retriever, { query, config, run, numbering })
    const retrieval = await raceWithSignal(work, config.signal)
    await run?.handleRetrieverEnd([retrieval.block])
    return retrieval
  } catch (error) {
    await run?.handleRetrieverError(error)
    throw error
  }
}

async function searchAndPack(retriever: ToonRetriever, call: Call): Promise<Retrieval> {
  const { query, config, run, numbering } = call
  const setup = setups.get(retriever)!
  const options = { ...setup.options, ...callOptionsOf(config), query }

  config.signal?.throwIfAborted()
  const hits = await setup.search(query, { ...config, callbacks: run?.getChild() })
  config.signal?.throwIfAborted()
  if (numbering) options.firstRef = numbering(options.firstRef ?? 1, hits.length)
  const packed = await packAsync(hits, options)
  config.signal?.throwIfAborted()

  await run?.handleCustomEvent(REPORT_EVENT, packed.report)
  return { block: toBlockDocument(packed, options), hits, options }
}

function refuseMisplaced(options: object): void {
  for (const name of namesIn(options)) {
    if (name === 'query') throw invalidOption('Leave out "query": each call brings its own.')
    if (['k', 'limit', 'filter'].includes(name)) {
      throw invalidOption(`Unknown option "${name}". Write search: { limit, filter }.`)
    }
  }
}
