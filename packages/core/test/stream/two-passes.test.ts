import { Readable } from 'node:stream'
import { decode as referenceDecode } from '@toon-format/toon'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { encode, ndjsonToToon } from '../../src/index.ts'
import { collect, inChunks, toNdjson } from './support.ts'

const convert = (text, options) => collect(ndjsonToToon(() => [text], options))

describe('ndjsonToToon', () => {
  it('keeps a key first seen in the last row, and says what it filled', async () => {
    const warnings = []
    const text = toNdjson([{ a: 1 }, { a: 2 }, { a: 3, late: { x: 'y' } }])
    expect(await convert(text, { onWarning: (warning) => warnings.push(warning) })).toBe(
      '[3]{a,late{x}}:\n  1,null\n  2,null\n  3,y\n',
    )
    expect(warnings).toEqual([{ code: 'filled', message: expect.stringContaining('2 missing') }])
  })

  it.each([
    ['an array', [{ a: 1 }, { a: [1, 2] }], {}],
    ['null for an object', [{ a: { b: 1 } }, { a: null }], {}],
    ['empty objects', [{}, {}], {}],
    ['no key in common', [...'abcde'].map((key) => ({ [key]: 1 })), {}],
    [
      'too many keys',
      [Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`k${i}`, i]))],
      {},
    ],
    ['other keys and no filling', [{ a: 1 }, { b: 2 }], { fill: false }],
  ])('writes an exact list for records with %s', async (_, records, options) => {
    const codes = []
    const onWarning = ({ code }) => codes.push(code)
    expect(referenceDecode(await convert(toNdjson(records), { ...options, onWarning }))).toEqual(
      records,
    )
    expect(codes).toEqual(['not-a-table'])
  })

  it('writes an empty array for no records', async () => {
    expect(await convert('\n \r\n')).toBe('[]\n')
  })

  it.each([{}, { map: (record) => record }])('keeps every digit, with %o', async (options) => {
    const line =
      '{"id":18446744073709551615,"text":"9007199254740993","__proto__":-9007199254740993}\n'
    const row = '  18446744073709551615,"9007199254740993",-9007199254740993\n'
    expect(await convert(line + line, options)).toBe(`[2]{id,text,__proto__}:\n${row}${row}`)
    expect(await convert('{"a":1}\n{"a":9007199254740993.0}', options)).toContain('740993\n')
    expect(await convert('[[9007199254740993]]', options)).toContain(': 9007199254740993\n')
  })

  it('reads byte-order marks, CRLF, blank lines and chunks cut anywhere', async () => {
    const text = '\ufeff{"a":"é😀"}\r\n\r\n\ufeff{"a":"b"}\r\n{"a":"😀"}'
    const expected = '[3]{a}:\n  é😀\n  b\n  😀\n'
    expect(await collect(ndjsonToToon(() => inChunks(text, 1)))).toBe(expected)
    expect(await collect(ndjsonToToon(() => text.split('')))).toBe(expected)
  })

  describe.each([
    ['invalid-json', '{"a":secret}'],
    ['invalid-utf8', Buffer.from('{"a":"caf\xe9"}', 'latin1')],
    ['invalid-value', '{"a":"\\ud83d"}'],
    ['invalid-value', '{"a":1e999}'],
    ['invalid-value', '['.repeat(101) + ']'.repeat(101)],
    ['line-too-long', `{"a":"${'x'.repeat(300)}"}`],
  ])('a line with %s', (code, line) => {
    const open = () => ['{"a":1}\n\n', ...inChunks(line, 50), '\n{"a":2}\n']

    it('is thrown with its number, before any output', async () => {
      const error = await ndjsonToToon(open, { maxLineBytes: 250 })
        .next()
        .catch((error) => error)
      expect(error).toMatchObject({ name: 'NdjsonError', code, line: 3 })
      expect(error.message).not.toContain('secret')
    })

    it('can be skipped, and is told once', async () => {
      const lines = []
      const options = { maxLineBytes: 250, onInvalid: (error) => lines.push(error.line) }
      expect(await collect(ndjsonToToon(open, options))).toBe('[2]{a}:\n  1\n  2\n')
      expect(lines).toEqual([3])
    })
  })

  it('refuses an endless line as soon as it is past the limit', async () => {
    function* endless() {
      for (;;) yield 'x'.repeat(100)
    }
    await expect(collect(ndjsonToToon(endless, { maxLineBytes: 1000 }))).rejects.toThrow(
      /limit of 1000/,
    )
  })

  it('leaves out what is appended between the readings, and refuses other changes', async () => {
    const between = (second) => {
      const texts = ['{"a":1}\n{"a":2}\n', second]
      return collect(ndjsonToToon(() => [texts.shift()]))
    }
    expect(await between('{"a":1}\n{"a":2}\n{"b":3}\n')).toBe('[2]{a}:\n  1\n  2\n')
    for (const second of ['{"a":1}\n', '{"a":1}\n{"b":2}\n', '{}\n{}\n{}\n']) {
      await expect(between(second)).rejects.toMatchObject({ code: 'source-changed' })
    }
  })

  it('reads no further than its reader asks, and closes the source', async () => {
    const streams = []
    let pulled = 0
    function* lines() {
      for (pulled = 0; pulled < 1000; pulled++) yield '{"a":1}\n'
    }
    const open = () => streams[streams.push(Readable.from(lines())) - 1]
    const output = ndjsonToToon(open)
    await output.next()
    await output.return()
    expect(pulled).toBeLessThan(100)
    expect(streams.map((stream) => stream.destroyed)).toEqual([true, true])
  })

  it('refuses a wrong call at once', () => {
    expect(() => ndjsonToToon(['{}'])).toThrow(/pass a function/)
    expect(() => ndjsonToToon(() => [], { mapp: () => 1 })).toThrow(/Unknown option "mapp"/)
    expect(() => ndjsonToToon(() => [], { delimiter: ';' })).toThrow(/delimiter/)
  })
})

