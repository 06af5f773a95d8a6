import { describe, expect, it, vi } from 'vitest'
import { BudgetTooSmallError, pack, packAsync } from '../../src/index.ts'
import { thrownBy } from '../thrown-by.ts'
import { filler, textsIn } from './support.ts'

const fillers = (count, sentences = 6) =>
  Array.from({ length: count }, (_, n) => ({
    text: filler(`site ${n}`, sentences),
    metadata: { title: `Log ${n}` },
  }))
const around = (sentence) => `${filler('roofs', 8)} ${sentence} ${filler('doors', 8)}`

describe('any budget', () => {
  it('cuts nothing when everything fits, to the token', () => {
    const hits = fillers(5)
    const { text, tokens } = pack(hits)
    for (const options of [{}, { query: 'upkeep' }, { trim: false }]) {
      expect(pack(hits, { ...options, budget: tokens }).text).toBe(text)
      expect(pack(hits, { ...options, budget: tokens - 1 }).tokens).toBeLessThan(tokens)
    }
  })

  it.each([{}, { query: 'site 7' }])('leaves little unused with %o', (options) => {
    for (const budget of [200, 500, 1000]) {
      expect(pack(fillers(20), { ...options, budget }).tokens).toBeGreaterThan(budget - 30)
    }
  })

  it.each([{}, { query: 'upkeep' }, { trim: false }])(
    'names the least budget with %o',
    (options) => {
      const error = thrownBy(() => pack(fillers(4), { ...options, budget: 5 }))
      expect(error).toBeInstanceOf(BudgetTooSmallError)
      expect(error.message).toContain(String(error.minimum))
      expect(pack(fillers(4), { ...options, budget: error.minimum }).refs).toHaveLength(1)
      expect(() => pack(fillers(4), { ...options, budget: error.minimum - 1 })).toThrow(/too small/)
    },
  )

  it.each([{}, { query: 'notice' }, { trim: false }])(
    'names the other sources of a text if they fit, and keeps the text if not, with %o',
    (options) => {
      const copies = (count) =>
        Array.from({ length: count }, (_, n) => ({
          text: 'A notice.',
          metadata: { title: `Copy ${n}` },
        }))
      const hitsOfFirstRow = (count) =>
        pack([...copies(count), ...fillers(5)], { ...options, budget: 100 }).refs[0].hits
      expect(hitsOfFirstRow(3)).toEqual(copies(3))
      expect(hitsOfFirstRow(100)).toEqual(copies(1))
    },
  )

  it.each([{}, { query: 'upkeep' }])(
    'is not wasted on sources that cannot fit, with %o',
    (options) => {
      const text = filler('roofs', 12)
      const hits = Array.from({ length: 400 }, (_, n) => ({
        text,
        metadata: { source: `file${n}` },
      }))
      expect(textsIn(pack(hits, { ...options, budget: 1000 }))).toEqual([text])
    },
  )

  it('holds for no hits too', () => {
    expect(thrownBy(() => pack([], { budget: 0 })).minimum).toBe(pack([]).tokens)
  })

  it('does not recount the block for each candidate', () => {
    const tokenizer = vi.fn((text) => Math.ceil(text.length / 4))
    const hits = fillers(200)
    pack(hits, { budget: 2000, query: 'site 7 upkeep', tokenizer })
    const counted = tokenizer.mock.calls.reduce((total, [text]) => total + text.length, 0)
    expect(counted).toBeLessThan(3 * JSON.stringify(hits).length)
  })
})

describe('without a query', () => {
  it('goes by rank and cuts the last hit at a sentence', () => {
    const hits = fillers(5)
    const texts = textsIn(pack(hits, { budget: 260 }))
    expect(texts).toEqual([hits[0].text, hits[1].text, `${filler('site 2', 4)} …`])
  })

  it('keeps only whole hits with trim: false, passing over one that is too long', () => {
    const hits = [...fillers(1), { text: filler('a saga', 60) }, { text: 'Short.' }]
    const packed = pack(hits, { budget: 150, trim: false, query: 'saga' })
    expect(textsIn(packed)).toEqual([hits[0].text, 'Short.'])
    expect(packed.report.hits.map(({ outcome }) => outcome)).toEqual(['whole', 'dropped', 'whole'])
  })

  it('does not let a low hit ride in on its overlap with a high one', () => {
    const text = filler('bridges', 20)
    const [first, middle, last] = [[0, 300], [200, 1000], [900]].map((range) => ({
      text: text.slice(...range).trim(),
    }))
    const packed = pack([first, last, middle], { budget: 180, trim: false })
    expect(textsIn(packed)).toEqual([first.text, last.text])
    expect(packed.report.hits[2].outcome).toBe('dropped')
  })
})

