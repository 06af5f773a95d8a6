import type { Schemas } from '@qdrant/js-client-rest'
import { isRecord } from '../shared/values.ts'
import { onlyVectorName, unknownVectorName } from '../shared/vectors.ts'
import type { Metric } from './metrics.ts'

/** A collection's vectors. The unnamed one has the name `''`. */
export interface Vectors {
  dense: Map<string, Metric>
  sparse: string[]
}

/** What a query compares, and on which scale its numbers are. */
export interface QueryKind {
  /** The kind of vector it is run against. Fusion and the like use none. */
  vector: 'dense' | 'sparse' | 'none'
  /** `own` is higher-is-better whatever the metric. With `none`, the numbers mean nothing. */
  scale: 'metric' | 'own' | 'none'
}

export function vectorsOf(collection: Schemas['CollectionInfo']): Vectors {
  const { vectors, sparse_vectors } = collection.config.params
  const named = typeof vectors?.distance === 'string' ? { '': vectors } : (vectors ?? {})
  const entries = Object.entries(named) as [string, Schemas['VectorParams']][]
  return {
    dense: new Map(entries.map(([name, { distance }]) => [name, distance])),
    sparse: Object.keys(sparse_vectors ?? {}),
  }
}

export function kindOf(query: unknown): QueryKind {
  // A vector, a multivector or a point's id.
  if (!isRecord(query)) return { vector: 'dense', scale: 'metric' }
  if ('nearest' in query) return kindOf(query.nearest)
  if ('indices' in query) return { vector: 'sparse', scale: 'own' }
  if ('order_by' in query || 'sample' in query) return { vector: 'none', scale: 'none' }
  if ('fusion' in query || 'rrf' in query || 'formula' in query) {
    return { vector: 'none', scale: 'own' }
  }
  if (isRecord(query.recommend)) {
    const averages = (query.recommend.strategy ?? 'average_vector') === 'average_vector'
    return { vector: 'dense', scale: averages ? 'metric' : 'own' }
  }
  // Text or an image for the server to embed, as against discovery, context and feedback.
  return { vector: 'dense', scale: 'model' in query ? 'metric' : 'own' }
}

export function chooseVector(
  { dense, sparse }: Vectors,
  kind: QueryKind,
  given: string | undefined,
): { name: string; metric: Metric } {
  const candidates = kind.vector === 'sparse' ? sparse : [...dense.keys()]
  const name = given ?? (candidates.includes('') ? '' : onlyVectorName(candidates))
  // Sparse vectors are always compared by dot product.
  const metric = sparse.includes(name) ? 'Dot' : dense.get(name)
  if (metric === undefined) throw unknownVectorName(name, [...dense.keys(), ...sparse])
  return { name, metric }
}
