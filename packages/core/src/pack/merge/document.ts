import { inline } from '../clean/cells.ts'
import type { CleanHit } from '../clean/clean-hits.ts'
import { isObject, type Plain, type PlainObject } from '../clean/plain.ts'
import { isParentId, isPlumbing, isVector } from '../clean/plumbing.ts'

/** What `documentOf` gives for a hit whose metadata says nothing of where it is from. */
export const UNNAMED: string = inline({})

const POSITION_KEY = new RegExp(
  '^(?:(?:page|chunk|section|header|heading)[ _-]?(?:number|num|no|label|index|idx|id|path|\\d)?|' +
    'section[ _-]?title|chunk[ _-]?(?:size|start|end)|loc|_?id|seq|part|position|offset|index|start|end)$',
  'i',
)

const documents = new WeakMap<CleanHit, string>()

/**
 * A name that all chunks of one document share: their metadata, less each chunk's place. It is
 * taken from the hit as given, since hiding a field does not make two documents one.
 */
export function documentOf(hit: CleanHit): string {
  let name = documents.get(hit)
  if (name === undefined) {
    const metadata = metadataOf(hit)
    const isOfChunk = (key: string, value: Plain): boolean =>
      POSITION_KEY.test(key) ||
      isVector(key, value) ||
      (isPlumbing(key, metadata, hit.given.text as string) && !isParentId(key))
    const fields = Object.entries(metadata).filter(([key, value]) => !isOfChunk(key, value))
    documents.set(hit, (name = inline(Object.fromEntries(fields))))
  }
  return name
}

/**
 * Whether the places that a splitter recorded allow `right` to start within `left`. They are too
 * coarse to prove an overlap, but they do expose a footer or a warning that recurs far apart.
 */
export function mayBeNeighbours(left: CleanHit, right: CleanHit): boolean {
  const a = placeOf(metadataOf(left))
  const b = placeOf(metadataOf(right))
  if (Math.abs(b.page - a.page) > 1) return false
  // Lines and offsets may count from the top of each page.
  if (Math.abs(b.page - a.page) === 1) return true
  const linesApart = b.firstLine > a.lastLine + 1 || a.firstLine > b.lastLine + 1
  const offsetsApart =
    b.offset < a.offset || b.offset > a.offset + (left.given.text as string).length
  return !linesApart && !offsetsApart
}

/** What is not known is NaN, which no comparison holds against. */
function placeOf(
  metadata: PlainObject,
): Record<'page' | 'firstLine' | 'lastLine' | 'offset', number> {
  const loc = isObject(metadata.loc) ? metadata.loc : {}
  const lines = isObject(loc.lines) ? loc.lines : {}
  const { page, page_number, pageNumber, start_index, startIndex, split_idx_start } = metadata
  const { locFrom, locTo, start_char_idx, startCharIdx } = metadata
  return {
    page: firstNumber(loc.pageNumber, page, page_number, pageNumber),
    firstLine: firstNumber(lines.from, locFrom),
    lastLine: firstNumber(lines.to, locTo),
    offset: firstNumber(start_index, startIndex, split_idx_start, start_char_idx, startCharIdx),
  }
}

function firstNumber(...values: (Plain | undefined)[]): number {
  return values.find((value): value is number => typeof value === 'number' && value >= 0) ?? NaN
}

function metadataOf({ given }: CleanHit): PlainObject {
  return (given.metadata ?? {}) as PlainObject
}
