import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { getEncoding, getEncodingNameForModel } from 'js-tiktoken'
import { describe, expect, it } from 'vitest'
import { countTokens, resolveCounter } from '../../src/tokens/index.ts'

/** Has a different count in each encoding. */
const text = 'การคืนเงินใช้เวลาห้าวัน'

/** js-tiktoken lists its models only as a type. */
function modelsOfJsTiktoken() {
  const folder = dirname(createRequire(import.meta.url).resolve('js-tiktoken'))
  const entry = readFileSync(join(folder, 'index.d.ts'), 'utf8')
  const types = readFileSync(join(folder, `${entry.match(/core-\w+/)[0]}.d.ts`), 'utf8')
  return JSON.parse(`[${types.match(/type TiktokenModel = (.*);/)[1].replaceAll('|', ',')}]`)
}

describe('choosing an encoding', () => {
  it('defaults to o200k_base', () => {
    expect(resolveCounter({})).toMatchObject({ name: 'o200k_base', exact: true })
    expect(countTokens(text)).toBe(countTokens(text, { encoding: 'o200k_base' }))
    expect(countTokens(text)).toBeLessThan(countTokens(text, { encoding: 'cl100k_base' }))
    expect(countTokens('')).toBe(0)
  })

  it('is exact for the models that js-tiktoken gives our encodings, and for no other', () => {
    const models = modelsOfJsTiktoken()
    expect(models.length).toBeGreaterThan(90)
    for (const model of models) {
      const name = getEncodingNameForModel(model)
      const exact = name === 'o200k_base' || name === 'cl100k_base'
      expect(resolveCounter({ model }), model).toMatchObject(exact ? { name, exact } : { exact })
    }
  })

  it.each([
    ['openai/gpt-4o', 'o200k_base'],
    ['openai:gpt-5.1', 'o200k_base'],
    ['openrouter/openai/gpt-4-turbo', 'cl100k_base'],
    ['azure/gpt-35-turbo-16k', 'cl100k_base'],
    ['ft:gpt-4o-mini-2024-07-18:acme::abc123', 'o200k_base'],
    ['ft:gpt-3.5-turbo:acme:support:abc123', 'cl100k_base'],
    ['gpt-4o.ft-0123abcd', 'o200k_base'],
    ['gpt-oss:20b', 'o200k_base'],
    ['GPT-4', 'cl100k_base'],
  ])('reads %s as %s', (model, encoding) => {
    expect(resolveCounter({ model })).toMatchObject({ name: encoding, exact: true })
    expect(countTokens(text, { model, encoding })).toBe(countTokens(text, { encoding }))
  })

  it.each(['claude-sonnet-4-5', 'gemini-2.5-pro', 'llama3', 'gpt-4all', 'gpt-50', 'acme/o1-7b'])(
    'estimates for %s',
    (model) => {
      expect(resolveCounter({ model })).toMatchObject({ name: 'o200k_base', exact: false })
      expect(countTokens(text, { model })).toBe(countTokens(text))
    },
  )

  it('estimates in the given encoding', () => {
    const counter = resolveCounter({ model: 'llama3', encoding: 'cl100k_base' })
    expect(counter).toMatchObject({ name: 'cl100k_base', exact: false })
  })
})

