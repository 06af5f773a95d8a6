export * from '../shared/index.ts'
export { type QdrantAdapter, type QdrantAdapterOptions, qdrantAdapter } from './adapter.ts'
export {
  fromQdrant,
  fromQdrantBatch,
  type QdrantConvertOptions,
  type QdrantReply,
} from './convert.ts'
