import { type Document, LineCounter, parseAllDocuments, visit } from 'yaml'
import { inputError } from '../errors.ts'
import { exactInteger, exactNumber } from '../values.ts'
import type { Reading } from './read.ts'

const LEADING_ZERO = /^[-+]?0\d+$/

/** Several documents in one file become an array. */
export function readYaml(text: string, { name, note }: Reading): unknown {
  const lineCounter = new LineCounter()
  const options = { intAsBigInt: true, merge: true, prettyErrors: false, lineCounter }
  const lineOf = ({ pos }: { pos: number[] }): number => lineCounter.linePos(pos[0]!).line

  const values = parseAllDocuments(text, { ...options, logLevel: 'error' }).map((document) => {
    const [error] = document.errors
    if (error) throw inputError(name, lineOf(error), `${error.message}.`, error)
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