describe('the byte copier', () => {
  const seeded = { seed: 7, numRuns: 400 }
  const parts = [...' -#+.e019,|:"\\/\n\t\b[{é退😀\u007f\ufeff', 'true', 'null', 'a']
  const text = fc.array(fc.constantFrom(...parts), { maxLength: 4 }).map((list) => list.join(''))
  const number = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, min: -1e15, max: 1e15 }),
    fc.tuple(fc.integer(), fc.nat(16)).map(([digits, places]) => digits / 10 ** places),
  )
  const leaf = fc.oneof(text, text, number, fc.boolean(), fc.constant(null))
  const flat = fc.record({ a: leaf, 'b c': leaf, d: fc.record({ e: leaf }) })
  const value = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.record({ x: tie('value'), y: tie('value') }, { requiredKeys: [] }),
    ),
  })).value
  const nested = fc.record({
    rows: fc.array(flat, { maxLength: 3 }),
    a: value,
    tags: fc.array(leaf, { maxLength: 3 }),
    b: value,
  })
  const layout = fc.record({
    delimiter: fc.constantFrom(',', '\t', '|'),
    indentSize: fc.constantFrom(2, 4),
  })
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  const spellings = fc.constantFrom(
    (record) => JSON.stringify(record),
    (record) => JSON.stringify(record, null, '\t').replaceAll('\n', ' '),
    (record) =>
      JSON.stringify(record)
        .replace(/[^ -~]|[#|]/g, escape)
        .replaceAll('/', '\\/'),
  )

  it.each([
    ['rows', flat],
    ['list items', nested],
  ])('writes %s just as the encoder does', async (_, record) => {
    const records = fc.array(record, { minLength: 1, maxLength: 8 })
    await fc.assert(
      fc.asyncProperty(records, layout, spellings, async (list, options, spell) => {
        const toon = await convert(list.map(spell).join('\n'), options)
        expect(toon).toBe(`${encode(list, options)}\n`)
      }),
      seeded,
    )
  })

  it('puts keys that are missing or out of order into their columns', async () => {
    const some = (object) => fc.shuffledSubarray(Object.entries(object)).map(Object.fromEntries)
    const ragged = fc
      .tuple(leaf, leaf, leaf, leaf)
      .chain(([a, b, x, y]) => some({ x, y }).chain((group) => some({ a, group, b })))
    await fc.assert(
      fc.asyncProperty(fc.array(ragged, { maxLength: 8 }), async (records) => {
        const text = toNdjson(records)
        expect(await convert(text)).toBe(await convert(text, { map: (same) => same }))
      }),
      seeded,
    )
    expect(await convert('{"a":1,"b":2}\n{"b":3,"a":4,"b":5}')).toBe('[2]{a,b}:\n  1,2\n  4,5\n')
  })

  it('agrees with JSON.parse on damaged lines', async () => {
    const bytes = [...Buffer.from('{}[]",:\\u0d8e.-+ 1x'), 0, 0x80, 0xa0, 0xc0, 0xe0, 0xed, 0xf4]
    const damage = fc.tuple(
      fc.nat(),
      fc.nat(1),
      fc.array(fc.constantFrom(...bytes), { maxLength: 2 }),
    )
    const damages = fc.array(damage, { minLength: 30, maxLength: 30 })
    await fc.assert(
      fc.asyncProperty(fc.oneof(flat, nested), spellings, damages, async (record, spell, list) => {
        const line = Buffer.from(spell(record))
        for (const [place, removed, added] of list) {
          const at = place % line.length
          const open = () => [
            line,
            '\n',
            line.subarray(0, at),
            Uint8Array.from(added),
            line.subarray(at + removed),
          ]
          const run = (map) => collect(ndjsonToToon(open, { map, onInvalid() {} }))
          // With `map`, every line goes to JSON.parse.
          expect(await run(undefined)).toBe(await run((same) => same))
        }
      }),
      { ...seeded, numRuns: 60 },
    )
  })

  it.each(['0', '-0', '-0.0', '1.0', '1.50', '1E2', '0.0000001', '-0.5', '0.1234567890123456789'])(
    'writes %s in canonical form',
    async (token) => {
      expect(await convert(`{"a":1}\n{"a":${token}}`)).toBe(`[2]{a}:\n  1\n  ${Number(token)}\n`)
    },
  )
})
