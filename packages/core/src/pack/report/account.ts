import { writePrimitive } from '../../toon/write-primitive.ts'
import type { CleanHit } from '../clean/clean-hits.ts'
import { type PlainObject, toJson } from '../clean/plain.ts'
import { isWhole, type Row, rowsOf, wholeRow } from '../layout/rows.ts'
import type { Block } from '../layout/write-block.ts'
import { sum } from '../lists.ts'
import { fullSpan, type Passage, passageOf } from '../merge/passage.ts'
import type { Job } from '../pack.ts'
import { reportHits } from './hit-outcomes.ts'
import type { Report, Savings } from './report.ts'

export function account(job: Job, block: Block): Report {
  const { counter, budget, firstRef } = job.options
  const { hits, findings } = job.cleaned
  const json = counter.count(toJson(hits.map(({ given }) => given)))
  const texts = hits.map(({ given }) => given.text).filter(Boolean)
  return {
    tokenizer: { name: counter.name, exact: counter.exact },
    tokens: block.tokens,
    ...(budget !== undefined && { budget }),
    baselines: { json, bareText: counter.count(texts.join('\n\n')) },
    saved: json - block.tokens,
    savedBy: savings(job, block, json),
    columns: columnCosts(job, block),
    hits: reportHits(hits, block.rows, firstRef),
    ...findings,
  }
}

/** Goes from the JSON to the block one cause at a time, and really counts each stage. */
function savings({ cleaned, options, passages, write }: Job, block: Block, json: number): Savings {
  const shownJson = toJson(cleaned.hits.map((hit) => shownPart(hit, options.show)))
  const shown = options.counter.count(shownJson)

  // A stage that changed nothing is not written again.
  const hasDrops = sum(block.rows, ({ members }) => members.length) < cleaned.hits.length
  const hasMerges = passages.length < cleaned.hits.length
  const uncut = hasCuts(block) ? write(uncutRows(passages, block)).tokens : block.tokens
  const merged = hasDrops ? write(passages.map(wholeRow)).tokens : uncut
  const laidOut = hasMerges ? write(cleaned.hits.map(passageOf).map(wholeRow)).tokens : merged

  return {
    layout: shown - laidOut,
    fieldsLeftOut: json - shown,
    merging: laidOut - merged,
    cuts: uncut - block.tokens,
    hitsDropped: merged - uncut,
  }
}

function hasCuts({ rows }: Block): boolean {
  return rows.some(({ members, spans }) => members.some((member) => !isWhole(member, spans)))
}

/** The rows that would show the block's hits whole. */
function uncutRows(passages: readonly Passage[], block: Block): Row[] {
  const present = new Set(block.rows.flatMap(({ members }) => members))
  return passages.flatMap((passage) => {
    const members = passage.members.filter((member) => present.has(member))
    return members.length > 0 ? rowsOf({ ...passage, members }, members.map(fullSpan)) : []
  })
}

/** The hit with only what a block shows of it, in the key order of the baseline. */
function shownPart(
  { given, labels, text, metadata }: CleanHit,
  show: Job['options']['show'],
): PlainObject {
  const shown: PlainObject = {}
  for (const key of Object.keys(given)) {
    const label = show.find((name) => name === key)
    if (label) shown[label] = labels[label]
    else if (key === 'text') shown.text = text
    else if (key === 'metadata' && Object.keys(metadata).length > 0) shown.metadata = metadata
  }
  return shown
}

function columnCosts({ options }: Job, { tables, delimiter }: Block): Report['columns'] {
  const costs = new Map<string, number>()
  const overhead = options.counter.count('')
  for (const row of [tables.common ?? {}, ...(tables.sources ?? []), ...tables.hits]) {
    for (const [name, cell] of Object.entries(row)) {
      const tokens = options.counter.count(writePrimitive(cell, delimiter)) - overhead
      costs.set(name, (costs.get(name) ?? 0) + tokens)
    }
  }
  return [...costs].map(([name, tokens]) => ({ name, tokens })).sort((a, b) => b.tokens - a.tokens)
}
