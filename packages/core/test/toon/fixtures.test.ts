import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { sharedPath } from '../../../../test/support/shared.ts'
import { encode, encodeLines, ToonDecodeError } from '../../src/toon/index.ts'
import { decoders } from './support.ts'

/** Cases from 4.0 that expect a recovery which 4.4 no longer allows. */
const ERRORS_SINCE_4_0 = new Set([
  'treats extra brackets after valid array segment as literal key (non-strict)',
  'treats bracket segment without a length as literal key (non-strict)',
  'treats non-integer bracket content as literal key (non-strict)',
  'treats text between bracket segment and colon as literal key (non-strict)',
])

const folders = {
  '4.4': fileURLToPath(
    new URL('../../node_modules/@toon-format/spec/tests/fixtures', import.meta.url),
  ),
  '4.0': sharedPath('toon-fixtures'),
}

function casesIn(folder, kind) {
  if (folder === undefined) return []
  return readdirSync(join(folder, kind)).flatMap((file) => {
    const { tests } = JSON.parse(readFileSync(join(folder, kind, file), 'utf8'))
    return tests.map((fixture) => [`${file}: ${fixture.name}`, fixture])
  })
}

for (const [version, folder] of Object.entries(folders)) {
  describe.skipIf(folder === undefined)(`the fixtures of TOON ${version}`, () => {
    test.each(casesIn(folder, 'encode'))('encode %s', (_, fixture) => {
      const { input, options, expected } = fixture
      expect(encode(input, options)).toBe(expected)
      expect([...encodeLines(input, options)].join('\n')).toBe(expected)
    })

    test.each(casesIn(folder, 'decode'))('decode %s', async (_, fixture) => {
      const { name, input, options, expected, shouldError } = fixture
      for (const [, decoder] of decoders) {
        if (shouldError || ERRORS_SINCE_4_0.has(name)) {
          await expect(decoder(input, options)).rejects.toThrow(ToonDecodeError)
        } else {
          const value = await decoder(input, options)
          expect(value).toEqual(expected)
          // Equality alone overlooks the order of keys.
          expect(JSON.stringify(value)).toBe(JSON.stringify(expected))
        }
      }
    })
  })
}
