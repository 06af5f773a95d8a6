import * as reference from '@toon-format/toon'
import { describe, expect, test } from 'vitest'
import {
  decode,
  encode,
  encodeLines,
  escapeString,
  rawString,
  ToonEncodeError,
} from '../../src/toon/index.ts'
import { writeKey, writePrimitive } from '../../src/toon/write-primitive.ts'
import { thrownBy } from '../thrown-by.ts'

describe('host values', () => {
  class Point {
    x = 1
  }

  test.each([
    ['a Date', new Date(0), 'v: "1970-01-01T00:00:00.000Z"'],
    ['an invalid Date', new Date(NaN), 'v: null'],
    ['a safe bigint', -(2n ** 53n - 1n), 'v: -9007199254740991'],
    ['a larger bigint', 2n ** 53n, 'v: "9007199254740992"'],
    ['odd numbers', [NaN, -Infinity, -0, 1e21, 1e-7], 'v[5]: null,null,0,1e+21,1e-7'],
    ['what JSON lacks', [undefined, () => 1, Symbol('s')], 'v[3]: null,null,null'],
    ['holes', Object.assign([], { 1: 'a' }), 'v[2]: null,a'],
    ['a Set', new Set([1, 2n]), 'v[2]: 1,2'],
    ['a Map', new Map().set(1, 'a').set('__proto__', 'b'), 'v:\n  "1": a\n  __proto__: b'],
    ['Maps as rows', [new Map([['a', 1]]), { a: 2n }], 'v[2]{a}:\n  1\n  2'],
    ['toJSON', { toJSON: () => ({ toJSON: () => new Set([1]) }) }, 'v[1]: 1'],
    ['toJSON on an array', Object.assign([1], { toJSON: () => 'x' }), 'v: x'],
    ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), 'v:\n  a: 1'],
    ['other instances', [new Point(), /x/, new Uint8Array(1)], 'v[3]: null,null,null'],
  ])('%s', (_, value, expected) => {
    expect(encode({ v: value })).toBe(expected)
    expect(reference.encode({ v: value })).toBe(expected)
  })

  test('a toJSON that returns its own object is called once', () => {
    const value = { a: 1 }
    Object.defineProperty(value, 'toJSON', { value: () => value })
    expect(encode(value)).toBe('a: 1')
  })

  test('the input is left as it was', () => {
    const row = Object.freeze({ at: new Date(0), tags: Object.freeze([undefined]) })
    expect(decode(encode([row]))).toEqual([{ at: '1970-01-01T00:00:00.000Z', tags: [null] }])
  })

  test('a hidden property does not stand in for a column', () => {
    const odd = Object.defineProperty({ b: 3, c: 4 }, 'a', { value: 5 })
    expect(decode(encode([{ a: 1, b: 2 }, odd]))).toEqual([
      { a: 1, b: 2 },
      { b: 3, c: 4 },
    ])
  })

  test('a getter may itself call encode', () => {
    const row = {
      get inner() {
        return encode(['x', 'y'])
      },
    }
    expect(encode({ before: 1, rows: [row] })).toBe('before: 1\nrows[1]{inner}:\n  "[2]: x,y"')
  })
})

describe('replacer', () => {
  test('sees the keys, values and paths that the reference shows it', () => {
    const callsOf = (encoder) => {
      const calls = []
      const input = { a: [1, new Date(0), undefined], '': new Map([['x', 1n]]) }
      encoder(input, { replacer: (...call) => (calls.push(call), call[1]) })
      return calls
    }
    expect(callsOf(encode)).toEqual(callsOf(reference.encode))
    expect(callsOf(encode)).toHaveLength(7)
  })

  test('drops fields and items, but not the root', () => {
    const replacer = (key, value) => (key === '' || key === 'b' || value === 2 ? undefined : value)
    expect(encode({ a: [1, 2, 3], b: 4 }, { replacer })).toBe('a[2]: 1,3')
  })

  test('has its result normalized and then walked', () => {
    const replacer = (key, value) => {
      if (key === 'a') return new Map([['b', 1n]])
      return key === 'b' ? value + 1 : value
    }
    expect(encode({ a: 0 }, { replacer })).toBe('a:\n  b: 2')
  })

  test('may change its argument without changing the input', () => {
    const input = { user: { name: 'Ada', password: 'x' } }
    const replacer = (key, value) => {
      if (key === 'user') delete value.password
      return value
    }
    expect(encode(input, { replacer })).toBe('user:\n  name: Ada')
    expect(input.user.password).toBe('x')
  })

  test('has its own errors passed on', () => {
    const error = new RangeError('mine')
    const replacer = () => {
      throw error
    }
    expect(thrownBy(() => encode(1, { replacer }))).toBe(error)
  })
})

