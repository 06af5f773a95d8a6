import { once } from 'node:events'
import { createServer } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import { onTestFinished } from 'vitest'

// No local server checks keys or limits rates, so these answer in their place, for one test.

/** `answer(request)` gives `{ status, body, headers }`. A string body is sent as it is. */
export function mockHttp(answer) {
  return listen(
    createServer(async (request, response) => {
      const { status = 200, body, headers } = await answer(request)
      const isText = typeof body === 'string'
      response.writeHead(status, {
        'content-type': isText ? 'text/plain' : 'application/json',
        ...headers,
      })
      response.end(isText ? body : JSON.stringify(body))
    }),
  )
}

/** Fails every gRPC call with one status. */
export function mockGrpc(code, message) {
  const server = createHttp2Server().on('stream', (stream) => {
    stream.on('error', () => {})
    const headers = {
      ':status': 200,
      'content-type': 'application/grpc',
      'grpc-status': code,
      'grpc-message': encodeURIComponent(message),
    }
    stream.respond(headers, { endStream: true })
  })
  return listen(server)
}

async function listen(server) {
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return { host: '127.0.0.1', port: server.address().port }
}
