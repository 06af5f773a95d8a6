import { describe, expect, it } from 'vitest'
import { pack } from '../../src/index.ts'
import { filler, rowsIn, textsIn } from './support.ts'

const document = filler('bridges', 12)
const hit = (text, source = 'a.md', more = {}) => ({ text, metadata: { source, ...more } })
const chunk = (start, end, ...rest) => hit(document.slice(start, end), ...rest)
const story =
  'The ferry leaves at dawn from the north pier. Tickets cost nine euros and are sold on board. ' +
  'Bicycles travel free outside summer. Dogs must stay on the open deck. The crossing takes an hour.'
const part = (start, end, ...rest) => hit(story.slice(start, end), ...rest)

describe('folding', () => {
  it('writes a duplicate once and keeps both sources', () => {
    const hits = [hit('Same text.', 'a.md'), hit('Other.', 'c.md'), hit('Same text.', 'b.md')]
    const packed = pack(hits)
    expect(rowsIn(packed)[0]).toEqual({ ref: 1, source: 'a.md | b.md', text: 'Same text.' })
    expect(packed.refs[0].hits).toEqual([hits[0], hits[2]])
    expect(packed.report.hits[2]).toMatchObject({ ref: 1, merged: 'duplicate', outcome: 'whole' })
  })

  it('gives a contained chunk to its container, at the better rank', () => {
    const inner = hit('Bicycles travel free outside summer.', 'b.md')
    const packed = pack([inner, hit('Between.'), hit(story)])
    expect(textsIn(packed)).toEqual([story, 'Between.'])
    expect(rowsIn(packed)[0].source).toBe('b.md (in part) | a.md')
    expect(packed.report.hits[0].merged).toBe('contained')
  })

  it('keeps which value goes with which, when duplicates differ in several fields', () => {
    const hits = [
      { sku: 'A', price: 5 },
      { sku: 'B', price: 5 },
      { sku: 'C', price: 9, sale: true },
    ]
    expect(rowsIn(pack(hits.map((metadata) => ({ text: 'A mug.', metadata }))))).toEqual([
      { ref: 1, sku: 'A | B | C', price: '5 | 5 | 9', sale: 'null | null | true', text: 'A mug.' },
    ])
  })

  it('folds chunks that open alike', () => {
    expect(textsIn(pack([part(0, 45), part(0), part(0, 92)]))).toEqual([story])
  })

  it.each([
    ['Refunds take five working days in total.', 'Refunds take nine working days in total.'],
    ['pets are allowed in the rooms.', 'No pets are allowed in the rooms.'],
    ['Smoking is allowed on the terrace', 'Smoking is allowed on the terrace only'],
    ['The price of the ticket is 100', 'The price of the ticket is 1000'],
    ['refundable within thirty days.', 'Non-refundable within thirty days.'],
    ['允许在所有的客房和餐厅里面携带宠物入住。', '不允许在所有的客房和餐厅里面携带宠物入住。'],
    [
      `Terms apply to every order. Pay 10. Terms apply to every order.`,
      `Terms apply to every order. Pay 12. Terms apply to every order.`,
    ],
  ])('never merges texts that differ by one word: %s', (a, b) => {
    expect(textsIn(pack([hit(a), hit(b)]))).toEqual([a, b])
  })

  it('does not credit a source with a sentence that reverses its words', () => {
    const texts = [
      'the drug is safe for children',
      'Nobody has shown that the drug is safe for children',
    ]
    expect(textsIn(pack([hit(texts[0], 'a.md'), hit(texts[1], 'b.md')]))).toEqual(texts)
  })
})

describe('stitching', () => {
  it('rebuilds a passage from chunks in any order', () => {
    const hits = [part(120), part(0, 80), part(55, 145)]
    const packed = pack(hits)
    expect(textsIn(packed)).toEqual([story])
    expect(packed.refs).toEqual([{ ref: 1, hits }])
    expect(packed.report.hits.map(({ merged }) => merged)).toEqual(new Array(3).fill('stitched'))
  })

  it('copes with chunks that overlap by more than half', () => {
    expect(textsIn(pack([part(0, 120), part(70), part(30, 150)]))).toEqual([story])
  })

  it('copes with text that repeats itself', () => {
    const hits = [chunk(0, 300), chunk(200, 500), chunk(400)]
    expect(textsIn(pack(hits))).toEqual([document])
    expect(pack([hits[0], hits[2]]).refs).toHaveLength(2)
  })

  it('stitches hundreds of chunks of a text made from one template', () => {
    const long = filler('bridges', 3000)
    const chunks = []
    for (let at = 0; at < long.length; at += 800) chunks.unshift(hit(long.slice(at, at + 1000)))
    expect(textsIn(pack(chunks))).toEqual([long])
  })

  it('stitches text without spaces', () => {
    const text =
      '渡轮黎明时分从北码头出发。船票九欧元，在船上出售。夏季以外自行车免费。狗必须留在露天甲板上。'
    expect(textsIn(pack([hit(text.slice(0, 32)), hit(text.slice(13))]))).toEqual([text])
  })

  it('keeps the page of each chunk', () => {
    const hits = [part(0, 100, 'a.md', { page: 3 }), part(70, undefined, 'a.md', { page: 4 })]
    expect(rowsIn(pack(hits))).toEqual([{ ref: 1, source: 'a.md', page: '3 | 4', text: story }])
  })

  it('leaves two documents apart, also when the field that tells them apart is hidden', () => {
    const hits = [part(0, 100, 'a.md'), part(70, undefined, 'b.md')]
    expect(pack(hits).refs).toHaveLength(2)
    expect(pack(hits, { omit: ['source'] }).refs).toHaveLength(2)
  })

  it.each([
    ['short', 'It was built by the', 'by the river it stands'],
    ['a rule', `Above\n${'-'.repeat(40)}`, `${'-'.repeat(40)}\nBelow`],
  ])('takes no overlap for proof that is %s', (_, a, b) => {
    expect(textsIn(pack([hit(a), hit(b)]))).toEqual([a, b])
  })

  it.each([
    [{ loc: { lines: { from: 1, to: 3 } } }, { loc: { lines: { from: 9, to: 11 } } }],
    [
      { locFrom: 9, locTo: 11 },
      { locFrom: 1, locTo: 3 },
    ],
    [{ page: 3 }, { page: 87 }],
    [{ start_index: 0 }, { start_index: 900 }],
    [{ page_title: 'Aspirin' }, { page_title: 'Warfarin' }],
    [{ source: undefined }, { source: undefined }],
  ])('does not join the places %j and %j on a line that recurs', (first, second) => {
    const warning = 'Consult your doctor before use.'
    const hits = [
      hit(`Aspirin is safe.\n\n${warning}`, 'a', first),
      hit(`${warning}\n\nTake 10 mg.`, 'a', second),
    ]
    expect(pack(hits).refs).toHaveLength(2)
  })

  it('does not guess between two continuations', () => {
    const shared = 'See the table of fees below.'
    const texts = [`Intro. ${shared}`, `${shared} Adults pay 9.`, `${shared} Children pay 4.`]
    expect(textsIn(pack(texts.map((text) => hit(text))))).toEqual(texts)
  })

  it('loses nothing of chunks that overlap in a ring', () => {
    const [a, b, c] = [
      'Quick brown foxes jump. ',
      'Lazy dogs sleep all day. ',
      'Wise owls hunt by night. ',
    ]
    const texts = [a + b, b + c, c + a]
    const [row] = textsIn(pack(texts.map((text) => hit(text))))
    for (const text of texts) expect(row).toContain(text)
  })
})
