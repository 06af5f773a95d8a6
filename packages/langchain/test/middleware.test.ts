import { AIMessage, ToolMessage } from '@langchain/core/messages'
import { fakeModel } from '@langchain/core/testing'
import { Command } from '@langchain/langgraph'
import { countTokens, decode } from '@toonrag/core'
import { toonMiddleware } from '@toonrag/langchain/middleware'
import fc from 'fast-check'
import { createAgent, tool, toolRetryMiddleware } from 'langchain'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { faultOf } from './support.ts'

const ROWS = Array.from({ length: 8 }, (_, id) => ({ id, name: `user${id}`, active: id > 3 }))
/** Shorter as TOON by far, so that only the odd member can keep it JSON. */
const withMember = (member) => `{"rows":${JSON.stringify(ROWS)},${member}}`

async function run(body, { middleware = [toonMiddleware()], fields = {}, args = {} } = {}) {
  const model = fakeModel()
    .respondWithTools([{ name: 'list', args, id: 'call' }])
    .respond(new AIMessage('Done.'))
  const schema = z.object({ page: z.number().optional() })
  const tools = [tool(body, { name: 'list', description: 'Lists users.', schema, ...fields })]
  const agent = createAgent({ model, tools, middleware })
  const { messages } = await agent.invoke({ messages: [{ role: 'user', content: 'Who?' }] })
  return { seen: model.calls[1]?.messages[2], kept: messages[2] }
}

/** What the model would be shown, without the cost of an agent. */
function shown(content, options?) {
  const messages = [new ToolMessage({ content, name: 'list', tool_call_id: 'call' })]
  return toonMiddleware(options).wrapModelCall({ messages }, (next) => next.messages[0].content)
}

test('the model reads TOON, and the state keeps the JSON', async () => {
  const { seen, kept } = await run(() => ROWS)
  expect(seen.content).toMatch(/^\[8\]\{id,name,active\}:\n {2}0,user0,false/)
  expect(decode(seen.content)).toEqual(ROWS)
  expect(kept.content).toBe(JSON.stringify(ROWS))
})

test("the message's other fields are kept", async () => {
  const fields = {
    id: 'message',
    name: 'list',
    tool_call_id: 'call',
    status: 'success',
    artifact: { page: 1 },
    metadata: { owner: 'us' },
    additional_kwargs: { cache: true },
    response_metadata: { took: 3 },
  }
  const { seen } = await run(() => new ToolMessage({ ...fields, content: JSON.stringify(ROWS) }))
  expect(seen).toMatchObject({ ...fields, content: expect.stringMatching(/^\[8\]/) })
})

test('a result that goes straight to the caller stays JSON', async () => {
  const { kept } = await run(() => ROWS, { fields: { returnDirect: true } })
  expect(JSON.parse(kept.content)).toEqual(ROWS)
})

test('a command updates the state as it was written', async () => {
  const content = JSON.stringify(ROWS)
  const messages = [new ToolMessage({ content, tool_call_id: 'call' })]
  const { seen, kept } = await run(() => new Command({ update: { messages } }))
  expect(kept.content).toBe(content)
  expect(decode(seen.content)).toEqual(ROWS)
})

describe('errors are as without it', () => {
  const fail = () => Promise.reject(new Error('The directory is down.'))

  test('a tool that throws', async () => {
    const [{ seen }, { seen: plain }] = [await run(fail), await run(fail, { middleware: [] })]
    expect(seen.content).toContain('The directory is down.')
    expect(seen).toMatchObject({ content: plain.content, status: plain.status })
  })

  test('wrong arguments', async () => {
    const { seen } = await run(() => ROWS, { args: { page: 'one' } })
    expect(seen).toMatchObject({ status: 'error', content: expect.stringContaining('schema') })
  })

  test('an error message that is JSON', async () => {
    const content = JSON.stringify(ROWS)
    const message = new ToolMessage({ content, status: 'error', tool_call_id: 'call' })
    expect((await run(() => message)).seen.content).toBe(content)
  })

  test.each(['before', 'after'])('retry middleware %s it sees the failure', async (place) => {
    const middleware = [toolRetryMiddleware({ initialDelayMs: 0 }), toonMiddleware()]
    if (place === 'after') middleware.reverse()
    const body = vi.fn(() => ROWS).mockImplementationOnce(fail)
    expect(decode((await run(body, { middleware })).seen.content)).toEqual(ROWS)
  })

  test("the model's own error is not wrapped", async () => {
    const failure = new Error('Overloaded.')
    const model = fakeModel().alwaysThrow(failure)
    const agent = createAgent({ model, middleware: [toonMiddleware()] })
    expect(await faultOf(agent.invoke({ messages: ['Hi'] }))).toBe(failure)
  })
})

