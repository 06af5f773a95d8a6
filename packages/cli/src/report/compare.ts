import { countTokens, pack, type Report } from '@toonrag/core'
import { encodeTONL } from 'tonl'
import { stringify as toYaml } from 'yaml'
import { describeFailure } from '../errors.ts'
import type { ReplyFlags } from '../flags/input.ts'
import type { TokenizerFlags } from '../flags/pack.ts'
import { encodeExactly } from '../formats/toon.ts'
import { recogniseHits } from '../hits/recognise.ts'
import { stringify } from '../values.ts'

export interface ComparisonFlags extends TokenizerFlags, ReplyFlags {
  price?: number
}

export type Layout = 'json' | 'json-indented' | 'yaml' | 'tonl' | 'toon' | 'packed'

export interface Measure {
  format: Layout
  tokens: number
  /** Against compact JSON, as a fraction; above 0 is larger. */
  change: number
  /** In dollars for one call, when there is a price. */
  cost?: number
}

export interface Comparison {
  tokenizer: Report['tokenizer']
  formats: Measure[]
  /** Formats that cannot hold this data. */
  skipped: { format: Layout; reason: string }[]
  /** Whether plain TOON takes more tokens than compact JSON. */
  toonLoses: boolean
  /** For hits: the parts of the packed block's saving, which add up to it. */
  packedSavedBy?: { layoutAndMerging: number; leftOut: number }
}

const WRITERS: [Layout, (value: unknown) => string][] = [
  ['json', (value) => stringify(value)],
  ['json-indented', (value) => stringify(value, 2)],
  ['yaml', (value) => toYaml(value, { lineWidth: 0, aliasDuplicateObjects: false }).trimEnd()],
  ['tonl', (value) => encodeTONL(value as Parameters<typeof encodeTONL>[0])],
  ['toon', (value) => encodeExactly(value)],
]

export function compareFormats(value: unknown, flags: ComparisonFlags): Comparison {
  const { model, encoding, price } = flags
  const { tokenizer } = pack([], { model, encoding }).report
  const counts = new Map<Layout, number>()
  const skipped: Comparison['skipped'] = []

  for (const [format, write] of WRITERS) {
    try {
      counts.set(format, countTokens(write(value), { model, encoding }))
    } catch (error) {
      if (format === 'json' || format === 'toon') throw error
      skipped.push({ format, reason: describeFailure(error) })
    }
  }
  const report = packIfHits(value, flags, skipped)
  if (report) counts.set('packed', report.tokens)

  const json = counts.get('json')!
  const formats = [...counts].map(([format, tokens]) => ({
    format,
    tokens,
    change: (tokens - json) / json,
    ...(price !== undefined && { cost: (tokens * price) / 1e6 }),
  }))
  const comparison = { tokenizer, formats, skipped, toonLoses: counts.get('toon')! > json }
  if (!report) return comparison
  // The rest is what the block does not show, a reply's envelope and vectors included.
  const layoutAndMerging = report.savedBy.layout + report.savedBy.merging
  const leftOut = json - report.tokens - layoutAndMerging
  return { ...comparison, packedSavedBy: { layoutAndMerging, leftOut } }
}

function packIfHits(
  value: unknown,
  flags: ComparisonFlags,
  skipped: Comparison['skipped'],
): Report | undefined {
  const { model, encoding, hitsFrom } = flags
  let isHits = hitsFrom !== undefined
  try {
    // Any batch has a first search, so this tells hits from other data without refusing one.
    const { source, hits } = recogniseHits(value, { ...flags, pick: 1 })
    isHits ||= source !== 'records' || hits.some(({ text }) => text !== undefined)
    return isHits ? pack(recogniseHits(value, flags).hits, { model, encoding }).report : undefined
  } catch (error) {
    if (isHits) skipped.push({ format: 'packed', reason: describeFailure(error) })
    return undefined
  }
}
