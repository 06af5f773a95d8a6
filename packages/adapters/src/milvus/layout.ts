import type { DescribeIndexResponse, FieldSchema } from '@zilliz/milvus2-sdk-node'
import { onlyVectorName, unknownVectorName } from '../shared/vectors.ts'

/** What a search needs to know of a collection. */
export interface Layout {
  primaryKey: string | undefined
  vectors: FieldSchema[]
  /** The fields that can be fetched, each with its type or its elements' type. */
  types: Map<string, string>
  /** The fields that cannot be, although they are not vectors. */
  skipped: string[]
}

const DYNAMIC_FIELD = '$meta'

export function layoutOf(schema: { fields: FieldSchema[]; enable_dynamic_field: boolean }): Layout {
  const { fields } = schema
  const others = fields.filter((field) => !isVector(field))
  // The client would write a field named `score` over the search's own number.
  const skipped = others.filter((field) => field.name === 'score' || field.fields?.some(isVector))
  const types = new Map<string, string>()
  for (const field of others.filter((other) => !skipped.includes(other))) {
    types.set(field.name, (field.data_type === 'Array' && field.element_type) || field.data_type)
  }
  if (schema.enable_dynamic_field) types.set(DYNAMIC_FIELD, 'JSON')
  return {
    primaryKey: fields.find((field) => field.is_primary_key)?.name,
    vectors: fields.filter(isVector),
    types,
    skipped: skipped.map((field) => field.name),
  }
}

/** The metric of each indexed field. */
export function metricsOf(indexes: DescribeIndexResponse): Map<string, string> {
  const metrics = new Map<string, string>()
  for (const { field_name, params } of indexes.index_descriptions) {
    const metric = params.find(({ key }) => key === 'metric_type')
    if (metric) metrics.set(field_name, String(metric.value))
  }
  return metrics
}

export function chooseVector({ vectors }: Layout, given: string | undefined): FieldSchema {
  const dense = vectors.filter((field) => field.data_type !== 'SparseFloatVector')
  const candidates = dense.length > 0 ? dense : vectors
  const name = given ?? onlyVectorName(candidates.map((field) => field.name))
  const chosen = vectors.find((field) => field.name === name)
  if (chosen) return chosen
  const names = vectors.map((field) => field.name)
  throw unknownVectorName(name, names)
}

/** Spells out `*`, which would fetch the vectors too, and adds the primary key. */
export function outputFields(layout: Layout, wanted: readonly string[] = ['*']): string[] {
  const { primaryKey, types, vectors, skipped } = layout
  const names = new Set(wanted.flatMap((name) => (name === '*' ? [...types.keys()] : name)))
  if (primaryKey !== undefined) names.add(primaryKey)
  for (const name of [...skipped, ...vectors.map((field) => field.name)]) names.delete(name)
  // A dynamic field named `score` is safe only inside the whole.
  if (names.delete('score') && types.has(DYNAMIC_FIELD)) names.add(DYNAMIC_FIELD)
  return [...names]
}

function isVector(field: FieldSchema): boolean {
  return /Vector$/.test(field.data_type) || /Vector$/.test(field.element_type ?? '')
}
