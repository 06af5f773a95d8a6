import type { FieldSchema, HybridSearchSingleReq, SearchSimpleReq } from '@zilliz/milvus2-sdk-node'
import type { Search } from '../shared/create-adapter.ts'
import { failure, invalidRequest } from '../shared/failure.ts'
import type { Measure } from '../shared/replies.ts'
import { isRecord } from '../shared/values.ts'
import { chooseVector, type Layout } from './layout.ts'
import { measureOfIndex } from './metrics.ts'

type Reserved =
  | 'collection_name'
  | 'db_name'
  | 'limit'
  | 'topk'
  | 'filter'
  | 'expr'
  | 'anns_field'
  | 'vector'
  | 'round_decimal'

export type Native = Omit<SearchSimpleReq, Reserved | 'data'> & {
  data?: SearchSimpleReq['data'] | HybridSearchSingleReq[]
}

const ROUNDING = 'the client would cut the digits as text, turning 1.2345e-7 into 1.23'

export const RESERVED: Readonly<Record<Reserved | 'vectors' | 'search_params', string>> = {
  collection_name: "use the adapter's `collection`",
  db_name: "use the adapter's `database`",
  limit: 'use `limit`',
  topk: 'use `limit`',
  filter: 'use `filter`',
  expr: 'use `filter`',
  anns_field: 'use `vectorName`',
  vector: 'use `vector`',
  vectors: 'use `vector`',
  search_params: 'use `native.params`',
  round_decimal: ROUNDING,
}

export interface Collection {
  name: string
  layout: Layout
  metricOf: (field: string) => Promise<string>
}

/** The part of a request that says what to search for, and where its numbers will go. */
export async function planSearch(
  search: Search<string, Native>,
  collection: Collection,
): Promise<{ target: object; measure: Measure }> {
  const { native = {}, filter } = search
  if (filter !== undefined && typeof filter !== 'string') {
    throw invalidRequest('A Milvus `filter` is an expression, such as \'lang == "en"\'.')
  }
  if (native.params?.round_decimal !== undefined) {
    throw invalidRequest(`\`native.params.round_decimal\` cannot be set: ${ROUNDING}.`)
  }
  if (isHybrid(native.data)) {
    if (native.data.some((part) => 'filter' in part && part.filter !== undefined)) {
      throw invalidRequest(
        'The client ignores `filter` in a part of `native.data`. Use `expr` there.',
      )
    }
    const parts = native.data.map(async (part) => ({
      ...part,
      metric_type:
        ('metric_type' in part && part.metric_type) || (await collection.metricOf(part.anns_field)),
      // The client lets a part's `expr` replace the filter, which may be what keeps tenants apart.
      expr: filter && part.expr ? `(${filter}) and (${part.expr})` : part.expr,
      exprValues: part.exprValues
        ? { ...part.exprValues, ...native.exprValues }
        : native.exprValues,
    }))
    return { target: { data: await Promise.all(parts) }, measure: 'score' }
  }

  const field = chooseVector(collection.layout, search.vectorName)
  const metric = native.metric_type ?? (await collection.metricOf(field.name))
  const data = native.data ?? (native.ids ? undefined : await dataFor(field, search, collection))
  return {
    target: { data, anns_field: field.name, metric_type: metric },
    measure: native.rerank ? 'score' : measureOfIndex(metric),
  }
}

function isHybrid(data: Native['data']): data is HybridSearchSingleReq[] {
  const first: unknown = Array.isArray(data) ? data[0] : undefined
  return isRecord(first) && 'anns_field' in first
}

async function dataFor(
  field: FieldSchema,
  search: Search<string, Native>,
  collection: Collection,
): Promise<string[] | number[][]> {
  // Milvus fills such a field from text, by BM25 or a model, and searches it by text.
  if (field.is_function_output) {
    if (search.text !== undefined) return [search.text]
    throw invalidRequest(`Milvus computes ${field.name} itself. Search it by \`query\` alone.`)
  }
  const vector = await search.vector()
  const length = Number(field.dim) / (field.data_type === 'BinaryVector' ? 8 : 1)
  // Checked here, since the client loses the reason that some servers give.
  if (length > 0 && vector.length !== length) {
    const reason = `${field.name} takes ${length} numbers, and the query has ${vector.length}`
    throw failure(
      { code: 'wrong-dimension', reason },
      { database: 'Milvus', collection: collection.name },
    )
  }
  return [vector]
}
