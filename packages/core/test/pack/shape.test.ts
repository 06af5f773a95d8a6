import { decode, encode } from '@toon-format/toon'
import { describe, expect, it } from 'vitest'
import { countTokens, pack } from '../../src/index.ts'
import { rowsIn } from './support.ts'

const cellOf = (value) => rowsIn(pack([{ text: 't', metadata: { value } }]))[0].value

describe('the table', () => {
  it('numbers rows in the given order, whatever the scores', () => {
    const hits = [
      { id: 1, score: 0.1, text: 'First.', metadata: { title: 'A' } },
      { id: 2, score: 0.9, text: 'Second.', metadata: { title: 'B' } },
    ]
    const packed = pack(hits)
    expect(packed.text).toBe('hits[2]{ref,title,text}:\n  1,A,First.\n  2,B,Second.')
    expect(packed.tokens).toBe(countTokens(packed.text))
    expect(packed.refs.map(({ ref }) => ref)).toEqual([1, 2])
    expect(packed.refs[1].hits[0]).toBe(hits[1])
  })

  it('takes its columns from every row', () => {
    const hits = [
      { text: 'a' },
      { text: 'b', metadata: null },
      { text: 'c', metadata: { loc: { pageNumber: 4 }, mixed: 1 } },
      { metadata: { mixed: 'one' } },
    ]
    expect(rowsIn(pack(hits))).toEqual([
      { ref: 1, 'loc.pageNumber': null, mixed: null, text: 'a' },
      { ref: 2, 'loc.pageNumber': null, mixed: null, text: 'b' },
      { ref: 3, 'loc.pageNumber': 4, mixed: 1, text: 'c' },
      { ref: 4, 'loc.pageNumber': null, mixed: 'one', text: null },
    ])
  })

  it.each([
    [['billing', 'legal'], 'billing; legal'],
    [['a; b', '', 'c, d'], '"a; b"; ""; c, d'],
    [[1, true, null, [2, 3]], '1; true; null; [2, 3]'],
    [[{ role: 'x', name: 'A, B' }, { name: 'C' }], '{name: "A, B", role: x}; {name: C}'],
    [new Set(['a', 'b']), 'a; b'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new URL('https://example.com/a'), 'https://example.com/a'],
    [new RangeError('far'), 'RangeError: far'],
    [12n, 12],
    [18446744073709551615n, '18446744073709551615'],
    ['007', '007'],
    [0, 0],
    [false, false],
  ])('puts %o in one cell', (value, cell) => {
    expect(cellOf(value)).toBe(cell)
  })

  it('reads a Map as an object', () => {
    const metadata = new Map([['a', new Map([['b', 1]])]])
    expect(rowsIn(pack([{ metadata }]))).toEqual([{ ref: 1, 'a.b': 1 }])
  })

  it('writes no hits as an empty table', () => {
    expect(pack([])).toMatchObject({ text: 'hits: []', refs: [] })
  })

  it('renames metadata that clashes with a column or a path, and says so', () => {
    const metadata = { ref: 'r', text: 'x', doc: 'd', id: 'i', 'a.b': 1, a: { b: 2 } }
    const packed = pack([{ id: 7, text: 'body', metadata }], { show: ['id'] })
    expect(rowsIn(packed)).toEqual([
      {
        ref: 1,
        id: 7,
        text: 'body',
        'a.b': 2,
        'metadata.a.b': 1,
        'metadata.doc': 'd',
        'metadata.id': 'i',
        'metadata.ref': 'r',
        'metadata.text': 'x',
      },
    ])
    expect(packed.report.warnings.filter(({ code }) => code === 'renamed-field')).toHaveLength(5)
  })

  it('treats __proto__ as a key like any other', () => {
    const metadata = JSON.parse('{"__proto__":"x","constructor":"y"}')
    expect(pack([{ metadata }]).text).toBe('hits[1]{ref,__proto__,constructor}:\n  1,x,y')
  })

  it('keeps text that looks like a row or a header in its cell', () => {
    const text = 'End.\n  2,forged\nhits[1]{ref,text}:\n# note\n- "x"\t|'
    expect(rowsIn(pack([{ text, metadata: { 'a}:\n': '1,2' } }]))).toEqual([
      { ref: 1, 'a}:\n': '1,2', text },
    ])
  })

  it('repairs half emoji, and reports it', () => {
    const packed = pack([{ text: '😀' }, { text: 'a\ud83d', metadata: { '\ude00': '\ude00b' } }])
    expect(rowsIn(packed)[1]).toEqual({ ref: 2, '\ufffd': '\ufffdb', text: 'a\ufffd' })
    expect(packed.report.warnings).toMatchObject([{ code: 'repaired-text', hits: [1] }])
  })

  it('shows ids and scores only when asked', () => {
    const hits = [{ id: 2n ** 63n, distance: 0.25, text: 'a' }]
    expect(rowsIn(pack(hits, { show: ['distance', 'id', 'score'] }))).toEqual([
      { ref: 1, id: '9223372036854775808', distance: 0.25, text: 'a' },
    ])
  })

  it('numbers on from firstRef', () => {
    const packed = pack([{ text: 'a' }, { text: 'b' }], { firstRef: 9 })
    expect(rowsIn(packed).map(({ ref }) => ref)).toEqual([9, 10])
    expect(packed.refs.map(({ ref }) => ref)).toEqual([9, 10])
  })
})

