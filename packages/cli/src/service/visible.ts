import { type Hit, type PackOptions, type Ref, type Report, scrub } from '@toonrag/core'
import { scrubHit } from '../privacy.ts'
import { isRecord } from '../values.ts'
import { isWithin } from './policy.ts'

/** A hit without what `options` hide, or what is outside the operator's `--fields` and `--show`. */
export function visibleHit(hit: Hit, options: PackOptions, { fields, show }: PackOptions): Hit {
  const visible = scrubHit(hit, options)
  if (fields && visible.metadata) visible.metadata = keepPaths(visible.metadata, fields)
  for (const name of ['id', 'score', 'distance'] as const) {
    if (show && !show.includes(name)) delete visible[name]
  }
  return visible
}

export function visibleRefs(refs: Ref[], options: PackOptions, fixed: PackOptions): Ref[] {
  return refs.map(({ ref, hits }) => ({
    ref,
    hits: hits.map((hit) => visibleHit(hit, options, fixed)),
  }))
}

/** Besides what the block would have shown, a report holds ids, and names such as `acl.alice`. */
export function visibleReport(report: Report, { fields, omit, show }: PackOptions): Report {
  const fieldsLeftOut = report.fieldsLeftOut.filter(({ path, reason }) => {
    if (reason === 'omitted' && omit?.length) return false
    return !fields || fields.some((root) => isWithin(path, root))
  })
  const showsIds = !show || show.includes('id')
  const hits = showsIds ? report.hits : report.hits.map(({ id, ...outcome }) => outcome)
  return { ...report, hits, fieldsLeftOut }
}

/** `redact` marks the places that the paths reach, so they are read exactly as `pack` reads them. */
function keepPaths(fields: Record<string, unknown>, paths: readonly string[]): Hit['metadata'] {
  const marked = scrub({ fields }, { redact: paths.map((path) => `fields.${path}`) })
  return keepMarked(fields, (marked as { fields: unknown }).fields) as Hit['metadata']
}

function keepMarked(value: unknown, marked: unknown): unknown {
  if (marked === '[redacted]') return value
  if (!Array.isArray(value) && !isRecord(value)) return undefined
  const kept = Object.entries(value)
    .map(([key, item]) => [key, keepMarked(item, (marked as Record<string, unknown>)[key])])
    .filter(([, item]) => item !== undefined)
  if (kept.length === 0) return undefined
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}
