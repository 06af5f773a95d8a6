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
  return new MilvusClient({
    address: `${host}:${port}`,
    telemetry: { enabled: false },
    // Under a test runner, the client would log every call.
    logLevel: 'error',
    // A shared pool remembers a port as dead, and a later test may be given the same port.
    channelOptions: { 'grpc.use_local_subchannel_pool': 1 },
    ...options,
  })
}
