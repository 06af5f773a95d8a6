import { runInNewContext } from 'node:vm'
import * as reference from '@toon-format/toon'
import { describe, expect, test } from 'vitest'
import * as ours from '../../src/toon/index.ts'
import { thrownBy } from '../thrown-by.ts'

test('the exports are those of the reference, and ToonEncodeError', () => {
  expect(Object.keys(ours).sort()).toEqual([...Object.keys(reference), 'ToonEncodeError'].sort())
  expect(ours.DELIMITERS).toEqual(reference.DELIMITERS)
  expect(ours.DEFAULT_DELIMITER).toBe(reference.DEFAULT_DELIMITER)
})

test('escapeString agrees with the reference', () => {
  const text = String.fromCharCode(...Array(256).keys(), 0x2028, 0xd800)
  expect(ours.escapeString(text)).toBe(reference.escapeString(text))
})

test('ToonDecodeError is built as in the reference', () => {
  const context = { line: 2, source: 'x', cause: 'why' }
  const { name, message } = new reference.ToonDecodeError('Bad.', context)
  expect(new ours.ToonDecodeError('Bad.', context)).toMatchObject({ name, message, ...context })
  expect(new ours.ToonDecodeError('Bad.').message).toBe('Bad.')
})

describe('known differences', () => {
  test('a replacer gets the chance to repair a lone surrogate', () => {
    const replacer = (_, value) => (typeof value === 'string' ? value.toWellFormed() : value)
    expect(ours.encode(['\ud83d'], { replacer })).toBe('[1]: \ufffd')
    expect(() => reference.encode(['\ud83d'], { replacer })).toThrow('surrogate')
  })

  test('a raw string cannot smuggle a lone surrogate out', () => {
    expect(() => ours.rawString('\ud83d')).toThrow('surrogate')
    expect(reference.encode(reference.rawString('\ud83d'))).toBe('\ud83d')
  })

  test('a plain object from another realm is an object', () => {
    const value = runInNewContext('({ a: [{ b: 1 }] })')
    expect(ours.encode(value)).toBe('a[1]{b}:\n  1')
    expect(reference.encode(value)).toBe('null')
  })

  test('an indent of 0 is refused, as it would lose the nesting', () => {
    expect(() => ours.encode({ a: { b: 1 } }, { indentSize: 0 })).toThrow(TypeError)
    expect(reference.encode({ a: { b: 1 } }, { indentSize: 0 })).toBe('a:\nb: 1')
  })

  test('a line with a line feed in it is refused', () => {
    expect(() => ours.decodeFromLines(['a: 1\nb: 2'])).toThrow('no line feed')
    expect(reference.decodeFromLines(['a: 1\nb: 2'])).toEqual({ a: '1\nb: 2' })
  })

  test.each([
    ['a line that is no item', '[1]:\n  x', 2, 1],
    ['a line that is no row', '[1]{a}:\n  b: 1', 2, 1],
    ['a bad quote before a bad indent', 'a: "\n b: 1', 1, 2],
    ['a blank line before a bad row', '[2]{a}:\n  1\n\n  2,3', 3, 4],
  ])('an error names the first line that is itself at fault: %s', (_, text, line, theirs) => {
    expect(thrownBy(() => ours.decode(text)).line).toBe(line)
    expect(thrownBy(() => reference.decode(text)).line).toBe(theirs)
  })
})
