import type { QdrantClient, Schemas } from '@qdrant/js-client-rest'
import type { Hit } from '@toonrag/core'
import { checkAdapterOptions, checkClient, checkName, measureOf } from '../shared/check-options.ts'
import { createAdapter, type Search } from '../shared/create-adapter.ts'
import { failure, invalidRequest } from '../shared/failure.ts'
import { remember } from '../shared/remember.ts'
import type { Adapter, AdapterOptions } from '../shared/types.ts'
import { fromQdrant } from './convert.ts'
import { diagnose } from './errors.ts'
import { MEASURES, type Metric } from './metrics.ts'
import { chooseVector, kindOf, type QueryKind, vectorsOf } from './plan.ts'

export interface QdrantAdapterOptions extends AdapterOptions {
  collection: string
  /** The vector to search. Default: the unnamed one, or else the only dense one. */
  vectorName?: string
  /** The metric of that vector. Given this, a search of it calls nothing but `query`. */
  metric?: Metric
}

const RESERVED = {
  limit: 'use `limit`',
  filter: 'use `filter`',
  using: 'use `vectorName`',
  with_vector: 'a hit has no place for vectors',
}

type Filter = Schemas['Filter']
type Native = Omit<
  Parameters<QdrantClient['query']>[1],
  'limit' | 'filter' | 'using' | 'with_vector'
>

export type QdrantAdapter = Adapter<Filter, Native>

/** Searches a Qdrant collection through `query`, which every client since 1.10 has. */
export function qdrantAdapter(
  client: Pick<QdrantClient, 'query'> & Partial<Pick<QdrantClient, 'getCollection'>>,
  options: QdrantAdapterOptions,
): QdrantAdapter {
  checkClient('qdrantAdapter', client, 'query', 'a QdrantClient of version 1.10 or later')
  checkAdapterOptions('qdrantAdapter', options, ['collection', 'vectorName', 'metric'])
  checkName('collection', options.collection)
  measureOf(options.metric, MEASURES)
  const { collection, textField } = options
  const vectors = remember(async () => {
    const info = await client.getCollection?.(collection).catch(ignoreIfWithheld)
    return info && vectorsOf(info)
  })

  async function target(
    kind: QueryKind,
    name?: string,
  ): Promise<{ name?: string; metric?: Metric }> {
    if (kind.vector === 'none') return {}
    // Each named vector has a metric of its own.
    if (options.metric && name === options.vectorName) return { name, metric: options.metric }
    const known = await vectors.get()
    return known ? chooseVector(known, kind, name) : { name }
  }

  async function search(request: Search<Filter, Native>): Promise<Hit[]> {
    const { limit, filter, native, timeout, signal } = request
    const query = native?.query ?? (await request.vector())
    const kind = kindOf(query)
    const { name, metric } = await target(kind, request.vectorName ?? options.vectorName)
    signal.throwIfAborted()
    const reply = await client.query(collection, {
      ...native,
      query,
      using: name || undefined,
      filter,
      limit,
      with_payload: native?.with_payload ?? true,
      with_vector: false,
      // The server counts in seconds.
      timeout: native?.timeout ?? (timeout && Math.ceil(timeout / 1000)),
    })
    if (kind.scale === 'metric' && !metric && request.threshold !== undefined) {
      throw invalidRequest(
        "The collection's settings cannot be read, so `threshold` needs `metric` on the adapter, and `vectorName` there too for a named vector.",
      )
    }
    const hits = fromQdrant(reply, { textField, metric: kind.scale === 'metric' ? metric : 'Dot' })
    return kind.scale === 'none' ? hits.map(({ score, ...hit }) => hit) : hits
  }

  return createAdapter(
    {
      reserved: RESERVED,
      targets: ['query'],
      search,
      explain: (cause) => failure(diagnose(cause), { database: 'Qdrant', collection, cause }),
      forget: vectors.forget,
    },
    options,
  )
}

/** A key or a gateway may allow `query` and nothing else. If the fault is real, `query` meets it too. */
function ignoreIfWithheld(error: unknown): undefined {
  const { code } = diagnose(error)
  if (code === 'unauthorized' || code === 'missing-collection') return undefined
  throw error
}
