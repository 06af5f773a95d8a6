import { fileURLToPath } from 'node:url'
import { type LocalServer, startLocalServer } from './local-server.ts'

const SERVER = fileURLToPath(new URL('chroma-server.js', import.meta.url))

/** Starts an empty Chroma: the real server, which comes with the `chromadb` package. */
export function startChroma(): Promise<LocalServer> {
  return startLocalServer('Chroma', ({ host, port, folder }) => [
    process.execPath,
    SERVER,
    'run',
    ...['--path', folder, '--host', host, '--port', String(port)],
  ])
}
