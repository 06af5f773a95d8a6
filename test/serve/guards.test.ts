import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { run } from '../../packages/cli/src/commands/serve.ts'
import { listen } from '../../packages/cli/src/serve/listen.ts'
import { toonrag } from '../../packages/cli/test/support.ts'
import { mockHttp } from '../databases/support/mock-servers.ts'
import { overHttp, read, serve } from './support.ts'

// Should the guard ever fail, the test still binds nothing.
vi.mock('../../packages/cli/src/serve/listen.ts')

const TOKEN = 'a-long-secret'
const bearer = { authorization: `Bearer ${TOKEN}` }

async function serveForTest(...given) {
  const server = await serve(...given)
  onTestFinished(server.stop)
  return server
}

it.each(['0.0.0.0', '::', '', '192.0.2.1', '127.0.0.1.example.com'])(
  'refuses --host %j without a token, before it binds',
  async (host) => {
    vi.stubEnv('TOONRAG_TOKEN', ' ')
    await expect(run({ host, port: 0 })).rejects.toThrow('set TOONRAG_TOKEN')
    expect(listen).not.toHaveBeenCalled()
  },
)

describe('with a token', async () => {
  const flags = ['--allow-host', 'RAG.example.com', '--allow-origin', 'https://app.example.com/']
  const server = await serve(flags, { TOONRAG_TOKEN: TOKEN })
  afterAll(server.stop)
  const statusWith = async (headers) =>
    (await server.post('/pack', { hits: [] }, { ...bearer, ...headers })).status

  it('leaves only the probes open', async () => {
    for (const path of ['/health', '/ready']) {
      expect((await server.get(path, { host: 'any.example.com' })).status).toBe(200)
    }
    const refusal = { status: 401, headers: { 'www-authenticate': 'Bearer' } }
    for (const path of ['/pack', '/search', '/stream/convert', '/mcp', '/health', '/other']) {
      expect(await server.post(path, '{}')).toMatchObject(refusal)
    }
    expect(await server.get('/metrics')).toMatchObject(refusal)
    expect((await server.get('/metrics', bearer)).status).toBe(200)
  })

  it('takes the token and nothing like it', async () => {
    for (const authorization of [TOKEN, 'Bearer ', `Bearer ${TOKEN}x`, 'Bearer a-long-secreT']) {
      expect(await statusWith({ authorization })).toBe(401)
    }
    expect(await statusWith({ authorization: `bearer ${TOKEN}` })).toBe(200)
    const mcp = await overHttp(server, { headers: bearer })
    expect(await mcp.call('count_tokens', { text: 'one' })).toBe('1')
    await mcp.close()
    expect(server.log()).not.toContain('secre')
  })

  it.each([
    [{ host: 'localhost:9' }, 200],
    [{ host: '[::1]:9' }, 200],
    [{ host: 'rag.example.com' }, 200],
    [{ host: 'other.example.com' }, 403],
    [{ host: 'localhost.example.com' }, 403],
    [{ host: 'other.example.com', 'x-forwarded-host': 'localhost' }, 403],
    [{ origin: 'http://localhost:6274' }, 200],
    [{ origin: 'https://app.example.com' }, 200],
    [{ origin: 'http://app.example.com' }, 403],
    [{ origin: 'null' }, 403],
  ])('answers the headers %j with %i', async (headers, status) => {
    expect(await statusWith(headers)).toBe(status)
  })

  it('lets an allowed page ask first, and read each kind of reply', async () => {
    const origin = 'https://app.example.com'
    const { sending, response } = server.open('/pack', { method: 'OPTIONS', headers: { origin } })
    sending.end()
    const replies = [
      await read(await response),
      await server.post('/pack', { hits: [] }, { ...bearer, origin }),
      await server.post('/stream/convert', '1', { ...bearer, origin }),
      await server.post('/pack', '', { origin }),
    ]
    expect(replies.map(({ status }) => status)).toEqual([204, 200, 200, 401])
    for (const { headers } of replies) expect(headers['access-control-allow-origin']).toBe(origin)
    await server.get('/health')
    expect(server.log()).toBe(`Listening on ${server.url}\n`)
  })

  it('says when its port is taken', async () => {
    const { code, stderr } = await toonrag(['serve', '--port', new URL(server.url).port])
    expect([code, stderr]).toEqual([1, expect.stringContaining('EADDRINUSE')])
  })
})

it('limits the rate, but not of probes, and counts strangers apart', async () => {
  const server = await serveForTest(['--rate-limit', '1'], { TOONRAG_TOKEN: TOKEN })
  const burst = (...request) =>
    Promise.all(Array.from({ length: 20 }, () => server.get(...request)))
  expect((await burst('/metrics')).map(({ status }) => status)).toContain(429)
  expect((await server.get('/metrics', bearer)).status).toBe(200)
  const refused = (await burst('/metrics', bearer)).find(({ status }) => status === 429)
  expect(refused.headers['retry-after']).toBe('1')
  for (const { status } of await burst('/health')) expect(status).toBe(200)
  await expect
    .poll(async () => (await server.get('/metrics', bearer)).status, { timeout: 20_000 })
    .toBe(200)
})

it('stops work that takes too long, and goes on serving', async () => {
  const server = await serveForTest(['--max-work-seconds', '0.001'])
  const hits = ['Refunds take five days. '.repeat(50_000)]
  const { status, json } = await server.post('/pack', { hits, budget: 500, query: 'days' })
  expect([status, json.error.code]).toEqual([413, 'too-much-work'])
  const mcp = await overHttp(server)
  expect(await mcp.refusal('pack', { hits })).toContain('--max-work-seconds')
  await mcp.close()
  expect((await server.post('/stream/convert', '1')).status).toBe(200)
})

it("passes a database's words to neither the caller nor the log", async () => {
  const body = { status: { error: 'Bad filter on tenant-private' } }
  const { host, port } = await mockHttp(() => ({ status: 400, body }))
  const server = await serveForTest(['--qdrant', `http://${host}:${port}`, '-c', 'docs'])
  const { status, text } = await server.post('/search', { vector: [1] })
  expect(status).toBe(502)
  await expect.poll(server.log).toContain('invalid-request')
  expect(text + server.log()).not.toContain('private')
})

describe('SIGTERM', () => {
  async function signalledDuringRequest(flags) {
    const server = await serveForTest(flags)
    const { sending, response } = server.open('/pack', { headers: { connection: 'keep-alive' } })
    sending.write('{"hits": ["Refunds take')
    await server.shows('toonrag_requests_active 2')
    server.child.kill('SIGTERM')
    await expect.poll(server.log, { timeout: 20_000 }).toContain('Finishing')
    return { server, sending, response }
  }

  it('finishes the requests under way, and takes no more', async () => {
    const { server, sending, response } = await signalledDuringRequest()
    await expect(server.get('/ready')).rejects.toThrow(/ECONNREFUSED|ECONNRESET|hang up/)
    sending.end(' five days."]}')
    const { json, headers } = await read(await response)
    expect(json.text).toContain('Refunds take five days.')
    expect(headers.connection).toBe('close')
    expect(await server.exited).toBe(0)
  })

  it('gives up on them after --grace', async () => {
    const { server, response } = await signalledDuringRequest(['--grace', '1'])
    expect(await server.exited).toBe(1)
    await expect(response).rejects.toThrow()
    expect(server.log()).toContain('cut off after --grace: 1')
  })
})
