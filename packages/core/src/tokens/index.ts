export { countTokens, resolveCounter } from './counter.ts'
export type { Counter, TokenizerOptions } from './counter.ts'
export type { Encoding } from './encodings.ts'
export type { Tokenizer } from './user-tokenizer.ts'
