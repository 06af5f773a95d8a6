import { describe, expect, test } from 'vitest'
import { decode, encode, encodeLines, rawString, ToonEncodeError } from '../../src/toon/index.ts'
import { thrownBy } from '../thrown-by.ts'
import { decoders } from './support.ts'

const MAX_DEPTH = 1000

function nest(levels, wrap, innermost) {
  let value = innermost
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

const inObject = (value) => ({ a: value })
const inArray = (value) => [value]

/** Values with exactly this many levels of objects and arrays, one for each way to nest. */
const shapes = Object.entries({
  objects: (levels) => nest(levels, inObject, 1),
  arrays: (levels) => nest(levels, inArray, 1),
  'an empty array inside': (levels) => nest(levels - 1, inObject, []),
  'an empty item inside': (levels) => nest(levels - 1, inArray, {}),
  'field groups': (levels) => [nest(levels - 1, inObject, 1)],
  'a table inside': (levels) => nest(levels - 2, inObject, [{ a: 1 }]),
})

describe.each(shapes)('nesting of %s', (_, build) => {
  test('works up to the limit', async () => {
    const value = build(MAX_DEPTH)
    const text = encode(value)
    expect([...encodeLines(value)].join('\n')).toBe(text)
    for (const [, decoder] of decoders) {
      expect(JSON.stringify(await decoder(text))).toBe(JSON.stringify(value))
    }
  })

  test('is refused one level past it', async () => {
    expect(() => encode(build(MAX_DEPTH + 1))).toThrow('more than 1000 levels')
    const text = encode(build(MAX_DEPTH))
    const indented = text.replaceAll('\n', '\n  ')
    const deeper = text.startsWith('[') ? `a${text}` : `a:\n  ${indented}`
    for (const [, decoder] of decoders) {
      await expect(decoder(deeper)).rejects.toThrow(/^Line \d+: .*more than 1000 levels/)
    }
  })
})

test('a replacer works at the depth limit', () => {
  const value = nest(MAX_DEPTH, inObject, 1)
  expect(encode(value, { replacer: (_, same) => same })).toBe(encode(value))
})

test('far deeper input gets the same errors, not a stack overflow', () => {
  expect(() => encode(nest(100_000, inArray, 1))).toThrow(ToonEncodeError)
  expect(() => decode(`[1]${'{a'.repeat(100_000)}:`)).toThrow('more than 1000 levels')
})

describe('cycles', () => {
  const object = { list: [] }
  object.list.push(object)
  const map = new Map()
  map.set('self', map)
  const set = new Set()
  set.add(set)
  const viaToJson = { toJSON: () => ({ again: viaToJson }) }

  test.each([
    ['an object and an array', object, ['list', 0]],
    ['a Map', map, ['self']],
    ['a Set', set, [0]],
    ['toJSON', viaToJson, ['again']],
  ])('through %s are refused where they close', (_, value, path) => {
    const runs = [encode, encodeLines, (input) => encode(input, { replacer: (_, same) => same })]
    for (const run of runs) {
      const error = thrownBy(() => run(value))
      expect(error).toBeInstanceOf(ToonEncodeError)
      expect(error.message).toContain('contains itself')
      expect(error.path).toEqual(path)
    }
  })

  const endless = () => ({ toJSON: endless })
  const input = { a: 1 }

  test.each([
    ['toJSON without end', endless(), undefined],
    ['a replacer that returns a cycle', input, () => object],
    ['a replacer that returns the root', input, () => input],
    ['a replacer that wraps for ever', input, (_, value) => [value]],
  ])('through %s are refused', (_, value, replacer) => {
    const error = thrownBy(() => encode(value, { replacer }))
    expect(error).toBeInstanceOf(ToonEncodeError)
    expect(error.message).toContain('cycle')
    expect(error.message.length).toBeLessThan(300)
  })

  test('are not seen in a value that merely appears twice', () => {
    const shared = { a: 1 }
    expect(encode([shared, shared])).toBe('[2]{a}:\n  1\n  1')
  })
})

describe.each(['4294967296', '9'.repeat(400)])('a huge declared count (%#)', (count) => {
  test.each([
    [`[${count}]: 1`, [1]],
    [`[${count}]:\n  - 1`, [1]],
    [`[${count}]{a}:\n  1`, [{ a: 1 }]],
    [`[${count}:]{a}:\n  k: 1`, { k: { a: 1 } }],
  ])('is only compared with what follows (%#)', async (text, value) => {
    for (const [, decoder] of decoders) {
      await expect(decoder(text)).rejects.toThrow('declares')
      expect(await decoder(text, { strict: false })).toEqual(value)
    }
  })
})

test('a bigint may have 10,000 digits and no more', () => {
  expect(decode(`-${'9'.repeat(10_000)}`, { bigInt: true })).toBe(1n - 10n ** 10_000n)
  expect(() => decode('9'.repeat(10_001), { bigInt: true })).toThrow('Line 1: An integer has 10001')
})

test('output too long for one string points to encodeLines', () => {
  const value = Array(5000).fill({ a: rawString('x'.repeat(2 ** 20)) })
  const error = thrownBy(() => encode(value))
  expect(error).toBeInstanceOf(ToonEncodeError)
  expect(error.message).toContain('encodeLines')
  expect(error.cause).toBeInstanceOf(RangeError)
  expect([...encodeLines(value)]).toHaveLength(5001)
})
