import type { Hit } from '@toonrag/core'
import type { MilvusClient, SearchSimpleReq } from '@zilliz/milvus2-sdk-node'
import { checkAdapterOptions, checkClient, checkName, measureOf } from '../shared/check-options.ts'
import { createAdapter, type Search } from '../shared/create-adapter.ts'
import { failure, invalidRequest } from '../shared/failure.ts'
import { remember } from '../shared/remember.ts'
import { onlyList } from '../shared/replies.ts'
import type { SearchError } from '../shared/search-error.ts'
import { warn } from '../shared/to-hit.ts'
import type { Adapter, AdapterOptions } from '../shared/types.ts'
import { readReply } from './convert.ts'
import { diagnose, diagnoseStatus, isUnreadFailure } from './errors.ts'
import { chooseVector, layoutOf, metricsOf, outputFields } from './layout.ts'
import { MEASURES, type Metric } from './metrics.ts'
import { type Native, planSearch, RESERVED } from './request.ts'

export interface MilvusAdapterOptions extends AdapterOptions {
  collection: string
  /** Default: the client's database. */
  database?: string
  /** The vector field to search. Default: the only dense one. */
  vectorName?: string
  /** The metric of that field, for a key that may not describe indexes. Default: its index's. */
  metric?: Metric
}

export type MilvusAdapter = Adapter<string, Native>

/** Searches a loaded Milvus collection through the gRPC client. */
export function milvusAdapter(client: MilvusClient, options: MilvusAdapterOptions): MilvusAdapter {
  checkClient('milvusAdapter', client, 'describeIndex', 'a MilvusClient')
  checkAdapterOptions('milvusAdapter', options, ['collection', 'database', 'vectorName', 'metric'])
  checkName('collection', options.collection)
  measureOf(options.metric, MEASURES)
  // Unheard, a failed first connection would end the process. Each search reports it instead.
  client.connectPromise?.catch(() => {})

  const { collection, database, textField } = options
  const address = { collection_name: collection, ...(database && { db_name: database }) }
  const describe = async (): Promise<Parameters<typeof layoutOf>[0]> =>
    succeeded(await client.describeCollection({ ...address })).schema
  const layouts = remember(async () => layoutOf(await describe()))
  const metrics = remember(async () =>
    metricsOf(succeeded(await client.describeIndex({ ...address }))),
  )

  function explain(cause: unknown): SearchError {
    const { token, password } = client.config ?? {}
    const secrets = [token, password]
    return failure(diagnose(cause), { database: 'Milvus', collection, cause, secrets })
  }

  function succeeded<Reply extends { status: unknown }>(reply: Reply): Reply {
    if (diagnoseStatus(reply.status)) throw explain(reply)
    return reply
  }

  async function search(request: Search<string, Native>): Promise<Hit[]> {
    const { limit, filter, native, timeout, signal } = request
    const layout = await layouts.get()
    const vectorName = request.vectorName ?? options.vectorName

    async function metricOf(field: string): Promise<string> {
      const isOwnField = options.metric && field === chooseVector(layout, options.vectorName).name
      const metric = isOwnField ? options.metric : (await metrics.get()).get(field)
      if (metric) return metric
      throw invalidRequest(
        `${field} has no index that names a metric. Create one, or set \`metric\`.`,
      )
    }

    const plan = await planSearch(
      { ...request, vectorName },
      { name: collection, layout, metricOf },
    )
    signal.throwIfAborted()
    const reply = await client
      .search({
        ...native,
        ...address,
        ...plan.target,
        filter,
        limit,
        output_fields: outputFields(layout, native?.output_fields),
        timeout: native?.timeout ?? timeout,
      } as SearchSimpleReq)
      .catch(async (error: unknown) => {
        // If the collection has gone, describing it gives the reason that the client lost.
        if (isUnreadFailure(error)) await describe()
        throw error
      })

    const { primaryKey: idField, types, skipped } = layout
    const format = { measure: plan.measure, textField, idField, types }
    const hits = onlyList('Milvus', readReply(succeeded(reply), format))
    if (skipped.length > 0 && !native?.output_fields) flagSkipped(hits, skipped)
    return hits
  }

  function forget(): void {
    layouts.forget()
    metrics.forget()
  }

  return createAdapter(
    { reserved: RESERVED, targets: ['data', 'ids'], search, explain, forget },
    options,
  )
}

function flagSkipped(hits: Hit[], names: string[]): void {
  const message = `Not fetched: ${names.join(', ')}. A search cannot return a field named score, nor one that holds vectors. Read it with the client's \`get\`.`
  for (const hit of hits) warn(hit, { code: 'skipped-field', message })
}
