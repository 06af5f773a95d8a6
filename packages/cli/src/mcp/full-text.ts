import { countTokens, decode, encode, type Hit, pack } from '@toonrag/core'
import { Failure } from '../service/failure.ts'
import type { Policy } from '../service/policy.ts'
import { fingerprintOf, type Key, writeKey } from './keys.ts'

/** Bounds the text that is counted for one page. Real text has about four. */
const MOST_CHARACTERS_A_TOKEN = 32

interface Row {
  ref: number
  text?: string
  [column: string]: unknown
}

/**
 * The hits that the keys name, whole, as far as the budget goes. The keys under `more` lead on
 * from there, so a text of any length can be read in pages.
 */
export function fullText(hits: Hit[], keys: Key[], budget: number, policy: Policy): string {
  const rows = rowsFor(hits, keys, policy)
  const fits = (page: string): boolean => {
    const { model, encoding } = policy.fixed
    if (page.length > budget * MOST_CHARACTERS_A_TOKEN) return false
    return countTokens(page, { model, encoding }) <= budget
  }

  const wholeRows = (count: number): string =>
    writePage(
      keys.slice(0, count).map((key, index) => excerpt(rows[index]!, key)),
      keys.slice(count),
    )
  if (fits(wholeRows(keys.length))) return wholeRows(keys.length)
  const count = largest(keys.length - 1, (count) => fits(wholeRows(count)))
  if (count > 0) return wholeRows(count)

  const [key, ...others] = keys as [Key, ...Key[]]
  const { text = '' } = rows[0]!
  const { offset = 0 } = key
  const partOfFirst = (length: number): string => {
    const end = breakBefore(text, offset, offset + length)
    return writePage([excerpt(rows[0]!, key, end)], [{ ...key, offset: end }, ...others])
  }
  const most = Math.min(text.length - offset - 1, budget * MOST_CHARACTERS_A_TOKEN)
  const length = largest(most, (length) => fits(partOfFirst(length)))
  if (length > 1) return partOfFirst(length)
  const message = `The fields of hit ${key.ref} and the keys do not fit in ${budget} tokens.`
  throw new Failure(422, 'budget-too-small', `${message} Ask for fewer keys, or other ones.`)
}

/** Each row comes from `pack`, so it holds what a search would have shown and nothing else. */
function rowsFor(hits: Hit[], keys: Key[], policy: Policy): Row[] {
  const fingerprints = hits.map((hit) => fingerprintOf(hit, policy))
  return keys.map((key) => {
    const hit = hits[fingerprints.indexOf(key.fingerprint)]
    if (hit) {
      const { text } = pack([hit], { ...policy.fixed, budget: undefined, firstRef: key.ref })
      const row = (decode(text) as unknown as { hits: [Row] }).hits[0]
      if (!key.offset || key.offset < (row.text?.length ?? 0)) return row
    }
    throw new Failure(
      404,
      'unknown-key',
      `No hit for this query has the key ${writeKey(key)}. Pass the query and the key exactly as ` +
        'in that search. If you did, the record has changed, so search again.',
    )
  })
}

function excerpt(row: Row, { offset = 0 }: Key, end?: number): Row {
  if (row.text === undefined) return row
  const text = row.text.slice(offset, end).replace(/\p{Surrogate}/gu, '\ufffd')
  const marked = end === undefined ? text : `${text}…`
  // The first page has told the other columns.
  return offset > 0 ? { ref: row.ref, text: `…${marked}` } : { ...row, text: marked }
}

function writePage(rows: Row[], rest: Key[]): string {
  const columns = new Set(rows.flatMap(Object.keys))
  if (columns.delete('text')) columns.add('text')
  const blank = Object.fromEntries([...columns].map((name) => [name, null]))
  const hits = rows.map((row) => ({ ...blank, ...row }))
  return encode(rest.length > 0 ? { hits, more: rest.map(writeKey) } : { hits })
}

/** The end of a page: after a space if there is one near, and never inside a character. */
function breakBefore(text: string, start: number, end: number): number {
  const from = Math.max(start, end - 40)
  const space = text.slice(from, end).search(/\s\S*$/)
  if (space !== -1) return from + space + 1
  return text.codePointAt(end - 1)! > 0xffff ? end - 1 : end
}

/** A number up to `most` that was accepted while the next was not, or 0. */
function largest(most: number, accepts: (number: number) => boolean): number {
  let low = 0
  let high = most
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (accepts(middle)) low = middle
    else high = middle - 1
  }
  return low
}
