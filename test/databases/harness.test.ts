import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { startContainer, dockerAnswers } from '../servers/containers.ts'
import { startServer } from '../servers/index.ts'

vi.mock('../servers/containers.ts', { spy: true })

const said = vi.fn()

beforeEach(() => {
  for (const name of ['QDRANT_URL', 'SERVERS', 'REQUIRE_SERVERS']) vi.stubEnv(`TOONRAG_${name}`, '')
  vi.stubEnv('TOONRAG_PYTHON', 'no-such-python')
  vi.spyOn(process.stderr, 'write').mockImplementation(said.mockClear())
  dockerAnswers.mockResolvedValue(false)
  startContainer.mockResolvedValue({})
})
afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

it('takes a URL before a container, unless the test needs a server of its own', async () => {
  vi.stubEnv('TOONRAG_QDRANT_URL', 'http://127.0.0.1:1')
  dockerAnswers.mockResolvedValue(true)
  expect(await startServer('qdrant')).toMatchObject({ source: 'url', port: 1 })
  expect(await startServer('qdrant', { own: true })).toMatchObject({ source: 'container' })
  expect(said.mock.calls.join()).toMatch(/TOONRAG_QDRANT_URL[^]*container of qdrant\/qdrant/)
})

it('says what it skips and why, with neither Docker nor Python', async () => {
  expect(await startServer('qdrant')).toBeUndefined()
  expect(said.mock.calls.join()).toMatch(/Skipping the tests that need qdrant.*Docker.*Python/)
})

it('fails instead when servers are required', async () => {
  vi.stubEnv('TOONRAG_REQUIRE_SERVERS', '1')
  await expect(startServer('qdrant')).rejects.toThrow(/forbids skipping.*Python/)
  vi.stubEnv('TOONRAG_SERVERS', 'container')
  await expect(startServer('chroma', { own: true })).rejects.toThrow(/Docker does not answer/)
})