describe('with a query', () => {
  const answer = 'Refunds reach the original card within five days.'

  it('finds the answer deep in a low hit, and marks each cut', () => {
    const hits = [...fillers(6), { text: around(answer) }]
    const last = textsIn(pack(hits, { budget: 120, query: 'When do refunds reach my card?' })).at(
      -1,
    )
    expect(last).toContain(answer)
    expect(last).toMatch(/^… .* …$/)
  })

  it('keeps a top hit that shares no word with the question', () => {
    const top = 'Money goes back within five days. Banks may add two more. Weekends never count.'
    const lures = Array.from({ length: 19 }, (_, n) => ({
      text: `How long does refund ${n} take, they ask. A refund can take long, says agent ${n}.`,
    }))
    const packed = pack([{ text: top }, ...lures], {
      budget: 100,
      query: 'How long does a refund take?',
    })
    expect(textsIn(packed)[0]).toBe(top)
  })

  it('pays for no source whose text is out', () => {
    const packed = pack(fillers(20), { budget: 100, query: 'site 0' })
    const titles = packed.refs.map(({ hits }) => hits[0].metadata.title)
    expect(packed.text.match(/Log \d+/g)).toEqual(titles)
  })

  it('keeps a sentence with the one that it points back to', () => {
    const pair = 'The Vasa was launched in spring. It sank after sailing one mile.'
    const [text] = textsIn(
      pack([{ text: around(pair) }], { budget: 34, query: 'sank sailing mile' }),
    )
    expect(text).toContain(pair)
  })

  it('never leaves a lead-in without what it leads into', () => {
    const list = 'Warranty claims need:\n- the receipt'
    const text = [filler('roofs', 8), list, filler('doors', 8)].join('\n\n')
    expect(textsIn(pack([{ text }], { budget: 30, query: 'warranty claims' }))[0]).toContain(list)
  })

  it('cuts a table at lines and keeps its header', () => {
    const rows = Array.from({ length: 60 }, (_, n) => `| part${n} | ${n * 7}. Firm |`)
    const table = ['| Part | Price |', '|---|---|', ...rows]
    const [text] = textsIn(pack([{ text: table.join('\n') }], { budget: 70, query: 'part41' }))
    const lines = text.split('\n')
    expect(lines.slice(0, 2)).toEqual(table.slice(0, 2))
    expect(lines).toContain(rows[41])
    expect(lines.filter((line) => !table.includes(line) && line !== '…')).toEqual([])
  })

  it('cuts code at lines and keeps their indentation', () => {
    const code = Array.from({ length: 60 }, (_, n) => `  step${n}() // Runs. Then waits.`)
    const hits = [{ text: ['```js', ...code, '```'].join('\n') }]
    expect(textsIn(pack(hits, { budget: 60, query: 'step30' }))[0].split('\n')).toContain(code[30])
  })

  it.each([
    ['今天第N号仓库一切正常。', '退款会在五个工作日内到账。', '退款几天到账？', ''],
    ['倉庫Nは今日も平常どおりです。', '返金は五営業日以内に届きます。', '返金はいつ届きますか', ''],
    [
      '창고 N은 오늘도 정상입니다.',
      '환불은 오일 이내에 처리됩니다.',
      '환불이 언제 처리되나요',
      ' ',
    ],
    [
      'Склад N работает как обычно.',
      'Возвраты занимают пять дней.',
      'Сколько занимает возврат?',
      ' ',
    ],
    [
      'คลังสินค้าหมายเลขNเปิดทำการตามปกติและไม่มีเหตุการณ์ผิดปกติใดเกิดขึ้นเลย',
      'การคืนเงินจะเข้าบัญชีของลูกค้าภายในห้าวันทำการหลังจากได้รับคำร้องแล้ว',
      'คืนเงินเข้าบัญชีเมื่อไร',
      ' ',
    ],
  ])('finds the answer among %s', (routine, wanted, query, gap) => {
    const sentences = Array.from({ length: 40 }, (_, n) => routine.replace('N', n))
    const text = sentences.toSpliced(25, 0, wanted).join(gap)
    expect(pack([{ text }], { budget: 80, query }).text).toContain(wanted)
  })

  it('chooses among hits without text by their metadata', () => {
    const hits = Array.from({ length: 40 }, (_, n) => ({ metadata: { name: `item${n}`, n } }))
    expect(pack(hits, { budget: 60, query: 'item33' }).text).toContain('item33')
  })
})

describe('with a scorer', () => {
  const answer = 'Money goes back within five days.'
  const hits = [...fillers(9), { text: around(answer) }]
  const options = { budget: 40, query: 'refund time' }
  const scorer = (_, sentences) => Float32Array.from(sentences, (s) => (s === answer ? -2 : -9))

  it('lets it decide, on any scale, awaited or not', async () => {
    const packed = pack(hits, { ...options, scorer })
    expect(packed.text).toContain(answer)
    const awaited = await packAsync(hits, { ...options, scorer: async (...all) => scorer(...all) })
    expect(awaited.text).toBe(packed.text)
  })

  it('calls it once, with masked text, and only if something must go', () => {
    const spy = vi.fn(scorer)
    pack(hits, { ...options, budget: 10_000, scorer: spy })
    expect(spy).not.toHaveBeenCalled()
    pack([{ text: 'Ask a@example.com.' }, ...hits], { ...options, mask: true, scorer: spy })
    expect(spy).toHaveBeenCalledExactlyOnceWith(
      'refund time',
      expect.arrayContaining(['Ask [email].']),
    )
  })

  it.each([
    [() => Promise.reject(new Error('late')), /call packAsync/],
    [() => [1], /1 scores for \d+ sentences/],
    [(_, sentences) => sentences.map(() => NaN), /NaN for sentence 0/],
    [() => 1, /one number for each/],
  ])('says what is wrong with its answer (%#)', (bad, message) => {
    expect(() => pack(hits, { ...options, scorer: bad })).toThrow(message)
  })
})
