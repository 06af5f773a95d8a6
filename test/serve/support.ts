import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client'
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio'
import { expect, vi } from 'vitest'
import { launch, start } from '../../packages/cli/test/support.ts'

/** `toonrag serve` on a free port of 127.0.0.1. */
export async function serve(flags = [], env = {}) {
  const child = start(['serve', '--port', '0', ...flags], { env })
  const exited = once(child, 'close').then(([code]) => code)
  let log = ''
  child.stdout.on('data', (chunk) => (log += chunk))
  const url = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const [, address] = /Listening on (\S+)\n/.exec((log += chunk)) ?? []
      if (address) resolve(address)
    })
    exited.then(() => reject(new Error(log)))
  })

  /** A request whose body is still to be written. Unlike `fetch`, it may set any header. */
  function open(path, options) {
    const sending = request(url + path, { method: 'POST', agent: false, ...options })
    const response = once(sending, 'response').then(([reply]) => reply)
    response.catch(() => {})
    sending.on('error', () => {})
    return { sending, response }
  }

  async function send(method, path, body, headers) {
    const { sending, response } = open(path, { method, headers })
    sending.end(typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body)
    return read(await response)
  }

  return {
    url,
    child,
    exited,
    open,
    log: () => log,
    get: (path, headers) => send('GET', path, undefined, headers),
    post: (path, body, headers) => send('POST', path, body, headers),
    /** Waits for a line among the metrics. */
    shows: (line) =>
      vi.waitFor(async () => expect((await send('GET', '/metrics')).text).toContain(`${line}\n`), {
        timeout: 20_000,
      }),
    stop() {
      child.kill('SIGKILL')
      return exited
    },
  }
}

export async function read(response) {
  const body = await text(response)
  const { statusCode: status, headers } = response
  const json = headers['content-type']?.includes('json') ? JSON.parse(body) : undefined
  return { status, headers, text: body, json }
}

export function overStdio(flags = [], options = {}) {
  return connect(
    new StdioClientTransport({ ...launch(['mcp', ...flags]), stderr: 'pipe' }),
    options,
  )
}

export function overHttp({ url }, { headers, ...options } = {}) {
  const transport = new StreamableHTTPClientTransport(new URL('/mcp', url), {
    requestInit: { headers },
  })
  return connect(transport, options)
}

async function connect(transport, options) {
  const client = new Client({ name: 'test', version: '1.0.0' }, options)
  await client.connect(transport)

  async function textOf(name, input, isError) {
    const result = await client.callTool({ name, arguments: input })
    expect(result.isError ?? false, result.content[0].text).toBe(isError)
    expect(result.content).toHaveLength(1)
    expect(result.structuredContent).toBeUndefined()
    return result.content[0].text
  }

  return {
    client,
    call: (name, input) => textOf(name, input, false),
    refusal: (name, input) => textOf(name, input, true),
    tools: async () => (await client.listTools()).tools,
    close: () => client.close(),
  }
}

/** An embeddings API that outlives one test. `embed(query)` gives the vector. */
export async function embeddings(embed) {
  const server = createServer(async (incoming, outgoing) => {
    const { input } = JSON.parse(await text(incoming))
    outgoing.end(JSON.stringify({ data: [{ embedding: await embed(input) }] }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    flags: ['--embed-url', `http://127.0.0.1:${server.address().port}`, '--embed-model', 'small'],
    stop: () => server.close().closeAllConnections(),
  }
}
