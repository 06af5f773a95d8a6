import { once } from 'node:events'
import { decode as referenceDecode } from '@toon-format/toon'
import { decode } from 'toonrag'
import { afterAll, expect, it } from 'vitest'
import { read, serve } from './support.ts'

const server = await serve(['--max-line-bytes', '200', '--omit', 'password'])
afterAll(server.stop)

/** A conversion whose first batch has come back while its body is still open. */
async function underWay() {
  const { sending, response } = server.open('/stream/convert?batchSize=1')
  sending.write('{"id":1}\n')
  const reply = (await response).setEncoding('utf8')
  let text = ''
  await once(
    reply.on('data', (chunk) => (text += chunk)),
    'data',
  )
  return { sending, reply, received: () => text }
}

it('converts in batches, exactly, and without what the operator hides', async () => {
  const body = '{"id":9007199254740993,"password":"x"}\n{"id":2,"a":1}\n{"id":3}'
  expect(await server.post('/stream/convert?batchSize=2&delimiter=pipe', body)).toMatchObject({
    status: 200,
    headers: { 'content-type': 'text/toon; charset=utf-8' },
    text: 'batch1[2|]{id|a}:\n  9007199254740993|null\n  2|1\nbatch2[1|]{id}:\n  3\n',
  })
  expect(decode((await server.post('/stream/convert', '')).text)).toEqual({ batch1: [] })
})

it('answers while the body is still coming', async () => {
  const { sending, reply, received } = await underWay()
  expect(decode(received())).toEqual({ batch1: [{ id: 1 }] })
  sending.end('{"id":2}\n')
  await once(reply, 'end')
  expect(decode(received())).toEqual({ batch1: [{ id: 1 }], batch2: [{ id: 2 }] })
})

it('gives a status for a failure in the first batch', async () => {
  const { status, json } = await server.post('/stream/convert', '{"id":1}\n{private\n')
  expect([status, json.error]).toMatchObject([400, { code: 'invalid-json', line: 2 }])
  expect((await server.post('/stream/convert?batchsize=2', '')).status).toBe(400)

  const { sending, response } = server.open('/stream/convert')
  sending.write('1'.repeat(201))
  expect((await read(await response)).status).toBe(413)
  sending.destroy()
})

it.each([
  ['invalid-json', '{private\n', 400],
  ['line-too-long', '1'.repeat(201), 413],
])('ends in neither valid HTTP nor valid TOON after a later %s', async (code, line, status) => {
  const { sending, reply, received } = await underWay()
  sending.write(line)
  await expect(once(reply, 'end')).rejects.toThrow('aborted')
  expect(received()).toContain(`error: "INCOMPLETE ${code}: Line 2`)
  for (const read of [decode, referenceDecode]) {
    for (const strict of [true, false]) expect(() => read(received(), { strict })).toThrow()
  }
  await server.shows(
    `toonrag_requests_total{route="/stream/convert",status="${status}"} ${status === 400 ? 3 : 2}`,
  )
})

it('leaves nothing behind of callers that hang up, reading or not', async () => {
  const reading = await underWay()
  const deaf = server.open('/stream/convert')
  const lines = `{"text":"${'word '.repeat(30)}"}\n`.repeat(100_000)
  deaf.sending.write(lines)
  await deaf.response
  await server.shows('toonrag_requests_active 3')
  reading.reply.on('error', () => {})
  for (const { sending } of [reading, deaf]) sending.destroy()
  await server.shows('toonrag_requests_total{route="/stream/convert",status="499"} 2')
  await server.shows('toonrag_requests_active 1')
  expect(server.log()).toBe(`Listening on ${server.url}\n`)
})

it('tells a user of curl that -d joins the lines', async () => {
  const joined = '{"id":1}{"id":2}'
  const { json } = await server.post('/stream/convert', joined, { 'user-agent': 'curl/8.5.0' })
  expect(json.error).toMatchObject({ code: 'invalid-json', line: 1 })
  expect(json.error.message).toContain('--data-binary')
  expect((await server.post('/stream/convert', joined)).text).not.toContain('curl')
})
