import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { getEncoding } from 'js-tiktoken'
import cl100k from 'js-tiktoken/ranks/cl100k_base'
import o200k from 'js-tiktoken/ranks/o200k_base'
import { describe, expect, it } from 'vitest'
import { sharedPath } from '../../../../test/support/shared.ts'
import { ClassifiedText } from '../../src/tokens/characters.ts'
import { countTokens } from '../../src/tokens/index.ts'
import { Merger } from '../../src/tokens/merge.ts'
import { cl100kPieceEnd, o200kPieceEnd } from '../../src/tokens/pieces.ts'
import { hashBytes, NO_TOKEN, Vocabulary } from '../../src/tokens/vocabulary.ts'

const seed = 20_240_513
const workloads = sharedPath('workloads')

/** A few of every class that the patterns tell apart, in one to four bytes of UTF-8. */
const fragments = [
  ...['a', 'e', 's', 'l', 'é', 'ſ', 'я', 'ḁ', '𐐨', 'the', 'ing'],
  ...['A', 'S', 'L', 'É', 'Я', 'Ḁ', '𐐀', 'ǅ'],
  ...['ʰ', 'ー', '中', '文', 'ก', 'ا', '한', '𠀀'],
  ...['\u0301', '\u0e31', '\u093e', '\u20dd', '\ufe0f', '\u{1d165}'],
  ...['0', '7', '42', '٣', '½', 'Ⅷ', '𝟘'],
  ...[' ', ' ', '  ', '\t', '\n', '\r', '\r\n', '\v', '\u00a0', '\u2028', '\u3000', '\ufeff'],
  ...["'", "'s", "'T", "'re", "'rE", "'Ve", "'m", "'ll", "'Ll", "'D", "'r", "'l", '’s'],
  ...['/', '.', ',', '"', '-', '_', '\0', '\u0085', '\u200d', '。', '€', '😀', '\u{10ffff}'],
  ...['\ud83d', '\ude00', '\ufffd', '<|endoftext|>'],
]
const fragment = fc.constantFrom(...fragments)
const mixedText = fc.string({ unit: fragment, maxLength: 24, size: 'max' })
const anyText = fc.string({ unit: 'binary', maxLength: 40, size: 'max' })
const runs = fc
  .array(fc.tuple(fragment, fc.integer({ min: 1, max: 40 })), { maxLength: 4 })
  .map((parts) => parts.map(([text, times]) => text.repeat(times)).join(''))
const unbrokenText = fc
  .constantFrom('ab', 'etaoinshr', '的一是不了人我在', 'กานรอเมงว', '=-*#', ' \t')
  .chain((alphabet) =>
    fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 140, size: 'max' }),
  )

describe.each([
  { encoding: 'o200k_base', table: o200k, pieceEnd: o200kPieceEnd },
  { encoding: 'cl100k_base', table: cl100k, pieceEnd: cl100kPieceEnd },
])('$encoding agrees with js-tiktoken', ({ encoding, table, pieceEnd }) => {
  const reference = getEncoding(encoding)
  const vocabulary = new Vocabulary(table.bpe_ranks)

  function expectSameCount(text) {
    expect(countTokens(text, { encoding }), text).toBe(reference.encode(text, [], []).length)
  }

  // A wrong cut often gives the right count, so the cuts are compared too.
  it('on where pieces end', () => {
    const pattern = new RegExp(table.pat_str, 'gu')
    const buffer = new ClassifiedText(4096)
    const property = fc.property(fc.oneof(mixedText, mixedText, anyText, runs), (text) => {
      const length = buffer.load(text)
      const pieces = []
      for (let start = 0; start < length;) {
        const end = pieceEnd(buffer.bytes, buffer.classes, start)
        pieces.push(Buffer.from(buffer.bytes.subarray(start, end)).toString())
        start = end
      }
      expect(pieces).toEqual((text.match(pattern) ?? []).map((piece) => piece.toWellFormed()))
    })
    fc.assert(property, { seed, numRuns: 10_000 })
  })

  it('on every token and their order', () => {
    const rankOf = (bytes) =>
      vocabulary.rankOf(bytes, 0, bytes.length, hashBytes(bytes, 0, bytes.length))
    const [, , ...encoded] = table.bpe_ranks.trim().split(' ')
    const tokens = encoded.map((token) => Buffer.from(token, 'base64'))
    expect(tokens.length).toBeGreaterThan(100_000)
    const ranks = [0, ...tokens.map(rankOf), NO_TOKEN]
    expect(ranks.findIndex((rank, index) => rank <= ranks[index - 1])).toBe(-1)
    expect(tokens.filter((token) => token.length > 128)).toEqual([])
    expect(rankOf(Buffer.from('no such token'))).toBe(NO_TOKEN)
  })

  it.each([
    ['every class of character', mixedText, 3000],
    ['any code points', anyText, 1000],
    ['repeated characters', runs, 200],
    ['unbroken text', unbrokenText, 150],
  ])('on %s', (_, texts, numRuns) => {
    fc.assert(fc.property(texts, expectSameCount), { seed, numRuns })
  })

  // js-tiktoken needs seconds for a piece past one window, so the whole merge stands in for it.
  it('whatever the size of the merging window', () => {
    const whole = new Merger(vocabulary, 65_536)
    // The smallest window settles too early on long tokens, and so has to merge again.
    const windowed = [new Merger(vocabulary, 150), new Merger(vocabulary)]
    const longRun = fc
      .tuple(fc.constantFrom(' ', '-', '=', '*', 'a', '哈'), fc.integer({ min: 1, max: 3000 }))
      .map(([character, times]) => character.repeat(times))
    const texts = fc.array(fc.oneof(unbrokenText, runs, longRun), { maxLength: 6 })
    const property = fc.property(texts, (parts) => {
      const bytes = Buffer.from(`x${parts.join('')}`)
      const expected = whole.count(bytes, 0, bytes.length)
      for (const merger of windowed) expect(merger.count(bytes, 0, bytes.length)).toBe(expected)
    })
    fc.assert(property, { seed, numRuns: 400 })
  })

  it('on a piece longer than a window', () => {
    expectSameCount('thequickbrownfoxjumpsoverthelazydog'.repeat(62))
  })

  it('on special tokens, as ordinary text', () => {
    for (const marker of Object.keys(table.special_tokens)) expectSameCount(`a ${marker} b`)
  })

  it('on either side of the shared buffer’s size', () => {
    const text = '中文 text, 😀. '.repeat(6000)
    for (const length of [65_535, 65_536, 65_537]) expectSameCount(text.slice(0, length))
  })

  it.skipIf(!workloads)('on real documents', () => {
    const folders = readdirSync(workloads, { withFileTypes: true }).filter((entry) =>
      entry.isDirectory(),
    )
    expect(folders).not.toEqual([])
    for (const folder of folders) {
      const file = readFileSync(join(workloads, folder.name, 'chunks.jsonl'), 'utf8')
      const lines = file.trim().split('\n')
      // js-tiktoken sets the pace, so take an even sample.
      const step = Math.ceil(lines.length / 30)
      for (let at = 0; at < lines.length; at += step) {
        expectSameCount(lines[at])
        expectSameCount(JSON.parse(lines[at]).text ?? '')
      }
    }
  })
})
