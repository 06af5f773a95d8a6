import { type Document, LineCounter, parseAllDocuments, type Tags, visit } from 'yaml'
import { inputError } from '../errors.ts'
import { exactInteger, exactNumber } from '../values.ts'
import type { Reading } from './read.ts'

const LEADING_ZERO = /^[-+]?0\d+$/
/** These would become a `Buffer`, `Date`, `Map` or `Set`, so they are read as if untagged. */
const TAGS_BEYOND_JSON = /:(?:binary|timestamp|omap|pairs|set)$/

const OPTIONS = {
  intAsBigInt: true,
  merge: true,
  // Otherwise `1.10` would be the key `1.1`, and `"1"` would overwrite `1`.
  stringKeys: true,
  resolveKnownTags: false,
  customTags: (tags: Tags): Tags =>
    tags.filter((tag) => typeof tag === 'string' || !TAGS_BEYOND_JSON.test(tag.tag)),
  prettyErrors: false,
  logLevel: 'error',
} as const

/** Several documents in one file become an array. */
export function readYaml(text: string, { name, note }: Reading): unknown {
  const lineCounter = new LineCounter()
  const lineOf = ({ pos }: { pos: number[] }): number => lineCounter.linePos(pos[0]!).line

  const values = parseAllDocuments(text, { ...OPTIONS, lineCounter }).map((document) => {
    const [error] = document.errors
    if (error) {
      const reason =
        error.code === 'NON_STRING_KEY' ? 'A key must be text. Quote it' : error.message
      throw inputError(name, lineOf(error), `${reason}.`, error)
    }
    for (const warning of document.warnings) note(`Line ${lineOf(warning)}: ${warning.message}.`)
    settleNumbers(document)
    try {
      return document.toJS() as unknown
    } catch (cause) {
      throw inputError(name, undefined, `${(cause as Error).message}.`, cause)
    }
  })
  return values.length > 1 ? values : (values[0] ?? null)
}

/** `007` would lose its zeros and `.inf` would become null, so both stay text. */
function settleNumbers(document: Document): void {
  visit(document, {
    Scalar(_key, scalar) {
      const { value, source = '' } = scalar
      if (typeof value === 'bigint') {
        scalar.value = LEADING_ZERO.test(source) ? source : exactInteger(value)
      } else if (typeof value === 'number' && !Number.isFinite(value)) {
        scalar.value = source
      } else if (typeof value === 'number' && /^[-+]?\d+\.0*$/.test(source)) {
        scalar.value = exactNumber(source)
      }
    },
  })
}
