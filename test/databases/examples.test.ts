import { decode } from 'toonrag'
import { expect, it, onTestFinished } from 'vitest'
import { startServer } from '../servers/index.ts'
import { runScript } from './support/run-script.ts'

it.for(['qdrant', 'chroma', 'milvus'])(
  'runs examples/%s.ts',
  { timeout: 600_000 },
  async (database, test) => {
    // The Chroma example starts its own server.
    const server = database === 'chroma' ? undefined : await startServer(database)
    if (database !== 'chroma' && !server) test.skip()
    onTestFinished(() => server?.stop())

    const { stdout, stderr, code } = await runScript([
      `examples/${database}.ts`,
      ...(server ? [server.url] : []),
    ])
    expect(code, stderr).toBe(0)
    const { hits } = decode(stdout.split('\n\n')[0])
    expect(hits[0].text).toContain('five working days')
    // The seventh passage is French, and the filter keeps it out.
    expect(stdout).toMatch(/Hits +6 given/)
  },
)