describe('nothing is lost', () => {
  test.each([
    ['"x":9007199254740993', 9007199254740993n],
    ['"x":-123456789012345678901234567890', -123456789012345678901234567890n],
    ['"x":"9007199254740993"', '9007199254740993'],
    ['"x":[{"id":18446744073709551615},{"id":1}]', [{ id: 18446744073709551615n }, { id: 1 }]],
    ['"x":1.50', 1.5],
    ['"x":0.0', 0],
    ['"x":25E-9', 2.5e-8],
    ['"x":"a\\"],{\\\\"', 'a"],{\\'],
    ['"x":"\\ud83d\\ude00"', '😀'],
    ['"x":{"__proto__":{"a":1}}', JSON.parse('{"__proto__":{"a":1}}')],
    ['"x":{"toJSON":1}', { toJSON: 1 }],
  ])('%s is rewritten exactly', (member, x) => {
    expect(decode(shown(withMember(member)), { bigInt: true })).toEqual({ rows: ROWS, x })
  })

  test.each([
    ['a repeated key', '"x":1,"x":2'],
    ['a key repeated in another spelling', '"x":{"a":1,"\\u0061":2}'],
    ['integer keys out of order', '"x":{"9":"best","2":"next"}'],
    ['a long decimal', '"x":0.12345678901234567890123'],
    ['a big integer with a fraction', '"x":9007199254740993.0'],
    ['a huge exponent', '"x":1e400'],
    ['a tiny exponent', '"x":1e-400'],
    ['minus zero', '"x":-0'],
    ['minus zero with a fraction', '"x":-0.0'],
    ['a lone surrogate', '"x":"\\ud83d"'],
    ['a lone surrogate in a key', '"\\udc00":1'],
    ['very deep nesting', `"x":${'['.repeat(20_000)}${']'.repeat(20_000)}`],
    ['broken JSON', '"x":1,'],
  ])('%s is left alone', (_, member) => {
    expect(shown(withMember(member))).toBe(withMember(member))
  })

  test('any JSON comes out unchanged, or shorter and equal', () => {
    let rewritten = 0
    const property = fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
      const json = withMember(`"x":${JSON.stringify(value)}`)
      const text = shown(json)
      if (text === json) return
      rewritten++
      expect(countTokens(text)).toBeLessThan(countTokens(json))
      expect(decode(text)).toEqual(JSON.parse(json))
    })
    fc.assert(property, { seed: 5, numRuns: 300 })
    expect(rewritten).toBeGreaterThan(200)
  })
})

test.each(['Plain text.', '"quoted"', '42', '{}', '[]', '[[1,2],[3,[4]],{"a":[{"b":1},2]}]'])(
  '%s gains nothing and stays',
  (text) => expect(shown(text)).toBe(text),
)

test('the given tokenizer decides', () => {
  const json = JSON.stringify(ROWS)
  expect(shown(json, { tokenizer: (text) => text.split('\n').length })).toBe(json)
})

test('a message is counted once, however often the model is called', () => {
  const tokenizer = vi.fn((text) => text.length)
  const middleware = toonMiddleware({ tokenizer })
  const messages = [new ToolMessage({ content: JSON.stringify(ROWS), tool_call_id: 'call' })]
  const send = () => middleware.wrapModelCall({ messages }, (next) => next.messages[0].content)
  const first = send()
  tokenizer.mockClear()
  expect(send()).toBe(first)
  expect(tokenizer).not.toHaveBeenCalled()

  messages[0].content = '[cleared]'
  expect(send()).toBe('[cleared]')
})

test('of content blocks, only JSON in text is rewritten', async () => {
  const typed = [{ type: 'faq', id: 1 }]
  expect((await run(() => typed)).seen.content).toEqual(typed)
  expect(shown([{ type: 'text', text: JSON.stringify(ROWS), id: 'b' }, ...typed])).toEqual([
    { type: 'text', text: expect.stringMatching(/^\[8\]/), id: 'b' },
    ...typed,
  ])
})

test('`tools` limits it, and mistakes are named', () => {
  const json = JSON.stringify(ROWS)
  expect(shown(json, { tools: ['other'] })).toBe(json)
  expect(shown(json, { tools: [{ name: 'list' }] })).toMatch(/^\[8\]/)
  expect(() => toonMiddleware({ budget: 5 })).toThrow('Unknown option "budget"')
  expect(() => toonMiddleware({ tools: 'list' })).toThrow('must be a list')
})
