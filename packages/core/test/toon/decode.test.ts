import { describe, expect, test } from 'vitest'
import {
  decode,
  decodeFromLines,
  decodeStream,
  decodeStreamSync,
  encode,
  ToonDecodeError,
} from '../../src/toon/index.ts'
import { thrownBy } from '../thrown-by.ts'
import { decoders } from './support.ts'

describe.each(decoders)('%s', (_, decoder) => {
  test.each([
    ['a[2]: 1', 1, 'declares 2 values, but the line has 1'],
    ['a[2]{x}:\n  1\nb: 1', 2, 'line 1 declares 2 rows, but it ends after 1'],
    ['a[1]:\n  - 1\n  - 2', 3, 'line 1 declares 1 item, but more follow'],
    ['a[1]{x,y}:\n  1,2,3', 2, 'has 3 cells, but the header names 2'],
    ['a[1]{x,y}:\n  b: 1,2', 2, 'A colon in the first cell'],
    ['a[1:]{x}:\n  1', 2, 'must start with "key:"'],
    ['a[1]:\n  x', 2, 'must start with "- "'],
    ['a[2]:\n  - 1\n\n  - 2', 3, 'blank line'],
    ['# note\na: 1\na: 2', 3, 'The key "a" appears twice'],
    ['a[1]{x,x}:', 1, 'names the field "x" twice'],
    ['a[1|]{x,y}:', 1, 'the brackets declare "|"'],
    ['a[1]{x,}:', 1, 'has no name'],
    ['a[1]{x:', 1, 'never closed'],
    ['a[1]{x{y}z}:', 1, 'followed by the delimiter'],
    ['a[1]{x}: 1', 1, 'Put each row on its own line'],
    ['a[01]: 1', 1, 'does not start with a count'],
    ['a [1]: 1', 1, 'Whitespace stands between'],
    ['a[1] : 1', 1, 'A colon must come straight after'],
    ['a[1:]:', 1, 'must name its fields'],
    ['a: 1\n[1]: 1', 2, 'needs a key'],
    ['[1]:\n  - [1]{x}:', 2, 'needs a key'],
    ['a: "x\nb: "y"', 1, 'never closed'],
    ['a: "x" y', 1, '" y" follows a closing quote'],
    ['a: "\\q"', 1, 'A backslash stands before "q"'],
    ['a: "\\u12"', 1, 'four hex digits'],
    ['a: "\\ud83d\\ude00"', 1, 'is a surrogate'],
    ['a:\n   b: 1', 2, 'indented by 3 spaces'],
    ['a:\n\tb: 1', 2, 'holds a tab'],
    ['a:\n    b: 1', 2, 'indented by 2 levels, but belongs at 1'],
    ['Here is the data\na: 1', 1, 'no colon'],
    ['[1]: a\nb: 1', 2, 'already complete'],
  ])('names the line, its text and the cause of %j', async (text, line, words) => {
    const error = await decoder(text).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(ToonDecodeError)
    expect(error).toBeInstanceOf(SyntaxError)
    expect(error).toMatchObject({ line, source: text.split('\n')[line - 1] })
    expect(error.cause.message).toContain(words)
    expect(error.message).toBe(`Line ${line}: ${error.cause.message}`)
  })

  test.each([
    ['__proto__:\n  polluted: 1', '{"__proto__":{"polluted":1}}'],
    ['__proto__[1]: 1\nconstructor: 2', '{"__proto__":[1],"constructor":2}'],
    ['[1]{__proto__{polluted}}:\n  1', '[{"__proto__":{"polluted":1}}]'],
    ['[1]{__proto__,toString}:\n  null,1', '[{"__proto__":null,"toString":1}]'],
    ['[2:]{polluted}:\n  __proto__: 1\n  a: 2', '{"__proto__":{"polluted":1},"a":{"polluted":2}}'],
    ['[2]:\n  - __proto__: 1\n  - 2', '[{"__proto__":1},2]'],
  ])('keeps the keys of %j as data, there and back', async (text, json) => {
    const value = await decoder(text)
    expect(JSON.stringify(value)).toBe(json)
    expect({}.polluted).toBeUndefined()
    expect(encode(value)).toBe(text)
    expect(encode(value, { replacer: (_, same) => same })).toBe(text)
  })

  test('notices a repeated __proto__', async () => {
    const text = '__proto__: 1\n__proto__: 2'
    await expect(decoder(text)).rejects.toThrow('appears twice')
    expect(JSON.stringify(await decoder(text, { strict: false }))).toBe('{"__proto__":2}')
  })

  test('by default gives the nearest double, and the text when there is none', async () => {
    const text = '[5]: 9007199254740993,1e999,-1e-999,-0.0,0.1234567890123456789'
    expect(await decoder(text)).toEqual([2 ** 53, '1e999', 0, 0, 0.12345678901234568])
  })

  test('with bigInt gives exactly the unsafe integers as bigint', async () => {
    const read = (text) => decoder(text, { bigInt: true })
    expect(await read('9007199254740992')).toBe(2n ** 53n)
    expect(await read('9007199254740993.00')).toBe(9007199254740993n)
    expect(await read(`a: ${'9'.repeat(400)}`)).toEqual({ a: 10n ** 400n - 1n })
    expect(await read('[1]{a}:\n  -9007199254740993')).toEqual([{ a: -9007199254740993n }])
    expect(await read('[1]:\n  - 9007199254740993')).toEqual([9007199254740993n])
    expect(
      await read(
        '[5]: 9007199254740991,1e20,9007199254740992.5,"9007199254740993",09007199254740993',
      ),
    ).toEqual([2 ** 53 - 1, 1e20, 2 ** 53, '9007199254740993', '09007199254740993'])
  })
})

test('an error shows a line without its line end, and only the start of a huge token', () => {
  const line = `a: "x"${'y'.repeat(100_000)}`
  const error = thrownBy(() => decode(`b: 1\r\n${line}\r\n`))
  expect(error.source).toBe(line)
  expect(error.message.length).toBeLessThan(200)
})

test('input of the wrong kind is a TypeError that says what to pass', () => {
  expect(() => decode(new Uint8Array(1))).toThrow('as a string, but got bytes')
  expect(() => decodeFromLines([1])).toThrow('must be a string')
  expect(() => decodeStreamSync((async function* () {})())).toThrow('decodeStream for an async')
  for (const decoder of [decodeFromLines, decodeStreamSync, decodeStream]) {
    expect(() => decoder('a: 1')).toThrow(TypeError)
    expect(() => decoder(undefined)).toThrow('Expected an iterable of lines')
  }
})
