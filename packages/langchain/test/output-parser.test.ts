import { OutputFixingParser } from '@langchain/classic/output_parsers'
import { AIMessage } from '@langchain/core/messages'
import { OutputParserException } from '@langchain/core/output_parsers'
import { ChatPromptTemplate } from '@langchain/core/prompts'
import { fakeModel } from '@langchain/core/testing'
import { FakeListChatModel } from '@langchain/core/utils/testing'
import { ToonDecodeError } from '@toonrag/core'
import { ToonOutputParser } from '@toonrag/langchain'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { faultOf } from './support.ts'

const TABLE = 'users[2]{id,name}:\n  1,Ada\n  2,Bob'
const REPLY = `Here you are:\n\`\`\`toon\n${TABLE}\n\`\`\`\nAnything else?`
const USERS = {
  users: [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bob' },
  ],
}
const usersIn = (s) => s.object({ users: s.array(s.object({ id: s.number(), name: s.string() })) })
const parser = new ToonOutputParser(usersIn(z))

describe.each([
  ['Zod', z],
  ['Zod Mini', mini],
  ['Zod 3', z3],
  ['Valibot', v],
])('%s', (_, library) => {
  const parser = new ToonOutputParser(usersIn(library))

  test('a chain shows the layout and reads the reply', async () => {
    const model = fakeModel().respond(new AIMessage(REPLY))
    const chain = ChatPromptTemplate.fromTemplate('{format}').pipe(model).pipe(parser)
    expect(await chain.invoke({ format: parser.getFormatInstructions() })).toEqual(USERS)
    expect(model.calls[0].messages[0].text).toContain('users[2]{id,name}:\n  <number>,<string>')
  })

  test('a wrong value is named by its path', async () => {
    const error = await faultOf(parser.parse(TABLE.replace('Bob', '7')))
    expect(error).toBeInstanceOf(OutputParserException)
    expect(error.observation).toContain('users[1].name')
  })
})

test.each([
  ['count', REPLY.replace('[2]', '[3]'), /^Line 5: The header on line 3 declares 3 rows/],
  ['width', REPLY.replace('1,Ada', '1'), /^Line 4: The row has 1 cell.*The line is: "1"$/],
  ['end', REPLY.slice(0, REPLY.indexOf('ob')), /^Line 5: .*cut off/],
])('a wrong %s is an exception for the model', async (_, reply, message) => {
  const error = await faultOf(parser.invoke(reply))
  expect(error).toBeInstanceOf(OutputParserException)
  expect(error).toMatchObject({ llmOutput: reply, sendToLLM: true })
  expect(error.observation).toMatch(message)
  expect(error.message).toContain(error.observation)
  expect(error.cause).toBeInstanceOf(ToonDecodeError)
})

test("LangChain's fixing parser can send the fault back", async () => {
  const model = new FakeListChatModel({ responses: [TABLE] })
  const fixing = OutputFixingParser.fromLLM(model, parser)
  expect(await fixing.parse(TABLE.replace('[2]', '[3]'))).toEqual(USERS)
})

test('content blocks are read as text, without the reasoning', async () => {
  const content = [
    { type: 'reasoning', reasoning: '```toon\nusers: []\n```' },
    { type: 'text', text: REPLY.slice(0, 30) },
    { type: 'text', text: REPLY.slice(30) },
  ]
  expect(await parser.invoke(new AIMessage({ content }))).toEqual(USERS)
})

test('a streamed reply is parsed once it is whole', async () => {
  const chain = new FakeListChatModel({ responses: [REPLY] }).pipe(parser)
  const chunks = []
  for await (const chunk of await chain.stream('Who?')) chunks.push(chunk)
  expect(chunks).toEqual([USERS])
})

test.each([{ finish_reason: 'length' }, { stop_reason: 'max_tokens' }, { status: 'incomplete' }])(
  'a reply that ended with %j is refused, though it decodes',
  async (response_metadata) => {
    const content = TABLE.slice(0, -1)
    await expect(parser.invoke(new AIMessage({ content, response_metadata }))).rejects.toThrow(
      'cut off at the token limit',
    )
  },
)

test('without a schema it gives any value, and its own example is valid', async () => {
  const parser = new ToonOutputParser()
  expect(await parser.parse(REPLY)).toEqual(USERS)
  const example = await parser.parse(parser.getFormatInstructions())
  expect(example.orders[0]).toEqual({ id: 1, zip: '10115' })
})

test.each([
  [
    'Zod',
    z.array(z.object({ size: z.enum(['s', 'm']), note: z.string().describe('Why').optional() })),
  ],
  [
    'Valibot',
    v.array(
      v.object({
        size: v.picklist(['s', 'm']),
        note: v.optional(v.pipe(v.string(), v.description('Why'))),
      }),
    ),
  ],
])('%s: an optional field is shown as a list, with choices and descriptions', (_, schema) => {
  const instructions = new ToonOutputParser(schema).getFormatInstructions()
  expect(instructions).toContain('[2]:\n  - size: <s or m>\n    note: <string>\n  - size: <s or m>')
  expect(instructions).toContain('"description":"Why"')
  expect(instructions).toContain('"required":["size"]')
})

test('recursive schemas, transforms and big integers work', async () => {
  const node = z.object({
    id: z.bigint(),
    name: z.string().transform((name) => name.toUpperCase()),
    get children() {
      return z.array(node)
    },
  })
  const parser = new ToonOutputParser(node, { bigInt: true })
  expect(parser.getFormatInstructions()).toContain('name: <string>')
  expect(await parser.parse('id: 9007199254740993\nname: ada\nchildren: []')).toEqual({
    id: 9007199254740993n,
    name: 'ADA',
    children: [],
  })
})

test("the caller's mistakes are not blamed on the model", async () => {
  expect(() => new ToonOutputParser({ schema: z.string() })).toThrow('as its first argument')
  await expect(parser.invoke({ answer: TABLE })).rejects.toThrow(TypeError)
})
