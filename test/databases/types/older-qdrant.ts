// Never run. These methods left the client in 1.19.
import type { QdrantClient } from '@qdrant/js-client-rest'
import type { Hit } from 'toonrag'
import { fromQdrant, fromQdrantBatch } from 'toonrag/qdrant'

declare const qdrant: QdrantClient
const vector = [1, 0]

export const hits: Hit[][] = [
  fromQdrant(await qdrant.search('docs', { vector })),
  fromQdrant(await qdrant.recommend('docs', { positive: [1] })),
  fromQdrant(
    await qdrant.searchPointGroups('docs', { vector, group_by: 'a', group_size: 1, limit: 1 }),
  ),
  ...fromQdrantBatch(await qdrant.searchBatch('docs', { searches: [] })),
]
