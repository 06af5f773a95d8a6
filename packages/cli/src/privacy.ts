import { type Hit, type Packed, PackError, type PrivacyOptions, scrub } from '@toonrag/core'
import { CliError } from './errors.ts'
import type { Note } from './io/messages.ts'
import { stringify } from './values.ts'

/** Scrubs records one at a time, and remembers which paths have not matched, as a typo would not. */
export class RecordScrubber {
  private readonly options: PrivacyOptions
  private readonly unmatched: Set<string>

  constructor(options: PrivacyOptions) {
    this.options = options
    this.unmatched = new Set([...(options.omit ?? []), ...(options.redact ?? [])])
  }

  get isNeeded(): boolean {
    return Object.values(this.options).some(Boolean)
  }

  readonly scrub = (record: unknown): unknown => {
    try {
      if (this.unmatched.size > 0) this.match(record)
      return scrub(record, this.options)
    } catch (cause) {
      if (!(cause instanceof PackError) || cause.code !== 'limit-exceeded') throw cause
      const advice = 'Masking takes one record at a time, so select the records with --path.'
      throw new CliError(`${cause.message} ${advice}`, { cause })
    }
  }

  tell(note: Note): void {
    for (const path of this.unmatched) note(`No field matches ${path}, so it hid nothing.`)
  }

  private match(record: unknown): void {
    const whole = stringify(scrub(record, {}))
    for (const path of this.unmatched) {
      if (stringify(scrub(record, { omit: [path] })) !== whole) this.unmatched.delete(path)
    }
  }
}

/** A hit that may leave the process: `refs` hold the originals, whatever the block hides. */
export function scrubHit(hit: Hit, { omit, redact, mask }: PrivacyOptions): Hit {
  const { metadata, warnings, ...rest } = hit
  const scrubbed = scrub(rest, { mask }) as Hit
  if (metadata) scrubbed.metadata = scrub(metadata, { omit, redact, mask }) as Hit['metadata']
  return scrubbed
}

/** The result of `pack` as plain data that may leave the process. Write it with `stringify`. */
export function scrubPacked(
  { text, tokens, refs, report }: Packed,
  options: PrivacyOptions,
): Packed {
  const scrubbed = refs.map(({ ref, hits }) => ({
    ref,
    hits: hits.map((hit) => scrubHit(hit, options)),
  }))
  return { text, tokens, refs: scrubbed, report }
}
