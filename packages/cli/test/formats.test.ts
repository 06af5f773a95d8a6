import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { detectFormat } from '../src/formats/detect.ts'
import { readValue } from '../src/formats/read.ts'
import { Input } from '../src/io/input.ts'
import { folderWith } from './support.ts'

let notes
beforeEach(() => {
  notes = ''
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((text) => (notes += text))
  return () => spy.mockRestore()
})

async function read(name, content, flags = {}) {
  const input = await Input.open(join(folderWith({ [name]: content }), name), flags)
  return readValue(input, await detectFormat(input, flags), flags)
}

const records = [
  { id: 9007199254740993n, code: '007', name: 'Café' },
  { id: 2, code: 'x', name: 'Zoë' },
]
const samples = {
  json: '[\n{"id":9007199254740993,"code":"007","name":"Café"}, // first\n{"id":2,"code":"x","name":"Zoë"},\n]\n',
  ndjson:
    '{"id":9007199254740993.0,"code":"007","name":"Café"}\n{"id":2,"code":"x","name":"Zoë"}\n',
  yaml: '- id: 9007199254740993\n  code: 007\n  name: Café\n- id: 2\n  code: x\n  name: Zoë\n',
  csv: 'id,code,name\n9007199254740993,007,Café\n2,x,Zoë\n',
  tonl: '#version 1.0\nroot[2]{id:f64,code,name:str}:\n  9007199254740993,007,Café\n  2,x,Zoë\n',
}

