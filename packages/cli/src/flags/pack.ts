import type { MaskKind, PackOptions, PrivacyOptions, TokenizerOptions } from '@toonrag/core'
import { Option } from 'commander'
import { list, wholeNumber } from './parsers.ts'

export type TokenizerFlags = Pick<TokenizerOptions, 'model' | 'encoding'>

export interface PrivacyFlags {
  omit?: string[]
  redact?: string[]
  mask?: boolean
  maskOnly?: MaskKind[]
}

export type PackFlags = TokenizerFlags &
  PrivacyFlags &
  Pick<PackOptions, 'budget' | 'query' | 'trim' | 'fields' | 'show' | 'firstRef'>

export function tokenizerFlags(): Option[] {
  return [
    new Option('--model <name>', "count this model's tokens"),
    new Option('--encoding <name>', 'count in this encoding').choices([
      'o200k_base',
      'cl100k_base',
    ]),
  ]
}

export function privacyFlags(): Option[] {
  const kinds: MaskKind[] = ['email', 'phone', 'card', 'ssn']
  return [
    new Option('--omit <paths>', 'fields to leave out, such as author.email').argParser(list()),
    new Option('--redact <paths>', 'fields to show as [redacted]').argParser(list()),
    new Option('--mask', 'mask email addresses and phone, card and social security numbers'),
    new Option('--mask-only <kinds>', `mask only some of ${kinds.join(', ')}`)
      .argParser(list(kinds))
      .conflicts('mask'),
  ]
}

export function packFlags(): Option[] {
  return [
    new Option('-b, --budget <tokens>', 'the most tokens in the block').argParser(wholeNumber(0)),
    new Option('-q, --query <text>', 'the question, so that a budget keeps what answers it'),
    new Option('--no-trim', 'keep only whole hits'),
    new Option('--fields <paths>', 'the metadata to show (default: all but plumbing)').argParser(
      list(),
    ),
    new Option('--show <names>', 'also show any of id, score, distance').argParser(
      list(['id', 'score', 'distance']),
    ),
    new Option('--first-ref <n>', 'the number of the first row (default: 1)').argParser(
      wholeNumber(0),
    ),
    ...tokenizerFlags(),
  ]
}

export function toPrivacyOptions({ omit, redact, mask, maskOnly }: PrivacyFlags): PrivacyOptions {
  return { omit, redact, mask: maskOnly ?? mask }
}

export function toPackOptions(flags: PackFlags): PackOptions {
  const { budget, query, trim, fields, show, firstRef, model, encoding } = flags
  return {
    budget,
    query,
    trim,
    fields,
    show,
    firstRef,
    model,
    encoding,
    ...toPrivacyOptions(flags),
  }
}
