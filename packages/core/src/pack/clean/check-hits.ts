import type { Hit } from '../../hit.ts'
import { kindOf, PackError } from '../errors.ts'
import { checkLimit } from '../limits.ts'
import { isObject } from './plain.ts'

const TYPES = {
  id: ['string', 'number', 'bigint'],
  score: ['number'],
  distance: ['number'],
  text: ['string'],
}

export const HIT_KEYS: ReadonlySet<string> = new Set([...Object.keys(TYPES), 'metadata'])

/** Where an unconverted result keeps its text. Packing one would quietly give a row without it. */
const FOREIGN_KEYS = ['pageContent', 'page_content', 'payload', 'document', 'content', 'entity']

const CONVERT = 'Convert a reply with fromQdrant, fromChroma or fromMilvus.'

export function checkHits(hits: unknown): asserts hits is readonly Hit[] {
  if (!Array.isArray(hits)) {
    throw new PackError('invalid-hit', `Expected an array of hits, not ${kindOf(hits)}. ${CONVERT}`)
  }
  checkLimit('hits', hits.length)
  for (let index = 0; index < hits.length; index++) {
    const fault = faultOf(hits[index])
    if (fault) throw new PackError('invalid-hit', `hits[${index}]${fault}`)
  }
}

function faultOf(hit: unknown): string | undefined {
  if (!isObject(hit)) return ` is ${kindOf(hit)}, not a hit such as { text, metadata }.`
  for (const [key, types] of Object.entries(TYPES)) {
    if (hit[key] != null && !types.includes(typeof hit[key])) {
      return `.${key} must be a ${types.join(' or ')}, not ${kindOf(hit[key])}.`
    }
  }
  if (hit.metadata != null && !isObject(hit.metadata)) {
    return `.metadata must be an object, not ${kindOf(hit.metadata)}.`
  }
  if (hit.warnings != null && !(Array.isArray(hit.warnings) && hit.warnings.every(isWarning))) {
    return '.warnings must be a list of { code, message }.'
  }
  const foreign = hit.text == null && FOREIGN_KEYS.find((key) => hit[key] != null)
  if (foreign) return ` has "${foreign}" but no "text". Map it to { text, metadata }. ${CONVERT}`
  return undefined
}

function isWarning(value: unknown): boolean {
  return isObject(value) && typeof value.code === 'string' && typeof value.message === 'string'
}
