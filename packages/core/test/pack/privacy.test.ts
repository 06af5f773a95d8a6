import { describe, expect, it } from 'vitest'
import { formatReport, pack, scrub } from '../../src/index.ts'
import { filler, rowsIn } from './support.ts'

const masked = (value) => scrub(value, { mask: true })

describe('mask', () => {
  it.each([
    ['a.b+tag@mail.example.co.uk', '[email]'],
    ["o'neil@example.com", '[email]'],
    ['nguyễn@example.com', '[email]'],
    ['a\\_b@example.com', '[email]'],
    ['4111 1111\n1111 1111', '[card]'],
    ['415 555 0132', '[phone]'],
    ['+49 30/123456-78', '[phone]'],
    ['josé@exämple.com', '[email]'],
    ['4111 1111 1111 1111', '[card]'],
    ['5555-5555-5555-4444', '[card]'],
    ['378282246310005', '[card]'],
    ['3782 822463 10005', '[card]'],
    ['123-45-6789', '[ssn]'],
    ['123 45 6789', '[ssn]'],
    ['(415) 555-0132', '[phone]'],
    ['415.555.0132', '[phone]'],
    ['1-800-555-0199', '[phone]'],
    ['+14155550132', '[phone]'],
    ['+1 (415) 555-0132', '[phone]'],
    ['+44 20 7946 0958', '[phone]'],
    ['020 7946 0958', '[phone]'],
    ['06 39 98 12 34', '[phone]'],
  ])('replaces %s', (secret, label) => {
    expect(masked(`Use ${secret}, or ${secret}.`)).toBe(`Use ${label}, or ${label}.`)
    expect(masked(`请用${secret}。`)).toBe(`请用${label}。`)
  })

  it.each([
    ['In 2024 4111 1111 1111 1111 12/29', 'In 2024 [card] 12/29'],
    ['SSN: 123456789', 'SSN: [ssn]'],
    ['Phone: 4155550132', 'Phone: [phone]'],
    ['"phone_number": "4155550132"', '"phone_number": "[phone]"'],
    ['phoneNumber=4155550132', 'phoneNumber=[phone]'],
    ['Call me at 4155550132', 'Call me at [phone]'],
    ['Tel: 030/12345678', 'Tel: [phone]'],
    ['Tel.415-555-0132', 'Tel.[phone]'],
    ['?to=a%40example.com', '?to=[email]'],
  ])('finds the one in %s', (text, result) => {
    expect(masked(text)).toBe(result)
  })

  it.each([
    '2024-01-15 10:30:00+02:00',
    '01-02-2024 10:30',
    '4111 1111 1111 1112',
    '1700000000000',
    'Year 2023 2024 2025 2026',
    'Units 310 420 1150 1300',
    'Mobile revenue was 12 500 000 dollars',
    'Phone: 2024-01-05',
    'icon@2x.png',
    '3.141592653589793 and +1.2345678',
    '1,234,567,890',
    '192.168.100.200',
    'ISBN 978-3-16-148410-0',
    '10.1371/journal.pone.0007211',
    '123e4567-e89b-12d3-a456-426614174000',
    'vitest@4.1.12 and @scope/name',
  ])('leaves %s', (text) => {
    expect(masked(text)).toBe(text)
  })

  it('reaches keys, lists, numbers and fields that say what they hold', () => {
    const value = {
      to: { 'b@example.com': 2, 'a@example.com': 1 },
      cards: [4111111111111111],
      homePhone: 4155550132,
      phones: [{ number: '4155550132' }],
      hotel: 4155550132,
      mobile_users: 12500000,
    }
    expect(masked(value)).toEqual({
      to: { '[email]': 1, '[email]_2': 2 },
      cards: ['[card]'],
      homePhone: '[phone]',
      phones: [{ number: '[phone]' }],
      hotel: 4155550132,
      mobile_users: 12500000,
    })
  })

  it('takes a choice of kinds', () => {
    expect(scrub('a@example.com 123-45-6789', { mask: ['ssn'] })).toBe('a@example.com [ssn]')
  })
})

describe('omit and redact', () => {
  const value = { a: { b: 1, c: 2 }, 'a.b': 3, list: [{ b: 4, c: 5 }] }

  it.each([
    ['a.b', { a: { c: 2 }, list: value.list }],
    ['metadata.a', { list: value.list }],
    ['*.b', { a: { c: 2 }, list: [{ c: 5 }] }],
    ...['list.b', 'list.0.b', 'list[].b', 'list.*.b'].map((path) => [
      path,
      { ...value, list: [{ c: 5 }] },
    ]),
  ])('omit %s', (path, result) => {
    expect(scrub(value, { omit: [path] })).toEqual(result)
  })

  it('reaches a key that a converter left nested', () => {
    const nested = { pay: 1, metadata: { pay: 2 }, meta: { pay: 3 }, _excluded: { pay: 4 } }
    expect(scrub(nested, { omit: ['pay'] })).toEqual({ metadata: {}, meta: {}, _excluded: {} })
  })

  it('follows wildcards through nested arrays without trying every way', () => {
    const nested = Array.from({ length: 60 }).reduce((inner) => [inner], { key: 1, kept: 2 })
    const omit = [`${'*.'.repeat(30)}key`]
    expect(scrub(nested, { omit }).flat(Infinity)).toEqual([{ kept: 2 }])
  })

  it('wins over fields', () => {
    const options = { fields: ['a', 'b'], omit: ['a'], redact: ['b'] }
    expect(rowsIn(pack([{ metadata: { a: 1, b: { c: 2 } } }], options))).toEqual([
      { ref: 1, b: '[redacted]' },
    ])
  })
})

it('keeps private values out of the block and the report, dropped hits included', () => {
  const hits = [0, 1, 2, 3].map((n) => ({
    id: `hidden${n}@example.com`,
    text: `Write to hidden@example.com. ${filler(n, 6)}`,
    metadata: { key: 'hidden', owner: 'hidden', 'hidden@example.com': null },
    'hidden@example.org': 1,
  }))
  const options = { mask: true, omit: ['key'], redact: ['owner'], show: ['id'], budget: 150 }
  const { text, report, refs } = pack(hits, options)
  expect(report.hits[3].outcome).toBe('dropped')
  expect(text + JSON.stringify(report) + formatReport(report)).not.toContain('hidden')
  expect(report.masked).toEqual({ email: 12 })
  expect(refs[0].hits[0]).toBe(hits[0])
})
