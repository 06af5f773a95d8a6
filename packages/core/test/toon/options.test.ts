import { expect, test } from 'vitest'
import * as toon from '../../src/toon/index.ts'

const encoders = [toon.encode, toon.encodeLines].map((run) => (options) => run({}, options))
const decoders = [
  (options) => toon.decode('', options),
  (options) => toon.decodeFromLines([], options),
  (options) => toon.decodeStreamSync([], options),
  (options) => toon.decodeStream([], options),
]
const all = [...encoders, ...decoders]

test('indent is another name for indentSize, which wins', () => {
  expect(toon.encode({ a: { b: 1 } }, { indent: 4 })).toBe('a:\n    b: 1')
  expect(toon.encode({ a: { b: 1 } }, { indent: 4, indentSize: 3 })).toBe('a:\n   b: 1')
  expect(toon.decode('a:\n   b: 1', { indent: 3 })).toEqual({ a: { b: 1 } })
})

test.each([{ keyFolding: 'safe' }, { flattenDepth: 2 }, { expandPaths: 'safe' }])(
  '%j is refused as gone from the specification',
  (options) => {
    const [name] = Object.keys(options)
    for (const run of all) expect(() => run(options)).toThrow(`${name} left the TOON specification`)
  },
)

test('those options may still be turned off', () => {
  const options = { keyFolding: 'off', flattenDepth: 0, expandPaths: 'off' }
  expect(toon.encode({ a: { b: 1 } }, options)).toBe('a:\n  b: 1')
  expect(toon.decode('a.b: 1', options)).toEqual({ 'a.b': 1 })
})

test.each([
  [{ indentSize: 0 }, all],
  [{ indentSize: 1.5 }, all],
  [{ indentSize: 101 }, all],
  [{ indent: '2' }, all],
  [{ delimiter: ';' }, encoders],
  [{ replacer: ['a'] }, encoders],
  [{ strict: 'false' }, decoders],
  [{ bigInt: 1 }, decoders],
])('%j is refused at the call, by name', (options, functions) => {
  for (const run of functions) {
    expect(() => run(options)).toThrow(TypeError)
    expect(() => run(options)).toThrow(`The option ${Object.keys(options)[0]} must be`)
  }
})
