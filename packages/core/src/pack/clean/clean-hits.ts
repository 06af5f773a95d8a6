import type { Hit, Warning } from '../../hit.ts'
import { PackError } from '../errors.ts'
import type { FieldLeftOut, Report, ReportWarning } from '../report/report.ts'
import type { ResolvedOptions } from '../resolve-options.ts'
import { type Cell, leavesOf, toCell } from './cells.ts'
import { checkHits, HIT_KEYS } from './check-hits.ts'
import { compare, nameColumns } from './columns.ts'
import { FieldFilter } from './field-filter.ts'
import { createCopier, isObject, type PlainObject } from './plain.ts'
import { Scrubber } from './scrub.ts'

export interface CleanHit {
  /** Its place in the input, which is its rank. */
  index: number
  original: Hit
  /** A copy of the hit as it was given. */
  given: PlainObject
  /** The id, score and distance, safe to show. */
  labels: Record<'id' | 'score' | 'distance', Cell>
  /** Repaired and masked; empty for a hit without text. */
  text: string
  /** The metadata that may be shown. */
  metadata: PlainObject
  /** That metadata and the labels that `show` names, by column. A null has no entry. */
  cells: Map<string, Cell>
}

export interface Cleaned {
  hits: CleanHit[]
  /** Every name that `cells` uses, in the order of writing. */
  columns: string[]
  findings: Pick<Report, 'fieldsLeftOut' | 'masked' | 'warnings'>
}

/** Turns hits of any shape into flat records that are safe to show. */
export function cleanHits(input: readonly Hit[], options: ResolvedOptions): Cleaned {
  checkHits(input)
  // All are copied first, so that input past a limit is refused before any text is scanned.
  const copies = copyHits(input)
  const scrubber = new Scrubber(options)
  // What only the report shows is masked too, but is not counted among the masked values.
  const forReport = new Scrubber({ mask: options.mask })
  const idScrubber = options.show.includes('id') ? scrubber : forReport
  const filter = new FieldFilter(options.fields)
  const warnings = new WarningList()

  const hits = copies.map((given, index): CleanHit => {
    const original = input[index]!
    const repairsBefore = scrubber.repairs
    const text = scrubber.text((given.text ?? '') as string)
    const metadata = filter.apply(scrubber.tree(given.metadata ?? {}) as PlainObject, text)
    const labels = {
      id: toCell(idScrubber.tree(given.id ?? null)),
      score: toCell(given.score ?? null),
      distance: toCell(given.distance ?? null),
    }

    if (scrubber.repairs > repairsBefore) warnings.add(REPAIRED, index)
    for (const { code, message } of [...(original.warnings ?? []), ...strayKeys(given)]) {
      warnings.add({ code, message: forReport.text(message) }, index)
    }
    return { index, original, given, labels, text, metadata, cells: new Map() }
  })

  const leaves = hits.map(({ metadata }) => leavesOf(metadata))
  const columns = nameColumns(leaves.flat(), options)
  for (const { index, labels, cells } of hits) {
    for (const name of options.show) if (labels[name] !== null) cells.set(name, labels[name])
    for (const { id, cell, parent, key } of leaves[index]!) {
      const name = columns.names.get(id)
      if (name === undefined) delete parent[key]
      else if (cell !== null) cells.set(name, cell)
    }
  }

  for (const warning of columns.warnings) warnings.add(warning)
  if (hits.length > 0) {
    for (const path of unmatchedPaths(options, scrubber, filter)) {
      const message = `No hit has metadata at "${forReport.text(path)}".`
      warnings.add({ code: 'unmatched-path', message })
    }
  }
  return {
    hits,
    columns: [...options.show, ...columns.names.values()],
    findings: {
      fieldsLeftOut: listLeftOut(columns.empty, filter, scrubber),
      masked: scrubber.masked,
      warnings: warnings.all(),
    },
  }
}

function copyHits(hits: readonly Hit[]): PlainObject[] {
  const copy = createCopier()
  return hits.map((hit, index) => {
    // A class may keep these behind getters, which a spread does not see.
    const { id, score, distance, text, metadata } = hit
    const fields = { ...hit, id, score, distance, text, metadata, warnings: undefined }
    const given = copy(fields, `hits[${index}]`)
    if (isObject(given) && isObject(given.metadata ?? {})) return given
    throw new PackError('invalid-hit', `hits[${index}].metadata must be an object of fields.`)
  })
}

const REPAIRED: Warning = {
  code: 'repaired-text',
  message: 'Half of a character (a lone surrogate) was replaced with U+FFFD.',
}

function strayKeys(given: PlainObject): Warning[] {
  return Object.keys(given)
    .filter((key) => !HIT_KEYS.has(key))
    .map((key) => ({
      code: 'unknown-key',
      message: `"${key}" is not part of a hit and was left out. To show it, put it in "metadata".`,
    }))
}

function unmatchedPaths(
  { fields = [], omit = [], redact = [] }: ResolvedOptions,
  scrubber: Scrubber,
  filter: FieldFilter,
): string[] {
  return [...fields, ...omit, ...redact].filter(
    (path) => !scrubber.hasFound(path) && !filter.hasFound(path),
  )
}

function listLeftOut(empty: string[], filter: FieldFilter, scrubber: Scrubber): FieldLeftOut[] {
  const reasons = new Map<string, FieldLeftOut['reason']>()
  for (const path of empty) reasons.set(path, 'empty')
  for (const path of scrubber.redacted) reasons.set(path, 'redacted')
  for (const path of scrubber.omitted) reasons.set(path, 'omitted')
  for (const [path, reason] of filter.leftOut) reasons.set(path, reason)
  return [...reasons]
    .map(([path, reason]) => ({ path, reason }))
    .sort((a, b) => compare(a.path, b.path))
}

/** Says each warning once, with the hits that it is about. */
class WarningList {
  private readonly byMessage = new Map<string, ReportWarning>()

  add({ code, message }: Warning, hit?: number): void {
    const warning = this.byMessage.get(message) ?? { code, message, hits: [] }
    if (hit !== undefined && warning.hits.at(-1) !== hit) warning.hits.push(hit)
    this.byMessage.set(message, warning)
  }

  all(): ReportWarning[] {
    return [...this.byMessage.values()]
  }
}
