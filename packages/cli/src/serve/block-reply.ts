import { countTokens, type Hit, pack, type PackOptions } from '@toonrag/core'
import type { Policy } from '../service/policy.ts'
import { visibleRefs, visibleReport } from '../service/visible.ts'
import { stringify } from '../values.ts'
import type { BlockRequest } from './requests.ts'

export interface BlockReply {
  json: string
  tokensIn: number
  tokensOut: number
}

/** The body that `/pack` and `/search` answer with. */
export function blockReply(
  hits: Hit[],
  options: PackOptions,
  { fixed }: Policy,
  include: BlockRequest['include'] = ['refs', 'report'],
): BlockReply {
  const packed = pack(hits, options)
  const { text, tokens } = packed
  const refs = include.includes('refs') ? visibleRefs(packed.refs, options, fixed) : undefined
  const report = include.includes('report') ? visibleReport(packed.report, fixed) : undefined
  return {
    json: stringify({ text, tokens, refs, report }),
    tokensIn: report?.baselines.json ?? tokensAsJson(hits, options),
    tokensOut: tokens,
  }
}

/** The report's baseline, at a fraction of the report's cost. */
function tokensAsJson(hits: Hit[], { model, encoding }: PackOptions): number {
  const given = hits.map(({ warnings, ...hit }) => hit)
  return countTokens(stringify(given), { model, encoding })
}
