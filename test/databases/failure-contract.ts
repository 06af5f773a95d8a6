import { expect, it, onTestFinished } from 'vitest'
import { startServer } from '../servers/index.ts'
import { openGate } from './support/gate.ts'
import { failureOf, RECORDS } from './support/helpers.ts'

const vector = [1, 0]
const KEY = 'made-up-key-0123456789'

/** The part of the contract in which the connection lets a search down. */
export function failureContract(store, server, sharedCollection) {
  /** An adapter that has searched once through a gate. */
  async function behindGate(collection, target, options) {
    const gate = await openGate(target)
    onTestFinished(gate.close)
    const adapter = await collection.adapter(options, gate)
    expect(await adapter.search({ vector, timeout: 30_000 })).toHaveLength(RECORDS.length)
    return { gate, adapter }
  }

  it('says when the key is refused, without repeating it', async () => {
    const { address, clientOptions, reason } = await store.refusing(server, KEY)
    const adapter = await sharedCollection().adapter({}, address, clientOptions)
    const error = await failureOf(adapter.search({ vector }))
    expect(error).toMatchObject({ code: 'unauthorized', cause: expect.anything() })
    expect(error.message).toContain(reason)
    expect(error.stack).not.toContain(KEY)
  })

  it('says when the server is dead', async () => {
    const { gate, adapter } = await behindGate(sharedCollection(), server)
    gate.close()
    for (let attempt = 0; attempt < 2; attempt++) {
      const error = await failureOf(adapter.context({ vector }))
      expect(error).toMatchObject({ code: 'unreachable', cause: expect.any(Error) })
    }
  })

  it('times out on a server that does not answer', async () => {
    const { gate, adapter } = await behindGate(sharedCollection(), server, { timeout: 100 })
    gate.hold()
    expect((await failureOf(adapter.search({ vector }))).code).toBe('timeout')
  })

  it('stops when its signal aborts', async () => {
    const { gate, adapter } = await behindGate(sharedCollection(), server)
    const controller = new AbortController()
    gate.hold().then(() => controller.abort('the user left'))
    const error = await failureOf(adapter.search({ vector, signal: controller.signal }))
    expect(error).toMatchObject({ code: 'aborted', cause: 'the user left' })
  })

  it('fails every search in flight when the server stops', { timeout: 600_000 }, async (test) => {
    const doomed = await startServer(store.database, { own: true })
    if (!doomed) test.skip()
    onTestFinished(doomed.stop)
    const collection = await store.create(doomed, RECORDS)
    onTestFinished(async () => void (await collection.close?.()))
    const { gate, adapter } = await behindGate(collection, doomed)

    const held = gate.hold()
    const searches = Array.from({ length: 5 }, () => failureOf(adapter.search({ vector })))
    await held
    await doomed.stop()
    const codes = (await Promise.all(searches)).map((error) => error.code)
    expect(codes).toEqual(Array(5).fill('unreachable'))
  })
}
