// Never run. It compiles only if each client's own values are accepted with no cast.
import type { QdrantClient } from '@qdrant/js-client-rest'
import type { MilvusClient } from '@zilliz/milvus2-sdk-node'
import type { Collection } from 'chromadb'
import type { Hit, Packed } from 'toonrag'
import { type Adapter, chromaAdapter, fromChroma, fromChromaBatch } from 'toonrag/chroma'
import { fromMilvus, fromMilvusBatch, milvusAdapter } from 'toonrag/milvus'
import { fromQdrant, fromQdrantBatch, qdrantAdapter } from 'toonrag/qdrant'

declare const qdrant: QdrantClient
declare const chroma: Collection
declare const milvus: MilvusClient
const vector = [1, 0]
const collection_name = 'docs'

export const hits: Hit[][] = [
  fromQdrant(await qdrant.query('docs', { query: vector })),
  fromQdrant((await qdrant.query('docs', { query: vector })).points),
  fromQdrant(await qdrant.queryGroups('docs', { query: vector, group_by: 'lang' })),
  fromQdrant(await qdrant.scroll('docs')),
  fromQdrant(await qdrant.retrieve('docs', { ids: [1] })),
  fromQdrant((await qdrant.api().queryPoints({ collection_name })).data),
  ...fromQdrantBatch(await qdrant.queryBatch('docs', { searches: [] })),

  fromChroma(await chroma.query({ queryEmbeddings: [vector] })),
  fromChroma((await chroma.query<{ page: number }>({ queryEmbeddings: [vector] })).rows()),
  fromChroma(await chroma.get()),
  fromChroma((await chroma.get()).rows()),
  fromChroma(await chroma.peek({})),
  fromChroma(await chroma.search({})),
  ...fromChromaBatch((await chroma.search([{}, {}])).rows()),

  fromMilvus(await milvus.search({ collection_name, data: vector })),
  fromMilvus((await milvus.search({ collection_name, data: vector })).results),
  fromMilvus(
    await milvus.hybridSearch({ collection_name, data: [{ anns_field: 'v', data: vector }] }),
  ),
  fromMilvus(await milvus.query({ collection_name, filter: '' })),
  fromMilvus(await milvus.get({ collection_name, ids: [1] })),
  ...fromMilvusBatch(await milvus.search({ collection_name, data: [vector, vector] })),
]

// @ts-expect-error: a count is no search
fromQdrant(await qdrant.count('docs'))
// @ts-expect-error: another database's reply
fromChroma(await qdrant.scroll('docs'))
// @ts-expect-error: a count is no search
fromMilvus(await milvus.count({ collection_name }))

const inQdrant = qdrantAdapter(qdrant, { collection: 'docs', embed: async () => vector })
const inChroma = chromaAdapter(chroma, { embed: () => Float32Array.of(1, 0) })
const inMilvus = milvusAdapter(milvus, { collection: 'docs' })
export const adapters: Adapter[] = [inQdrant, inChroma, inMilvus]

export const blocks: Packed[] = [
  await inQdrant.context({
    filter: { must: [{ key: 'lang', match: { value: 'en' } }] },
    native: { prefetch: [{ query: vector }], query: { fusion: 'rrf' } },
    budget: 100,
  }),
  await inChroma.context({ vector, filter: { page: { $gt: 1 } }, native: { ids: ['a'] } }),
  await inMilvus.context({
    filter: 'page > 1',
    native: { data: [{ anns_field: 'v', data: 'a' }] },
  }),
]

// @ts-expect-error: Milvus's kind of filter
inQdrant.search({ vector, filter: 'page > 1' })
// @ts-expect-error: no such operator
inChroma.search({ vector, filter: { page: { $above: 1 } } })
// @ts-expect-error: Chroma's kind of filter
inMilvus.search({ vector, filter: { page: 1 } })
// @ts-expect-error: vectors are never fetched
inQdrant.search({ vector, native: { with_vector: true } })
// @ts-expect-error: only `context` packs
inChroma.search({ vector, budget: 100 })
