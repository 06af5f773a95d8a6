import { EventEmitter, once } from 'node:events'
import { connect, createServer } from 'node:net'

const HOST = '127.0.0.1'

/** A TCP relay in front of a server, which can keep its replies back. */
export async function openGate(server) {
  const events = new EventEmitter()
  const sockets = new Set()
  let isHolding = false

  const relay = createServer((client) => {
    const upstream = connect(server.port, server.host)
    for (const socket of [client, upstream]) {
      sockets.add(socket)
      socket.on('error', () => {})
      socket.on('close', () => [client, upstream].forEach((end) => end.destroy()))
    }
    client.pipe(upstream)
    upstream.on('data', (data) => (isHolding ? events.emit('held') : client.write(data)))
  })
  await once(relay.listen(0, HOST), 'listening')

  return {
    host: HOST,
    port: relay.address().port,
    /** Keeps back all replies from now on, and resolves when there has been one. */
    hold() {
      isHolding = true
      return once(events, 'held')
    },
    /** Leaves a port that nothing listens on. */
    close() {
      relay.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}
