import type { JsonObject } from '../../toon/index.ts'
import type { CleanHit } from '../clean/clean-hits.ts'
import { toJson } from '../clean/plain.ts'
import { isWhole, type Row, touching } from '../layout/rows.ts'
import { fullSpan, type Member } from '../merge/passage.ts'
import type { HitReport } from './report.ts'

export function reportHits(
  hits: readonly CleanHit[],
  rows: readonly Row[],
  firstRef: number,
): HitReport[] {
  const placed = new Map<CleanHit, Omit<HitReport, 'index'>>()
  rows.forEach(({ members, spans }, index) => {
    const merges = mergesOf(members)
    for (const member of members) {
      const merged = merges.get(member)
      const kept = isWhole(member, spans) ? undefined : keptOffsets(member, spans)
      placed.set(member.hit, {
        outcome: kept ? 'cut' : 'whole',
        ref: firstRef + index,
        ...(merged && { merged }),
        ...(kept && { kept }),
      })
    }
  })
  return hits.map((hit) => ({
    index: hit.index,
    ...(hit.labels.id !== null && { id: hit.labels.id as string | number }),
    ...(placed.get(hit) ?? { outcome: 'dropped', content: contentOf(hit) }),
  }))
}

function keptOffsets(member: Member, spans: Row['spans']): [number, number][] {
  const { offset, hit } = member
  return touching(spans, member).map(({ start, end }) => [
    Math.max(0, start - offset),
    Math.min(hit.text.length, end - offset),
  ])
}

/** How each member was joined to the others. Of equal texts, the best ranked is the original. */
function mergesOf(members: readonly Member[]): Map<Member, HitReport['merged']> {
  const endOf = (member: Member): number => fullSpan(member).end
  const merges = new Map<Member, HitReport['merged']>()
  const outermost: Member[] = []
  let previous: Member | undefined
  for (const member of [...members].sort((a, b) => a.offset - b.offset || endOf(b) - endOf(a))) {
    const outer = outermost.at(-1)
    if (previous?.hit.text === member.hit.text) merges.set(member, 'duplicate')
    else if (outer && endOf(member) <= endOf(outer)) merges.set(member, 'contained')
    else outermost.push(member)
    previous = member
  }
  if (outermost.length > 1) for (const member of outermost) merges.set(member, 'stitched')
  return merges
}

function contentOf({ text, metadata }: CleanHit): HitReport['content'] {
  return {
    ...(text !== '' && { text }),
    ...(Object.keys(metadata).length > 0 && {
      metadata: JSON.parse(toJson(metadata)) as JsonObject,
    }),
  }
}
