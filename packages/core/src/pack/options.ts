import type { TokenizerOptions } from '../tokens/index.ts'

export type MaskKind = 'email' | 'phone' | 'card' | 'ssn'

/**
 * What to keep from the model. A path is dotted (`author.email`), covers everything below it,
 * passes through arrays, and takes `*` for any one key.
 */
export interface PrivacyOptions {
  /** Metadata paths to leave out. */
  omit?: readonly string[]
  /** Metadata paths whose values are shown as `[redacted]`. */
  redact?: readonly string[]
  /** Patterns to replace with a label such as `[email]`, in text and metadata. `true` is all. */
  mask?: boolean | readonly MaskKind[]
}

export interface PackOptions extends TokenizerOptions, PrivacyOptions {
  /** The most tokens that `text` may have. */
  budget?: number
  /** The question, which lets a budget keep the sentences that matter. */
  query?: string
  /** `false` keeps only whole hits. Default: `true`. */
  trim?: boolean
  /** Metadata paths to show. Default: all but a framework's plumbing. */
  fields?: readonly string[]
  /** Default: none, since rows are in rank order. */
  show?: readonly ('id' | 'score' | 'distance')[]
  /** The first row's number, so that several blocks in a conversation number on. Default: 1. */
  firstRef?: number
  /** Replaces word matching as the judge of sentences. */
  scorer?: (query: string, sentences: string[]) => ArrayLike<number>
}

export interface AsyncPackOptions extends Omit<PackOptions, 'scorer'> {
  /** Gives one number a sentence, higher for the more relevant, on any scale. */
  scorer?: (
    query: string,
    sentences: string[],
  ) => ArrayLike<number> | PromiseLike<ArrayLike<number>>
}
