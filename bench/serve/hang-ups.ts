import { once } from 'node:events'
import { request } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { verdict } from '../speed/comparison.ts'
import { times } from '../support/random.ts'
import type { Server } from './server.ts'

const ROUNDS = 40
const LINES = times(3000, (id) => `{"id":${id},"level":"info","text":"A line of a log."}\n`).join(
  '',
)

/** Starts conversions and drops each at its first batch. Gives rows for the table. */
export async function hangUp(server: Server, connections: number): Promise<string[][]> {
  async function startAndDrop(): Promise<void> {
    const sending = request(`${server.url}/stream/convert`, { method: 'POST', agent: false })
    sending.on('error', () => {}).write(LINES)
    await once(sending, 'response')
    sending.destroy()
  }
  async function dropMany(): ReturnType<Server['usage']> {
    for (let round = 0; round < ROUNDS; round++) await Promise.all(times(connections, startAndDrop))
    await setTimeout(1500)
    return server.usage()
  }

  const before = await server.usage()
  const first = await dropMany()
  const second = await dropMany()
  const count = ROUNDS * connections
  const left = second.activeRequests + Math.max(0, second.sockets - before.sockets)
  const sizes = [first, second].map(({ residentMegabytes }) => residentMegabytes.toFixed(0))
  return [
    [`Requests and sockets left by ${2 * count} hang-ups`, `${left}`, '0', verdict(left === 0)],
    [`Resident MB after ${count} and ${2 * count} of them`, sizes.join(', ')],
  ]
}
