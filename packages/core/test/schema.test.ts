import { decodeWithSchema, encode, ToonDecodeError, ToonSchemaError } from '@toonrag/core'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const TABLE = 'users[2]{id,name}:\n  1,Ada\n  2,Bob'
const USERS = {
  users: [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bob' },
  ],
}
const fence = (text, label = 'toon') => `\`\`\`${label}\n${text}\n\`\`\``
const read = (reply, options?) => decodeWithSchema(reply, z.unknown(), options)
const faultOf = (promise) => promise.then(expect.unreachable, (error) => error)

describe('finding the document', () => {
  test.each([
    ['alone', TABLE],
    ['in a fence', fence(TABLE)],
    ['in a fence with no label', fence(TABLE, '')],
    ['in a fence called yaml', fence(TABLE, 'yaml')],
    ['in a fence of tildes', `~~~TOON\n${TABLE}\n~~~`],
    ['in a fence that opens after prose', `Here: ${fence(TABLE)}`],
    ['in an indented fence', `1. The data:\n${fence(TABLE).replace(/^/gm, '   ')}`],
    ['in a fence between remarks', `Note: two.\n${fence(TABLE)}\nTotal: 2, as asked.`],
    ['in a fence before a footnote', `As users[2]{id,name}:\n${fence(TABLE)}\n[1]: Our list`],
    ['beside other code', `${fence('x = 1', 'python')}\n${fence('a: 1', '')}\n${fence(TABLE)}`],
    ['after a preamble', `Sure! Here are the users:\n\n${TABLE}`],
    ['straight after a preamble', `Here they are:\n${TABLE}`],
    ['after a label', `Answer:\n${TABLE}`],
    ['before remarks', `${TABLE}\n\nLet me know, if you need more!\n\nBest wishes`],
    ['after drafts', `<think>\n${fence('users[1]{id}:\n  1')}\n</think>\n${TABLE}`],
    ['with CRLF and a byte order mark', `\ufeff${fence(TABLE).replaceAll('\n', '\r\n')}`],
    ['indented by four', TABLE.replaceAll('  ', '    ')],
  ])('%s', async (_, reply) => {
    expect(await read(reply)).toEqual(USERS)
  })

  test.each([
    ['first name: Ada\nage: 36', { 'first name': 'Ada', age: 36 }],
    ['name: Ada\n\nage: 36\n\nAnything else?', { name: 'Ada', age: 36 }],
    ['name: Ada\n\nhome town: London', { name: 'Ada', 'home town': 'London' }],
    ['Here:\n[2]: a,b\n\nDone.', ['a', 'b']],
    ['first name: Ada\n\nage: 36', { 'first name': 'Ada', age: 36 }],
    ['home town:\n  name: Leeds\nage: 36', { 'home town': { name: 'Leeds' }, age: 36 }],
    ['42', 42],
    ['[]', []],
    [fence('lines[2]{code}:\n  ```\n  x'), { lines: [{ code: '```' }, { code: 'x' }] }],
  ])('keeps all of %j', async (reply, value) => {
    expect(await read(reply)).toEqual(value)
  })

  test('reads back any fenced object', async () => {
    const objects = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }))
    const property = fc.asyncProperty(objects, async (object) => {
      const value = JSON.parse(JSON.stringify(object))
      expect(await read(`Sure:\n${fence(encode(value))}\nDone.`)).toEqual(value)
    })
    await fc.assert(property, { seed: 5, numRuns: 300 })
  })
})

