import * as reference from '@toon-format/toon'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as ours from '../../src/toon/index.ts'
import { writeKey, writePrimitive } from '../../src/toon/write-primitive.ts'
import { damage, delimiter, jsonValue, layout, primitive } from './arbitraries.ts'

const RUNS = { seed: 44, numRuns: 1000 }

/** The result as JSON, which keeps the order of keys, or the mere fact of a refusal. */
function outcome(run) {
  try {
    return JSON.stringify(run())
  } catch (error) {
    if (error.name !== 'ToonDecodeError') throw error
    return 'refused'
  }
}

test('every JSON value survives a round trip', () => {
  const property = fc.property(jsonValue, layout, (value, options) => {
    const text = ours.encode(value, options)
    expect(ours.decode(text, { indentSize: options.indentSize })).toEqual(value)
  })
  fc.assert(property, RUNS)
})

test('both encoders write what the reference writes', () => {
  const property = fc.property(jsonValue, layout, (value, options) => {
    expect(ours.encode(value, options)).toBe(reference.encode(value, options))
    expect([...ours.encodeLines(value, options)]).toEqual([
      ...reference.encodeLines(value, options),
    ])
  })
  fc.assert(property, RUNS)
})

test('damaged text is accepted or refused just as the reference does', () => {
  const seen = { refused: 0, accepted: 0 }
  const property = fc.property(jsonValue, layout, damage, fc.boolean(), (...given) => {
    const [value, { delimiter, indentSize }, spoil, strict] = given
    const text = spoil(reference.encode(value, { delimiter, indentSize }))
    const lines = text.split('\n')
    const options = { strict, indentSize }

    const expected = outcome(() => reference.decode(text, options))
    expect(outcome(() => ours.decode(text, options))).toBe(expected)
    expect(outcome(() => ours.decodeFromLines(lines, options))).toBe(expected)
    expect(outcome(() => [...ours.decodeStreamSync(lines, options)])).toBe(
      outcome(() => [...reference.decodeStreamSync(lines, options)]),
    )
    seen[expected === 'refused' ? 'refused' : 'accepted']++
  })
  fc.assert(property, { ...RUNS, numRuns: 3000 })
  expect(Math.min(seen.refused, seen.accepted)).toBeGreaterThan(500)
})

test('a number token gets the value that JSON.parse gives it', () => {
  const token = fc.stringMatching(/^-?(0|[1-9]\d{0,17})(\.\d{1,17})?([eE][+-]?\d{1,2})?$/)
  const property = fc.property(token, (text) => {
    expect(ours.decode(text)).toBe(JSON.parse(text) + 0)
  })
  fc.assert(property, { ...RUNS, numRuns: 5000 })
})

test('a decimal of any length is written as JSON.stringify writes it', () => {
  const digits = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer(), fc.maxSafeInteger())
  const property = fc.property(digits, fc.nat(7), (whole, places) => {
    const value = whole / 10 ** places
    expect(ours.encode(value)).toBe(JSON.stringify(value))
  })
  const examples = [2 ** 31 - 1, 2 ** 31, -(2 ** 31), -0].map((whole) => [whole, 0])
  fc.assert(property, { ...RUNS, numRuns: 5000, examples })
})

test('any other run of number characters is read as the reference reads it', () => {
  const token = fc.string({ unit: fc.constantFrom(...'0019.-+eE'), minLength: 1, maxLength: 6 })
  const property = fc.property(token, (text) => {
    expect(ours.decode(`a: ${text}`)).toEqual(reference.decode(`a: ${text}`))
  })
  fc.assert(property, RUNS)
})

test('every integer survives rawString and bigInt', () => {
  const property = fc.property(fc.bigInt(), (integer) => {
    const text = ours.encode(ours.rawString(String(integer)))
    expect(BigInt(ours.decode(text, { bigInt: true }))).toBe(integer)
  })
  fc.assert(property, RUNS)
})

test('writeKey and writePrimitive write what encode writes', () => {
  const property = fc.property(primitive.map(String), primitive, delimiter, (...given) => {
    const [key, value, delimiter] = given
    const [header, row] = ours.encodeLines([{ [key]: value }], { delimiter })
    expect(header.slice(header.indexOf('{'))).toBe(`{${writeKey(key)}}:`)
    expect(row).toBe(`  ${writePrimitive(value, delimiter)}`)
  })
  fc.assert(property, RUNS)
})