describe('the user’s tokenizer', () => {
  class Words {
    name = 'words'
    separator = ' '
    encode(text) {
      return text.split(this.separator)
    }
  }

  it.each([
    ['a function', (text) => text.length, 5],
    ['a fraction, rounded up', (text) => text.length / 4, 2],
    ['count, before encode', { count: () => 7, encode: () => [] }, 7],
    ['a method that uses this', new Words(), 3],
    ['a typed array', { encode: () => new Uint32Array(4) }, 4],
    ['a callable with encode', Object.assign(() => ({}), { encode: () => [1] }), 1],
  ])('can be %s', (_, tokenizer, count) => {
    expect(countTokens('a b c', { tokenizer })).toBe(count)
  })

  it('is exact, and named for itself or else the model', () => {
    const model = 'llama3'
    const tokenizer = () => 1
    const named = resolveCounter({ model, tokenizer: new Words() })
    expect(named).toMatchObject({ name: 'words', exact: true })
    expect(resolveCounter({ model, tokenizer })).toMatchObject({ name: model, exact: true })
    expect(resolveCounter({ tokenizer }).name).toBe('custom')
  })

  it('can be js-tiktoken, on special tokens too', () => {
    const tokenizer = getEncoding('gpt2')
    const marked = 'The end: <|endoftext|>'
    expect(countTokens(marked, { tokenizer })).toBe(tokenizer.encode(marked, [], []).length)
  })

  it('can be gpt-tokenizer, on special tokens too', () => {
    const fromBench = createRequire(new URL('../../../../bench/package.json', import.meta.url))
    const { default: tokenizer, countTokens: count } = fromBench(
      'gpt-tokenizer/encoding/cl100k_base',
    )
    const marked = 'The end: <|endoftext|>'
    const expected = countTokens(marked, { encoding: 'cl100k_base' })
    expect(countTokens(marked, { tokenizer })).toBe(expected)
    expect(countTokens(marked, { tokenizer: count })).toBe(expected)
  })

  it.each(['not loaded', 'bad special token'])('keeps its own error: %s', (message) => {
    const error = new Error(message)
    const tokenizer = () => {
      throw error
    }
    expect(() => countTokens('a', { tokenizer })).toThrow(error)
  })
})

describe('bad input', () => {
  it.each([
    [{ encoding: 'p50k_base' }, RangeError, /"o200k_base" or "cl100k_base", not "p50k_base"/],
    [{ model: 'gpt-4', encoding: 'o200k_base' }, TypeError, /"gpt-4" uses cl100k_base/],
    [{ model: 'cl100k_base' }, TypeError, /is an encoding/],
    [{ model: '' }, TypeError, /model's name/],
    [{ model: {} }, TypeError, /not an object/],
    ['gpt-4', TypeError, /must be an object/],
    [{ encoding: 'o200k_base', tokenizer: () => 1 }, TypeError, /only one/],
    [{ tokenizer: 'gpt-4' }, TypeError, /Pass a name as `model`/],
    [{ tokenizer: {} }, TypeError, /`count` or `encode`/],
    [{ tokenizer: Promise.resolve(() => 1) }, TypeError, /Await it/],
    [{ tokenizer: async () => 1 }, TypeError, /returned a promise/],
    [{ tokenizer: { encode: () => Promise.reject(new Error()) } }, TypeError, /promise/],
    [{ tokenizer: () => NaN }, RangeError, /not NaN/],
    [{ tokenizer: () => Infinity }, RangeError, /not Infinity/],
    [{ tokenizer: { count: () => -1 } }, RangeError, /not -1/],
    [{ tokenizer: () => [1, 2] }, TypeError, /as `{ encode }`/],
    [{ tokenizer: { encode: () => ({ ids: [1] }) } }, TypeError, /array of tokens/],
    [{ tokenizer: { encode: (text) => text } }, TypeError, /array of tokens/],
  ])('refuses the options %o', (options, type, message) => {
    expect(() => countTokens('a', options)).toThrow(type)
    expect(() => countTokens('a', options)).toThrow(message)
  })

  it.each([[undefined], [null], [42], [['a']], [{ text: 'a' }]])('refuses the text %o', (value) => {
    expect(() => countTokens(value)).toThrow(/takes a string/)
  })

  it('refuses text past the limit', () => {
    expect(() => countTokens('a'.repeat(100_000_001))).toThrow(/at most 100000000/)
  })
})

describe('an unbroken megabyte', () => {
  // Each unit is one token, so the count is known without a reference that could not finish.
  it.each([
    ['letters', 'a'.repeat(8)],
    ['Chinese', '中国'],
    ['spaces', ' '.repeat(128)],
    ['digits', '123'],
  ])('of %s is counted', (_, unit) => {
    const times = Math.ceil(1_000_000 / Buffer.byteLength(unit))
    expect(countTokens(unit.repeat(times))).toBe(times)
  })
})
