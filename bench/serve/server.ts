import { spawn } from 'node:child_process'
import { once } from 'node:events'

export interface Usage {
  residentMegabytes: number
  cpuSeconds: number
  /** Besides the request that asked. */
  activeRequests: number
  sockets: number
}

export interface Server {
  url: string
  usage: () => Promise<Usage>
  stop: () => Promise<unknown>
}

/** `toonrag serve` with its default limits, on a free port of 127.0.0.1. */
export async function startServer(bin: string): Promise<Server> {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0'], {
    env: { ...process.env, TOONRAG_TOKEN: '' },
    stdio: ['ignore', 'inherit', 'pipe'],
  })
  const closed = once(child, 'close')
  const [said] = await Promise.race([once(child.stderr, 'data'), closed])
  const url = /^Listening on (\S+)/.exec(String(said))?.[1]
  if (!url) throw new Error(`The server did not start: ${said}`)
  child.stderr.pipe(process.stderr)

  return {
    url,
    async usage() {
      const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n')
      const metric = (name: string): number =>
        Number(lines.find((line) => line.startsWith(`${name} `))?.split(' ')[1])
      return {
        residentMegabytes: metric('process_resident_memory_bytes') / 1e6,
        cpuSeconds: metric('process_cpu_seconds_total'),
        activeRequests: metric('toonrag_requests_active') - 1,
        sockets: metric('nodejs_active_handles{type="Socket"}'),
      }
    },
    stop() {
      child.stderr.unpipe().resume()
      child.kill('SIGTERM')
      return closed
    },
  }
}
