import { startChroma } from '../../examples/support/start-chroma.ts'
import { dockerAnswers, IMAGES, startContainer } from './containers.ts'
import { MissingServer, skipOrFail } from './missing.ts'
import { startMilvusLite, startQdrantStandIn } from './python-servers.ts'

export { connectChroma, connectMilvus, connectQdrant } from './clients.ts'

export type Database = 'qdrant' | 'chroma' | 'milvus'

export interface TestServer {
  source: 'url' | 'container' | 'local'
  url: string
  host: string
  port: number
  stop: () => Promise<void>
}

const LOCAL = {
  qdrant: { start: startQdrantStandIn, what: "a stand-in: qdrant-client's local mode over HTTP" },
  chroma: { start: startChroma, what: "Chroma's own server, as a local process" },
  milvus: { start: startMilvusLite, what: 'Milvus Lite, as a local process' },
}

/**
 * A server for one test file, or `undefined` after saying why there is none.
 *
 *     const server = await startServer('qdrant')
 *     afterAll(() => server?.stop())
 *     describe.skipIf(!server)(…)
 *
 * One named by a URL is shared, so give collections names of their own. A test that stops its
 * server asks for `own`, which passes over the URL.
 */
export async function startServer(
  database: Database,
  { own = false } = {},
): Promise<TestServer | undefined> {
  try {
    const { what, ...server } = await pick(database, own)
    process.stderr.write(`${database}: ${what}\n`)
    return server
  } catch (error) {
    return skipOrFail(`the tests that need ${database}`, error)
  }
}

async function pick(database: Database, own: boolean): Promise<TestServer & { what: string }> {
  const variable = `TOONRAG_${database.toUpperCase()}_URL`
  const url = own ? undefined : process.env[variable]
  if (url) {
    const { protocol, hostname: host, port } = URL.canParse(url) ? new URL(url) : ({} as URL)
    if (protocol !== 'http:' || !port) throw new Error(`${variable} must be http://HOST:PORT.`)
    const what = `the server in ${variable}`
    return { source: 'url', what, url, host, port: Number(port), stop: async () => {} }
  }

  const wanted = process.env.TOONRAG_SERVERS
  if (wanted && wanted !== 'container' && wanted !== 'local') {
    throw new Error('TOONRAG_SERVERS must be container or local.')
  }
  if (wanted !== 'local' && (await dockerAnswers())) {
    const what = `a container of ${IMAGES[database]}`
    return { source: 'container', what, ...(await startContainer(database)) }
  }
  if (wanted === 'container') throw new MissingServer('Docker does not answer')
  const { start, what } = LOCAL[database]
  return { source: 'local', what, ...(await start()) }
}
