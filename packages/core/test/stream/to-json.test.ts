import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decode, encode, toonToJson } from '../../src/index.ts'
import { collect, inChunks } from './support.ts'

const convert = (toon, options) => collect(toonToJson(inChunks(toon, 7), options))

describe('toonToJson', () => {
  it('writes what JSON.stringify writes', async () => {
    const key = fc.constantFrom('a', 'b c', '__proto__', '')
    const value = fc.anything({ key, values: [fc.string(), fc.integer(), fc.boolean()] })
    await fc.assert(
      fc.asyncProperty(value, fc.constantFrom(0, 2), async (given, space) => {
        const toon = encode(given)
        expect(await convert(toon, { space })).toBe(
          `${JSON.stringify(decode(toon), null, space)}\n`,
        )
      }),
      { seed: 7, numRuns: 300 },
    )
  })

  it.each([
    ['[2]{id}:\n  18446744073709551615\n  2', {}, '{"id":18446744073709551615}\n{"id":2}\n'],
    ['batch1[1]{a}:\n  1\nbatch2[2]:\n  - [1]: 2\n  - 3', {}, '{"a":1}\n[2]\n3\n'],
    ['batch1: []', {}, ''],
    ['\ufeffa: 1\r\nb[1]: 2\r\n', {}, '{"a":1,"b":[2]}\n'],
    ['', {}, '{}\n'],
    ['text', {}, '"text"\n'],
    ['a: 1\nhits[2]{b}:\n  1\n  2\nc: 3', { key: 'hits' }, '{"b":1}\n{"b":2}\n'],
  ])('writes %j as NDJSON', async (toon, options, expected) => {
    expect(await convert(toon, { ndjson: true, ...options })).toBe(expected)
  })

  it.each([
    ['a: 1\nb[3]: 1,2', {}, /^Line 2: /],
    [Buffer.from('a: 1\nb: \xe9', 'latin1'), {}, /^Line 2: .*UTF-8/],
    ['a: 123456789', { maxLineBytes: 8 }, /^Line 1: .*limit of 8/],
    ['a: 1', { key: 'b' }, /no key "b"/],
    ['batch1[1]: 1\nother: 2', { ndjson: true }, /holds something else/],
  ])('refuses %j', async (toon, options, message) => {
    await expect(convert(toon, options)).rejects.toThrow(message)
  })
})
