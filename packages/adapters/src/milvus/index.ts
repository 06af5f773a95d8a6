export * from '../shared/index.ts'
export { type MilvusAdapter, type MilvusAdapterOptions, milvusAdapter } from './adapter.ts'
export {
  fromMilvus,
  fromMilvusBatch,
  type MilvusConvertOptions,
  type MilvusReply,
} from './convert.ts'
