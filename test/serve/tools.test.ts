import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { countTokens, pack } from 'toonrag'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launch, toonrag } from '../../packages/cli/test/support.ts'
import { overHttp, overStdio, serve } from './support.ts'

const HITS = [
  { id: 'a', text: 'Refunds take five days. Banks add two more.', metadata: { title: 'Refunds' } },
  { id: 'b', text: 'Parcels ship on weekdays. Returns are free.', metadata: { title: 'Post' } },
]
const NAMES = ['pack', 'encode', 'decode', 'count_tokens']
const newest = { versionNegotiation: { mode: { pin: '2026-07-28' } } }

const server = await serve(['--mask'])
afterAll(server.stop)

describe.each([
  ['stdio', () => overStdio(['--mask'])],
  ['stdio, protocol of 2026', () => overStdio(['--mask'], newest)],
  ['HTTP', () => overHttp(server)],
  ['HTTP, protocol of 2026', () => overHttp(server, newest)],
])('the tools over %s', (_name, connect) => {
  let mcp
  beforeAll(async () => {
    mcp = await connect()
  })
  afterAll(() => mcp.close())

  it('are read-only, and have no search without a collection', async () => {
    const tools = await mcp.tools()
    expect(tools.map(({ name }) => name)).toEqual(NAMES)
    for (const { annotations } of tools) expect(annotations.readOnlyHint).toBe(true)
  })

  it('pack as the library does', async () => {
    const options = { query: 'Are returns free?', budget: 25 }
    expect(await mcp.call('pack', { hits: HITS, ...options })).toBe(pack(HITS, options).text)
    expect(await mcp.call('pack', { hits: ['Ask help@example.com'] })).toContain('Ask [email]')
  })

  it('never round an integer', async () => {
    const json = '[{"n":9007199254740993}]'
    const toon = await mcp.call('encode', { json })
    expect(toon).toBe('[1]{n}:\n  9007199254740993')
    expect(await mcp.call('decode', { toon })).toBe(json)
    expect(await mcp.call('pack', { hits: json })).toContain('9007199254740993')
    expect(await mcp.refusal('pack', { hits: JSON.parse(json) })).toContain('as JSON text')
  })

  it('mask what they convert, and count', async () => {
    expect(await mcp.call('encode', { json: '{"to":"a@example.com"}' })).toBe('to: "[email]"')
    expect(await mcp.call('decode', { toon: 'to: a@example.com' })).toBe('{"to":"[email]"}')
    const { text } = HITS[0]
    expect(await mcp.call('count_tokens', { text })).toBe(String(countTokens(text)))
  })

  it('say what is wrong with an input', async () => {
    expect(await mcp.refusal('encode', { json: '{' })).toContain('The JSON is not valid')
    expect(await mcp.refusal('decode', { toon: 'a[2]: 1' })).toContain('Line 1')
    expect(await mcp.refusal('pack', { hits: HITS, budget: 2 })).toContain(
      'the least that would do',
    )
    expect(await mcp.refusal('pack', { hits: '/etc/hostname' })).toContain('JSON is not valid')
    expect(await mcp.refusal('pack', { hits: { ids: [] } })).toContain('as JSON text')
  })
})

it.each([
  ['stdio', () => new StdioClientTransport(launch(['mcp']))],
  ['HTTP', () => new StreamableHTTPClientTransport(new URL('/mcp', server.url))],
])('serves version 1 of the SDK over %s', async (_name, transport) => {
  const client = new Client({ name: 'test', version: '1.0.0' })
  await client.connect(transport())
  const { content } = await client.callTool({ name: 'pack', arguments: { hits: HITS } })
  expect(content).toEqual([{ type: 'text', text: pack(HITS).text }])
  await client.close()
})

it('writes nothing of its own to stdout, and ends with its input', async () => {
  expect(await toonrag(['mcp'])).toEqual({ code: 0, stdout: '', stderr: '' })
})

it.each([
  [['--chroma', 'http://127.0.0.1:1', '-c', 'docs'], '--embed-url'],
  [['--filter', '{}'], '--collection'],
  [['--budget', '9', '--max-budget', '8'], 'above --max-budget'],
  [['--limit', '9', '--max-limit', '8'], 'above --max-limit'],
])('refuses to start with %j', async (flags, advice) => {
  const stderr = expect.stringContaining(advice)
  expect(await toonrag(['mcp', ...flags])).toEqual({ code: 1, stdout: '', stderr })
})
