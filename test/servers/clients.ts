interface Address {
  host: string
  port: number
}

// The clients are imported on demand, since each takes a while to load.

export async function connectQdrant({ host, port }: Address, options = {}) {
  const { QdrantClient } = await import('@qdrant/js-client-rest')
  return new QdrantClient({ url: `http://${host}:${port}`, checkCompatibility: false, ...options })
}

export async function connectChroma({ host, port }: Address, options = {}) {
  const { ChromaClient } = await import('chromadb')
  return new ChromaClient({ host, port, ...options })
}

/** Call `closeConnection()` on the client at the end. */
export async function connectMilvus({ host, port }: Address, options = {}) {
  const { MilvusClient } = await import('@zilliz/milvus2-sdk-node')
  // Under a test runner, the client would log every call.
  const quiet = { logLevel: 'error', telemetry: { enabled: false } }
  return new MilvusClient({ address: `${host}:${port}`, ...quiet, ...options })
}