describe('rawString', () => {
  const big = rawString('18446744073709551615')

  test.each([
    [big, '#'],
    [{ a: big }, 'a: #'],
    [[big, 1], '[2]: #,1'],
    [[big, {}], '[2]:\n  - #\n  -'],
    [[{ a: { b: big } }, { a: { b: 1 } }], '[2]{a{b}}:\n  #\n  1'],
    [{ x: { a: 1 }, y: { a: big } }, '[2:]{a}:\n  x: 1\n  y: #'],
    [new Set([{ toJSON: () => big }]), '[1]: #'],
  ])('stands for a primitive in any place: %#', (value, layout) => {
    const expected = layout.replace('#', big.value)
    expect(encode(value)).toBe(expected)
    expect(encode(value, { replacer: (_, same) => same })).toBe(expected)
  })

  test('from a replacer, leaves objects and arrays alone', () => {
    const replacer = (_, value) => rawString(`"${escapeString(String(value))}"`)
    expect(encode({ a: { b: 1 }, c: ['x\n'] }, { replacer })).toBe('a:\n  b: "1"\nc[1]: "x\\n"')
  })

  test.each(['#x', ' #x', 'a\n  #x', '\ud800', 5])('refuses %j', (value) => {
    expect(() => rawString(value)).toThrow(ToonEncodeError)
  })
})

describe('lone surrogates', () => {
  const half = '😀'.slice(0, 1)

  test.each([
    ['at the root', half, []],
    ['in quotes', { a: `x,${half}` }, ['a']],
    ['in a long text', { a: 'x'.repeat(500) + half }, ['a']],
    ['a low half', { a: '😀'.slice(1) }, ['a']],
    ['in a cell', { rows: [{ a: 'ok' }, { a: half }] }, ['rows', 1, 'a']],
    ['in a key', { a: { [half]: 1 } }, ['a', half]],
    ['in a field name', [{ [half]: 1 }], [0, half]],
  ])('are refused, with their path: %s', (_, value, path) => {
    for (const encoder of [encode, encodeLines]) {
      const error = thrownBy(() => encoder(value))
      expect(error).toBeInstanceOf(ToonEncodeError)
      expect(error).toBeInstanceOf(TypeError)
      expect(error.path).toEqual(path)
    }
  })

  test('are named in the message', () => {
    expect(() => encode({ rows: [{ 'a b': `x${half}` }] })).toThrow(
      'At $.rows[0]["a b"]: The text has a lone surrogate (U+D83D) at index 1',
    )
  })

  test('are refused by writePrimitive and writeKey', () => {
    expect(() => writePrimitive(half, ',')).toThrow(ToonEncodeError)
    expect(() => writeKey(half)).toThrow(ToonEncodeError)
  })
})

test('text of every width is whole wherever a buffer ends', () => {
  for (const piece of ['\ufeff', 'é', '中', '😀', 'a\u07ff\u0800\uffff']) {
    const rows = Array.from({ length: 400 }, (_, index) => ({ a: piece.repeat(index % 140) }))
    expect(encode(rows)).toBe(reference.encode(rows))
  }
})

test.each([',', '\t', '|'])(
  'each ASCII character is quoted as it must be, at any offset: %j',
  (delimiter) => {
    const texts = [1, 7, 8, 63, 64, 128, 8191, 8200].flatMap((offset) =>
      Array.from(
        { length: 128 },
        (_, code) => `${'x'.repeat(offset)}${String.fromCharCode(code)}x`,
      ),
    )
    expect(encode(texts, { delimiter })).toBe(reference.encode(texts, { delimiter }))
  },
)
