import { type LocalServer, startLocalServer } from '../../examples/support/local-server.ts'
import { sharedPath } from '../support/shared.ts'
import { MissingServer } from './missing.ts'
import { pythonEnvironment, pythonFile } from './python-environment.ts'

export async function startMilvusLite(): Promise<LocalServer> {
  const python = await pythonWithoutDocker()
  return startLocalServer('Milvus Lite', ({ host, port, folder }) => [
    ...[python, '-m', 'milvus_lite', 'server'],
    ...['--data-dir', folder, '--host', host, '--port', String(port)],
  ])
}

export async function startQdrantStandIn(): Promise<LocalServer> {
  const python = await pythonWithoutDocker()
  const schema = sharedPath('qdrant/openapi.json')
  return startLocalServer('The Qdrant stand-in', ({ host, port }) => [
    ...[python, pythonFile('qdrant_stand_in.py'), '--host', host, '--port', String(port)],
    ...(schema ? ['--schema', schema] : []),
  ])
}

function pythonWithoutDocker(): Promise<string> {
  return pythonEnvironment().catch((error) => {
    if (!(error instanceof MissingServer)) throw error
    throw new MissingServer(`there is no URL and no Docker, and ${error.message}`, { cause: error })
  })
}
