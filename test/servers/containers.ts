import type { LocalServer } from '../../examples/support/local-server.ts'

export const IMAGES = {
  qdrant: 'qdrant/qdrant:v1.18.3',
  chroma: 'chromadb/chroma:1.5.9',
  milvus: 'milvusdb/milvus:v2.6.11',
}

const PORTS = {
  qdrant: { port: 6333, healthPort: 6333, healthPath: '/readyz' },
  chroma: { port: 8000, healthPort: 8000, healthPath: '/api/v2/heartbeat' },
  milvus: { port: 19530, healthPort: 9091, healthPath: '/healthz' },
}

const ETCD_CONFIG_PATH = '/milvus/configs/embedEtcd.yaml'
const ETCD_CONFIG = `listen-client-urls: http://127.0.0.1:2379
advertise-client-urls: http://127.0.0.1:2379
`

const ENVIRONMENTS = {
  qdrant: { QDRANT__TELEMETRY_DISABLED: 'true' },
  chroma: { ANONYMIZED_TELEMETRY: 'False' },
  milvus: {
    DEPLOY_MODE: 'STANDALONE',
    COMMON_STORAGETYPE: 'local',
    ETCD_USE_EMBED: 'true',
    ETCD_DATA_DIR: '/var/lib/milvus/etcd',
    ETCD_CONFIG_PATH,
  },
}

export async function dockerAnswers(): Promise<boolean> {
  const { getContainerRuntimeClient } = await import('testcontainers')
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  )
}

export async function startContainer(database: keyof typeof IMAGES): Promise<LocalServer> {
  const { GenericContainer, Wait } = await import('testcontainers')
  const { port: inner, healthPort, healthPath } = PORTS[database]
  const definition = new GenericContainer(IMAGES[database])
    .withExposedPorts(...new Set([inner, healthPort]))
    .withEnvironment(ENVIRONMENTS[database])
    .withWaitStrategy(Wait.forHttp(healthPath, healthPort))
    .withStartupTimeout(240_000)
  if (database === 'milvus') {
    definition
      .withCommand(['milvus', 'run', 'standalone'])
      .withCopyContentToContainer([{ content: ETCD_CONFIG, target: ETCD_CONFIG_PATH }])
  }
  const container = await definition.start()
  const host = container.getHost()
  const port = container.getMappedPort(inner)
  let stopped
  const stop = async () => void (await (stopped ??= container.stop()))
  return { url: `http://${host}:${port}`, host, port, stop }
}
