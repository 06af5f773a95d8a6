import { SearchError } from '@toonrag/adapters/qdrant'
import { type Hit, scrub } from '@toonrag/core'
import { CliError } from '../errors.ts'
import { connectionFlags } from '../flags/connection.ts'
import { toPrivacyOptions } from '../flags/pack.ts'
import type { ServiceFlags } from '../flags/service.ts'
import { recogniseHits } from '../hits/recognise.ts'
import { connect, type Connection } from '../search/connect.ts'
import { Failure } from './failure.ts'
import { Policy } from './policy.ts'

/** What the tools and the routes stand on. */
export interface Service {
  policy: Policy
  /** Absent when no collection is configured. */
  connection: Connection | undefined
  /** Whether a search can start from a query. */
  canEmbed: boolean
  /** Hides what the operator hides, in a record that is no hit. Absent when nothing is hidden. */
  scrubRecord: ((record: unknown) => unknown) | undefined
  /** Runs synchronous work, and stops it if it keeps other callers waiting too long. */
  inTime: <Result>(work: () => Result) => Result
}

export async function openService(
  flags: ServiceFlags,
  inTime: Service['inTime'] = (work) => work(),
): Promise<Service> {
  const privacy = toPrivacyOptions(flags)
  const wantsDatabase = connectionFlags().some((flag) => flag.attributeName() in flags)
  return {
    policy: new Policy(flags),
    connection: wantsDatabase ? await connect(flags) : undefined,
    inTime,
    canEmbed: flags.embedUrl !== undefined,
    scrubRecord: Object.values(privacy).some(Boolean)
      ? (record) => scrub(record, privacy)
      : undefined,
  }
}

/** The hits in what a caller sent, which is anything that `toonrag pack` takes. */
export function hitsIn(value: unknown): Hit[] {
  try {
    return recogniseHits(value).hits
  } catch (cause) {
    if (!(cause instanceof CliError || cause instanceof SearchError)) throw cause
    // Advice about the command's flags is of no use to a caller.
    const message = /--(?:pick|path)\b/.test(cause.message)
      ? '"hits" must be the result of one search: a list of records or texts, or a database\'s reply.'
      : cause.message
    throw new Failure(400, 'invalid-hit', message, { cause })
  }
}
