import { describe, expect, it } from 'vitest'
import { splitSentences } from '../../src/pack/select/sentences.ts'

const split = (text) => splitSentences(text).map(({ start, end }) => text.slice(start, end))

describe('splitSentences', () => {
  it.each([
    [' ', ['It works.', 'Does it?', '"Yes!"', 'Good.']],
    [' ', ['Dr. Smith met Mrs. Jones at St. Paul.', 'They talked.']],
    [' ', ['J. R. R. Tolkien visited the U.S. Senate.', 'He left.']],
    [
      ' ',
      ['Use a codec, e.g. TOON, i.e. Not JSON.', 'See Fig. 3 and No. 5.', 'I said no.', 'Bye.'],
    ],
    [' ', ['Pi is 3.14, the fee is $1,000.50 and v2.0.1 is on example.com.', 'Next.']],
    [' ', ['It ended in 2020.', '2021 was calmer.[3]', 'So it went.']],
    [' ', ['all in lower case .', 'as some corpora are .']],
    [' ', ['Das gilt z.B. Kindern bzw. Eltern.', 'Sonst nicht.']],
    [' ', ['Es geschah am 3. Oktober 1990.', 'Dann nichts.']],
    [' ', ['यह पहला वाक्य है।', 'यह दूसरा है।']],
    [' ', ['هل هذا سؤال؟', 'نعم.']],
    ['', ['价格是3.5元。', '真的吗？', '「はい。」', '好！']],
    ['\n', ['# A heading that is long enough to be taken for prose', 'Body.']],
    ['\n', ['Steps:', '1. Open the lid and wait until the light has turned green', '2. Pour']],
    ['\n', ['| a | b. C |', '|---|---|', '| 1. X | 2 |']],
    ['\n', ['```js', 'run() // First. Second.', '  indented()', '```']],
    ['\n', ['The tenant may not\nkeep pets.', '    Nor may any guest\n    of theirs keep a dog.']],
    ['\n', ['> The tenant may not\n> keep pets.', '> Ever.']],
    [
      '\n',
      ['2026-01-05 10:00:01 worker one started its first job', '2026-01-05 10:00:02 disk full'],
    ],
    ['\n', ['name,city,a rather long heading of a column', 'mug,Oslo,3', 'cup,Rome,4']],
    [' ', ['La Dra. García vive en la Avda. Sol, núm. 5.', 'Sí.']],
    [' ', ['डॉ. शर्मा आए।', 'قال د. أحمد ذلك.']],
    ['', ['「行きます。」と彼は言った。', 'とても良い。']],
    ['\r\n\r\n', ['One', 'Two']],
    ['', ['This line was wrapped by an editor at a fixed\nwidth and goes on here.']],
  ])('parts %j-joined %j', (gap, sentences) => {
    expect(split(sentences.join(gap))).toEqual(
      sentences.map((s) => (s.startsWith('    ') ? s.trim() : s)),
    )
  })

  it('parts Thai at the spaces between clauses', () => {
    const clause = 'โรงละครแห่งนี้เปิดดำเนินการมาเป็นเวลานานและมีผู้ชมจำนวนมากเข้าชมทุกวัน'
    expect(split(`${clause} ปี 1870 ${clause}`)).toEqual([clause, `ปี 1870 ${clause}`])
  })

  it.each(['word ', '字', '😀', 'é'.normalize('NFD'), '👨‍👩‍👧', 'กิ่', '1,000 '])(
    'parts an endless run of %j between characters',
    (unit) => {
      const pieces = split(`x${unit.repeat(2000)}`)
      expect(pieces.length).toBeGreaterThan(3)
      for (const piece of pieces.slice(1)) expect(piece.startsWith(unit.trim())).toBe(true)
    },
  )
})
