import { pack } from 'toonrag'
import { afterAll, expect, it } from 'vitest'
import { reply, replyPath, toonrag } from '../../packages/cli/test/support.ts'
import { read, serve } from './support.ts'

const HITS = [
  {
    id: 'a',
    score: 0.9,
    text: 'Refunds take five days. Ask help@example.com.',
    metadata: { n: 1 },
  },
  { id: 'b', score: 0.5, text: 'Parcels ship on weekdays. Returns are free.', metadata: { n: 2 } },
]
const LIMIT = 100_000

const server = await serve(['--max-body-bytes', `${LIMIT}`])
afterAll(server.stop)

it('answers as the library does, and counts the tokens', async () => {
  const options = { query: 'Are returns free?', budget: 30, firstRef: 4 }
  const { text, tokens, refs, report } = pack(HITS, options)
  const { json } = await server.post('/pack', { hits: HITS, ...options, model: null })
  expect(json).toEqual({ text, tokens, refs, report })
  await server.shows(`toonrag_tokens_in_total{route="/pack"} ${report.baselines.json}`)
  await server.shows(`toonrag_tokens_out_total{route="/pack"} ${tokens}`)
  await server.shows('toonrag_requests_total{route="/pack",status="200"} 1')
  await server.shows('toonrag_request_duration_seconds_count{route="/pack"} 1')

  const lean = await server.post('/pack', { hits: HITS, ...options, include: [] })
  expect(lean.json).toEqual({ text, tokens })
  await server.shows(`toonrag_tokens_in_total{route="/pack"} ${2 * report.baselines.json}`)
})

it("takes a database's reply, as the command does", async () => {
  const { stdout } = await toonrag(['pack', replyPath, '--json'])
  expect((await server.post('/pack', { hits: reply })).json).toEqual(JSON.parse(stdout))
})

it('masks the whole reply when asked to', async () => {
  const { text } = await server.post('/pack', { hits: HITS, mask: true })
  expect(text).toContain('[email]')
  expect(text).not.toContain('@example')
})

it('keeps every digit, and any key', async () => {
  const hit = '{"id":9007199254740993,"text":"x","metadata":{"__proto__":-9007199254740995}}'
  const { text, json } = await server.post('/pack', `{"hits":[${hit}],"show":["id"]}`)
  expect(text).toContain(hit)
  expect(json.text).toContain('9007199254740993')
})

it('gives the least budget that would do', async () => {
  const { status, json } = await server.post('/pack', { hits: HITS, budget: 1 })
  expect([status, json.error.code]).toEqual([422, 'budget-too-small'])
  expect((await server.post('/pack', { hits: HITS, budget: json.error.minimum })).status).toBe(200)
})

it.each([
  ['', 400, 'JSON is not valid'],
  ['{"hits": [private', 400, 'JSON is not valid'],
  ['['.repeat(LIMIT), 400, 'nested too deeply'],
  [Buffer.from([0x7b, 0xff]), 400, 'not UTF-8'],
  ['[]', 400, 'expected object'],
  [{}, 400, '"hits"'],
  [{ hits: [1] }, 400, 'Item 1'],
  [{ hits: { private: 1 } }, 400, 'one search'],
  [{ hits: { status: { error: 'private' } } }, 400, 'Qdrant'],
  [{ hits: [], budget: '5' }, 400, '"budget"'],
  [{ hits: [], maks: true }, 400, 'maks'],
  [{ hits: [], model: 'gpt-4', encoding: 'o200k_base' }, 400, 'only one'],
  [{ hits: Array(10_001).fill('x') }, 413, '10,000 hits'],
])('refuses bad body %# with its cause', async (body, status, cause) => {
  const { json, ...response } = await server.post('/pack', body)
  expect([response.status, json.error.message]).toEqual([status, expect.stringContaining(cause)])
})

it.each(['/pack', '/mcp'])('refuses a large body at %s before it has all come', async (path) => {
  const declared = server.open(path, { headers: { 'content-length': LIMIT + 1 } })
  declared.sending.write('{')
  const undeclared = server.open(path)
  undeclared.sending.write(' '.repeat(LIMIT + 1))
  for (const { sending, response } of [declared, undeclared]) {
    const { status, json } = await read(await response)
    expect([status, json.error.limit]).toEqual([413, LIMIT])
    sending.destroy()
  }
})

it('names a wrong route, method or coding', async () => {
  expect((await server.get('/private')).status).toBe(404)
  expect(await server.get('/mcp')).toMatchObject({ status: 405, headers: { allow: 'POST' } })
  expect((await server.post('/search', { query: 'private' })).json.error.code).toBe('no-collection')
  expect((await server.post('/pack', '{}', { 'content-encoding': 'gzip' })).status).toBe(415)
})

it('lets go of a caller that hangs up, and has logged and labelled nothing of any', async () => {
  const { sending } = server.open('/pack')
  sending.write('{"hits": ["private')
  await server.shows('toonrag_requests_active 2')
  sending.destroy()
  await server.shows('toonrag_requests_total{route="/pack",status="499"} 1')
  await server.shows('toonrag_requests_active 1')
  expect((await server.get('/metrics')).text).not.toContain('private')
  expect(server.log()).toBe(`Listening on ${server.url}\n`)
})
