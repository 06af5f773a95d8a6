import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp } from 'node:fs/promises'
import { type AddressInfo, connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'

export interface LocalServer {
  url: string
  host: string
  port: number
  /** Ends the server and deletes its data. That also happens when this process ends, however it does. */
  stop: () => Promise<void>
}

interface Place {
  host: string
  port: number
  folder: string
}

const HOST = '127.0.0.1'
const START_TIMEOUT = 120_000
const ATTEMPTS = 3
const SUPERVISOR = fileURLToPath(new URL('supervisor.js', import.meta.url))

/** Runs a server on a free loopback port with a temporary folder, and waits until it listens. */
export async function startLocalServer(
  name: string,
  command: (place: Place) => string[],
): Promise<LocalServer> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await startOnce(name, command)
    } catch (error) {
      // Another process can take the port between our finding it free and the server binding it.
      const lostPort = /already in use|not available|failed to bind/i.test(String(error))
      if (!lostPort || attempt === ATTEMPTS) throw error
    }
  }
}

/** A loopback port that was free a moment ago. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST)
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

async function startOnce(name: string, command: (place: Place) => string[]): Promise<LocalServer> {
  const port = await freePort()
  const folder = await mkdtemp(join(tmpdir(), 'toonrag-server-'))
  const args = [SUPERVISOR, folder, ...command({ host: HOST, port, folder })]
  // Detached, so that whatever ends this process leaves the supervisor time to clean up.
  const supervisor = spawn(process.execPath, args, {
    detached: true,
    windowsHide: true,
    env: { ...process.env, ANONYMIZED_TELEMETRY: 'False' },
  })
  let output = ''
  supervisor.stderr.on('data', (data) => (output += data))
  let isRunning = true
  const closed = once(supervisor, 'close').finally(() => (isRunning = false))
  const stop = async (): Promise<void> => {
    supervisor.stdin.destroy()
    await closed
  }

  const deadline = Date.now() + START_TIMEOUT
  while (isRunning && Date.now() < deadline) {
    if (await isListening(port)) return { url: `http://${HOST}:${port}`, host: HOST, port, stop }
    await sleep(50)
  }
  await stop()
  throw new Error(`${name} did not start.\n${output.trim()}`)
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, HOST)
  try {
    await once(socket, 'connect')
    return true
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