describe('never a shorter table', () => {
  const short = TABLE.replace('[2]', '[3]')
  test.each([
    ['a row missing', short, 3, /declares 3 rows, but it ends after 2/],
    ['a row missing, in a fence', `Sure:\n\n${fence(short)}`, 6, /header on line 4 declares 3/],
    ['a row missing, before remarks', `${short}\n\nThat is all, thanks.`, 3, /declares 3/],
    ['a row too many', `${TABLE}\n  3,Cy`, 4, /more follow/],
    ['a row after a blank line', `${TABLE}\n\n  3,Cy\n\nDone.`, 4, /blank line/],
    ['a row after remarks', `${TABLE}\n\nOne more.\n  3,Cy`, 5, /no colon/],
    ['a row that is not indented', `${TABLE}\n\n3,Cy came too.`, 5, /no colon/],
    ['a row before its header', `Users\n  0,Al\n${TABLE}`, 2, /no header/],
    ['a row far to the right', `[1]{id}:\n${' '.repeat(200)}1`, 2, /indented/],
    ['a cell missing', TABLE.replace(',Bob', ''), 3, /1 cell, but the header names 2/],
    ['an unquoted comma', `${TABLE}, Jr.`, 3, /3 cells.*quote/],
    ['a cell that runs on', `${TABLE}\nthe Builder.`, 4, /no colon/],
    ['a value that runs on', 'summary: It rained.\n\nThen it stopped.', 3, /value on line 1/],
    ['rows left out in a comment', fence(`${TABLE}\n  # and 40 more`), 5, /comment/],
    ['a fence cut in the last cell', `\`\`\`toon\n${TABLE.slice(0, -1)}`, 4, /never closed/],
    ['a table over two fences', `${fence(TABLE)}\nAnd:\n${fence(TABLE)}`, 7, /second code fence/],
    ['a table after the fence', `${fence('total: 2')}\n${TABLE}`, 4, /outside the code fence/],
    ['a table before other code', `${TABLE}\n\nRun:\n${fence('npm i', '')}`, 1, /outside/],
    ['a broken header before a field', 'my users[N]{id}:\n  1\ntotal: 1', 1, /count/],
    ['reasoning that never ends', `<think>\n${TABLE}`, 1, /before any answer/],
    ['JSON', 'Here:\n{\n  "a": 1,\n  "b": 2\n}', 2, /This is JSON/],
    ['JSON in a fence', fence('{"a": 1}'), 2, /This is JSON/],
  ])('%s', async (_, reply, line, message) => {
    const error = await faultOf(read(reply))
    expect(error).toBeInstanceOf(ToonDecodeError)
    expect(error.message).toMatch(message)
    expect(error.line).toBe(line)
  })

  test('a fenced reply that is cut anywhere is refused', async () => {
    const reply = `Sure.\n${fence(`${TABLE}\ntotal: 25`)}`
    for (let length = 0; length < reply.length; length++) {
      await expect(read(reply.slice(0, length))).rejects.toThrow(ToonDecodeError)
    }
  })

  test.each(['', "Sorry, I can't help with that."])('%j is not a value', async (reply) => {
    await expect(read(reply)).rejects.toThrow('The reply holds no TOON')
  })
})

describe('the schema', () => {
  test.each([
    ['Zod', z.object({ users: z.array(z.object({ id: z.number(), name: z.string() })) })],
    ['Valibot', v.object({ users: v.array(v.object({ id: v.number(), name: v.string() })) })],
  ])('%s accepts a value, or names the path at fault', async (_, schema) => {
    expect(await decodeWithSchema(TABLE, schema)).toEqual(USERS)

    const error = await faultOf(decodeWithSchema(TABLE.replace('2,Bob', 'two,Bob'), schema))
    expect(error).toBeInstanceOf(ToonSchemaError)
    expect(error.message).toMatch(/- users\[1\]\.id: .*number/)
    expect(error.issues).toEqual([{ path: ['users', 1, 'id'], message: expect.any(String) }])
    expect(error.value.users[1].id).toBe('two')
  })

  test('may transform, and may be async', async () => {
    const schema = z.object({ n: z.number() }).transform(async ({ n }) => n * 2)
    expect(await decodeWithSchema('n: 21', schema)).toBe(42)
  })

  test('many issues give a short message, and are all kept', async () => {
    const error = await faultOf(decodeWithSchema(encode(Array(30).fill('x')), z.array(z.number())))
    expect(error.message).toMatch(/and 20 more$/)
    expect(error.issues).toHaveLength(30)
  })

  test('big integers can stay exact', async () => {
    expect(await read('id: 9007199254740993', { bigInt: true })).toEqual({ id: 9007199254740993n })
  })

  test('wrong arguments are named', async () => {
    await expect(read({ content: TABLE })).rejects.toThrow('as a string, but got an object')
    await expect(read(TABLE, { bigint: true })).rejects.toThrow('no option "bigint"')
    await expect(decodeWithSchema(TABLE, { type: 'object' })).rejects.toThrow('Standard Schema')
  })
})
