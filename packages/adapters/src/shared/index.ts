// What every database's entry exports.
export { SearchError, type SearchErrorCode } from './search-error.ts'
export type { ConvertOptions } from './to-hit.ts'
export type { Adapter, AdapterOptions, SearchOptions } from './types.ts'
