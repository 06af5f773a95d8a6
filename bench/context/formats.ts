import { encode } from '@toon-format/toon'
import { encodeTONL, type TONLValue } from 'tonl'
import type { Hit } from 'toonrag'
import { stringify } from 'yaml'

export type Format = (hits: Hit[]) => string

/** The other ways to fill a prompt, each with its library's defaults. */
export const PEERS: Record<'JSON' | 'plain TOON' | 'TONL' | 'YAML' | 'bare text', Format> = {
  JSON: (hits) => JSON.stringify(hits),
  'plain TOON': (hits) => encode(hits),
  TONL: (hits) => encodeTONL(hits as TONLValue),
  YAML: (hits) => stringify(hits),
  'bare text': (hits) => hits.map(({ text }) => text ?? '').join('\n\n'),
}
