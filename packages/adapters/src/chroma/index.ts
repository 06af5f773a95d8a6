export * from '../shared/index.ts'
export { type ChromaAdapter, chromaAdapter } from './adapter.ts'
export { type ChromaReply, fromChroma, fromChromaBatch } from './convert.ts'