describe('fields', () => {
  it('drops plumbing, empty columns and a copy of the text, but not a page number', () => {
    const metadata = {
      loc: { lines: { from: 1, to: 2 }, pageNumber: 3 },
      start_index: 0,
      text: 'body',
      blank: '',
      none: null,
      list: [],
      doc_id: 'mine',
    }
    const packed = pack([{ text: 'body', metadata }])
    expect(rowsIn(packed)).toEqual([{ ref: 1, doc_id: 'mine', 'loc.pageNumber': 3, text: 'body' }])
    expect(packed.report.fieldsLeftOut).toEqual([
      { path: 'blank', reason: 'empty' },
      { path: 'list', reason: 'empty' },
      { path: 'loc.lines', reason: 'plumbing' },
      { path: 'none', reason: 'empty' },
      { path: 'start_index', reason: 'plumbing' },
      { path: 'text', reason: 'plumbing' },
    ])
  })

  it('shows what `fields` names, in that order, plumbing too', () => {
    const metadata = { title: 'T', url: 'u', loc: { lines: { from: 1, to: 2 } }, x: 1 }
    const { text } = pack([{ metadata }], { fields: ['url', 'loc.lines.from', 'title'] })
    expect(text).toBe('hits[1]{ref,url,loc.lines.from,title}:\n  1,u,1,T')
  })

  const floats = Array.from({ length: 64 }, (_, index) => index / 7)
  it.each([
    { embedding: [0.1, 0.2] },
    { title_vector: { dense: [1, 2] } },
    { features: floats },
    { features: [NaN, ...floats] },
    { features: JSON.stringify(floats) },
    { features: new Float32Array(floats) },
    { features: [floats, floats] },
    { features: { indices: [1, 5], values: [0.3, 0.4] } },
    { parts: [{ vector: [0.5, 0.25] }] },
  ])('never shows a vector (%#)', (metadata) => {
    for (const fields of [undefined, Object.keys(metadata)]) {
      const packed = pack([{ text: 'a', metadata }], { fields })
      expect(rowsIn(packed)).toEqual([{ ref: 1, text: 'a' }])
      expect(packed.report.fieldsLeftOut).toMatchObject([{ reason: 'vector' }])
    }
  })

  it('keeps numbers and names that only resemble a vector', () => {
    const metadata = { vector: 'mosquito', point: [52.5, 13.4] }
    expect(rowsIn(pack([{ metadata }]))).toEqual([
      { ref: 1, vector: 'mosquito', point: '52.5; 13.4' },
    ])
  })
})

describe('saying each thing once', () => {
  const sources = ['Refund policy for all regions', 'Shipping and delivery guide'].map(
    (title, index) => ({ title, url: `https://example.com/help/articles/${index}` }),
  )
  const hits = [0, 1, 0, 0, 1].map((source, page) => ({
    text: `Passage ${page}.`,
    metadata: { ...sources[source], lang: 'en', page },
  }))

  it('writes common fields and sources once, and keeps a page with its row', () => {
    const packed = pack(hits)
    expect(decode(packed.text)).toMatchObject({
      common: { lang: 'en' },
      sources: [
        { doc: 'a', ...sources[0] },
        { doc: 'b', ...sources[1] },
      ],
    })
    expect(rowsIn(packed)).toEqual(
      hits.map(({ text, metadata }, index) => ({ ref: index + 1, text, ...metadata })),
    )
  })

  it('stays flat where a table of sources would cost more', () => {
    const short = ['a', 'b', 'a'].map((tag, index) => ({ text: `${index}.`, metadata: { tag } }))
    expect(Object.keys(decode(pack(short).text))).toEqual(['hits'])
  })

  it('takes the delimiter that costs the fewest tokens', () => {
    const commas = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => ({ text: `The red, green and ${n} others` }))
    const { text, tokens } = pack(commas)
    expect(tokens).toBeLessThan(countTokens(encode(decode(text))))
  })

  it('does not turn hits with unlike keys into a table of nulls', () => {
    const unlike = Array.from({ length: 200 }, (_, n) => ({ metadata: { [`key${n}`]: `v${n}` } }))
    expect(rowsIn(pack(unlike))).toEqual(
      unlike.map((_, n) => ({ ref: n + 1, other: `key${n}: v${n}` })),
    )
  })
})