describe.each(Object.entries(samples))('%s', (format, text) => {
  it.each([
    ['as it is', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16 from PowerShell', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['with returns for line ends', text.replaceAll('\n', '\r')],
    ['with blank lines', `\n${text.replaceAll('\n', '\n\n')}`],
    ['in a Markdown fence', `\`\`\`${format}\n${text}\`\`\`\n`],
  ])('is read %s', async (_, content) => {
    expect(await read(`DATA.${format.toUpperCase()}`, content)).toEqual(records)
  })

  it('is recognised without an extension', async () => {
    expect(await read('data', text)).toEqual(records)
  })

  it('in a legacy code page is refused with the line and the flag that reads it', async () => {
    const [name, bytes] = [`data.${format}`, Buffer.from(text, 'latin1')]
    await expect(read(name, bytes)).rejects.toThrow(/:\d: The text is not UTF-8.*--charset/)
    expect(await read(name, bytes, { charset: 'windows-1252' })).toEqual(records)
  })
})

it('reads the whole of windows-1252, not just the part that is Latin-1', async () => {
  const bytes = Buffer.from('"\x80 \x92"', 'latin1')
  expect(await read('a.json', bytes, { charset: 'windows-1252' })).toBe('€ ’')
})

describe('CSV', () => {
  const prices = [
    { item: 'a', price: 1.5 },
    { item: 'b', price: 20 },
  ]

  it.each([
    ['item;price\na;1.5\nb;20', /^$/],
    ['item\tprice\n"a"\t"1.5"\nb\t20', /^$/],
    ['sep=;\nitem;price\na;1.5\nb;20', /^$/],
    [',item,price,\n,a,1.5,\n,,,\n,b,20,', /^$/],
    ['Prices\n\nitem,price\na,1.5\nb,20', /line 3 as the header.*--header-line/],
    ['Prices, in euros;\nitem;price\na;1,5\nb;20', /decimal commas.*--decimal point/],
  ])('reads %j', async (text, note) => {
    expect(await read('a.csv', text)).toEqual(prices)
    expect(notes).toMatch(note)
  })

  it.each([
    [['007', '12'], {}, ['007', '12'], /^$/],
    [['1.1', '1.10'], {}, ['1.1', '1.10'], /^$/],
    [['12E3', '+44'], {}, ['12E3', '+44'], /^$/],
    [['TRUE', ''], {}, [true, null], /^$/],
    [['1', ''], { allText: true }, ['1', ''], /^$/],
    [['1', '2', 'n/a'], {}, ['1', '2', 'n/a'], /because of "n\/a"/],
    [['1,234', '5'], {}, ['1,234', '5'], /To read 1,234 as a number, add --decimal/],
    [['1.234', '5'], {}, ['1.234', '5'], /To read 1.234 as a number, add --decimal/],
    [['1.234', '5,5'], { decimal: 'comma' }, [1234, 5.5], /^$/],
    [['1,234', '5.5'], { decimal: 'point' }, [1234, 5.5], /^$/],
  ])('reads the column %j with %j', async (cells, flags, expected, note) => {
    const rows = await read('a.csv', ['k;v', ...cells.map((cell) => `x;${cell}`)].join('\n'), flags)
    expect(rows.map(({ v }) => v)).toEqual(expected)
    expect(notes).toMatch(note)
  })

  it('loses no column to a repeated, missing or special name', async () => {
    const [row] = await read('a.csv', 'a,a,,__proto__\n1,2,3,4')
    expect(JSON.stringify(row)).toBe('{"a":1,"a_2":2,"column_3":3,"__proto__":4}')
  })
})

describe('--path', () => {
  const text = '{"users":[{"id":9007199254740993},{"id":2}]}'

  it.each([
    ['users[0]', { id: 9007199254740993n }],
    ['$.users[?@.id > 5].id', [9007199254740993n]],
  ])('%s selects', async (path, expected) => {
    expect(await read('a.json', text, { path })).toEqual(expected)
  })

  it.each([
    ['$.nobody', /selects nothing/],
    ['$.users[', /not valid JSONPath/],
  ])('%s is refused', async (path, message) => {
    await expect(read('a.json', text, { path })).rejects.toThrow(message)
  })
})

it.each([
  ['a.json', '{\n"a": 1\n"b": 2}', /a\.json:3: .*comma expected at column 1/],
  ['a.json', '[1e999]', /too large/],
  ['a.json', '', /empty/],
  ['a.json', gzipSync('{}'), /gunzip/],
  ['a.jsonl', '{}\n\n{', /a\.jsonl:3: /],
  ['a.yaml', 'a: 1\na: 2', /a\.yaml:2: .*unique/],
  ['a.csv', 'a,b\n1,2\n1,2,3\n1,2', /a\.csv:3: The row has 3 cells/],
  ['a.csv', 'a,b\n1,"2', /a\.csv:2: .*never closed/],
  ['a.tonl', '#version 1.0\nroot[3]{a}:\n  1', /TONL is not valid/],
  ['a.txt', 'rows[1]{a}:\n  1', /toonrag decode/],
  ['a.txt', 'Dear reader', /--from/],
])('refuses %s with %j', async (name, content, message) => {
  await expect(read(name, content)).rejects.toThrow(message)
})

describe('YAML that JSON has no form for', () => {
  it('keeps keys as typed, and still merges', async () => {
    const text = '1.10: &a {x: 1}\n1.1: {<<: *a}\n~: c\n0x1F: d\n'
    const expected = { '1.10': { x: 1 }, '1.1': { x: 1 }, '~': 'c', '0x1F': 'd' }
    expect(await read('a.yaml', text)).toEqual(expected)
  })

  it.each([
    ['1: a\n"1": b\n', /:2: Map keys must be unique/],
    ['a: {{ name }}\n', /:1: A key must be text/],
  ])('refuses %j rather than lose or invent a key', async (text, message) => {
    await expect(read('a.yaml', text)).rejects.toThrow(message)
  })

  it.each(['', '%YAML 1.1\n---\n'])('reads tagged values as written, after %j', async (start) => {
    const text = 'b: !!binary aGk=\nt: !!timestamp 2001-01-01\no: !!omap [a: 9007199254740993]\n'
    const expected = { b: 'aGk=', t: '2001-01-01', o: [{ a: 9007199254740993n }] }
    expect(await read('a.yaml', start + text)).toEqual(expected)
  })
})
