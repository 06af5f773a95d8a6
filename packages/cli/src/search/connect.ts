import { type ChromaAdapter, chromaAdapter } from '@toonrag/adapters/chroma'
import { milvusAdapter } from '@toonrag/adapters/milvus'
import {
  type AdapterOptions,
  type QdrantAdapter,
  qdrantAdapter,
  type SearchOptions,
} from '@toonrag/adapters/qdrant'
import type { Hit } from '@toonrag/core'
import type { Collection } from 'chromadb'
import { CliError } from '../errors.ts'
import type { ConnectionFlags } from '../flags/connection.ts'
import { readJson } from '../formats/json.ts'
import { isRecord, mapLeaves } from '../values.ts'
import { createEmbedder } from './embed.ts'
import { loadClient } from './load-client.ts'
import { parseUrl, portOf } from './url.ts'

export type Search = Pick<SearchOptions, 'vector' | 'query' | 'limit' | 'signal'>

/** One collection. The filter and the threshold of its flags hold for every search. */
export interface Connection {
  search: (search: Search) => Promise<Hit[]>
  /** Whether the database answers, and has the collection. */
  isUp: () => Promise<boolean>
  close: () => Promise<void>
}

interface Driver {
  search: (search: Search & Pick<SearchOptions, 'threshold'>) => Promise<Hit[]>
  /** Rejects, or gives something false, unless the collection is there. */
  find: () => Promise<unknown>
  close?: () => Promise<unknown>
}

type Flags = ConnectionFlags & { collection: string }
type Open = (url: URL, flags: Flags, options: AdapterOptions) => Promise<Driver>
type FilterOf<Adapter extends QdrantAdapter | ChromaAdapter> = Parameters<
  Adapter['search']
>[0]['filter']

const DRIVERS = { qdrant: openQdrant, chroma: openChroma, milvus: openMilvus } satisfies Record<
  string,
  Open
>

export async function connect(flags: ConnectionFlags): Promise<Connection> {
  const { collection, textField, threshold, timeout } = flags
  const database = (['qdrant', 'chroma', 'milvus'] as const).find(
    (name) => flags[name] !== undefined,
  )
  if (!database || !collection) {
    throw new CliError('Give --qdrant, --chroma or --milvus with a URL, and --collection.')
  }
  const url = parseUrl(`--${database}`, flags[database]!)
  if (database !== 'qdrant' && url.pathname !== '/') {
    throw new CliError(`--${database} takes a URL without a path.`)
  }
  const options = { textField, embed: createEmbedder(flags), timeout: timeout && timeout * 1000 }
  const driver = await DRIVERS[database](url, { ...flags, collection }, options)
  return {
    search: ({ vector, query, limit, signal }) =>
      driver.search({ vector, query, limit, signal, threshold }),
    isUp: () => driver.find().then(Boolean, () => false),
    async close() {
      // The hits or the error of a search matter more than a failure to hang up.
      await driver.close?.().catch(() => {})
    },
  }
}

async function openQdrant(url: URL, flags: Flags, options: AdapterOptions): Promise<Driver> {
  const { collection, vectorName } = flags
  const filter = jsonFilter(flags) as FilterOf<QdrantAdapter>
  const { QdrantClient } =
    await loadClient<typeof import('@qdrant/js-client-rest')>('@qdrant/js-client-rest')
  const client = new QdrantClient({
    url: url.origin,
    port: portOf(url),
    prefix: url.pathname.replace(/\/$/, '') || undefined,
    apiKey: secret('QDRANT_API_KEY'),
    checkCompatibility: false,
  })
  const adapter = qdrantAdapter(client, { ...options, collection, vectorName })
  return {
    search: (search) => adapter.search({ ...search, filter }),
    // A key may allow nothing but `query`.
    find: () => client.query(collection, { limit: 1 }),
  }
}

async function openChroma(url: URL, flags: Flags, options: AdapterOptions): Promise<Driver> {
  const { collection: name, tenant, database } = flags
  const filter = jsonFilter(flags) as FilterOf<ChromaAdapter>
  const { ChromaClient } = await loadClient<typeof import('chromadb')>('chromadb')
  const key = secret('CHROMA_API_KEY')
  const client = new ChromaClient({
    host: url.hostname,
    port: portOf(url),
    ssl: url.protocol === 'https:',
    tenant,
    database,
    headers: key ? { 'x-chroma-token': key } : undefined,
  })
  // Given an embedder, the client does not look for the package that the collection names.
  const embeddingFunction = {
    generate: () => Promise.reject(new Error('Searches bring a vector.')),
  }
  const find = (): Promise<Collection> => client.getCollection({ name, embeddingFunction })
  // Opened within each search, whose deadline and errors then cover it, and never out of date.
  const query: Collection['query'] = async (request) => (await find()).query(request)
  const adapter = chromaAdapter({ name, query }, options)
  return { search: (search) => adapter.search({ ...search, filter }), find }
}

async function openMilvus(url: URL, flags: Flags, options: AdapterOptions): Promise<Driver> {
  const { collection, database, vectorName, filter } = flags
  const { MilvusClient } = await loadClient<typeof import('@zilliz/milvus2-sdk-node')>(
    '@zilliz/milvus2-sdk-node',
  )
  const client = new MilvusClient({
    address: `${url.hostname}:${portOf(url)}`,
    ssl: url.protocol === 'https:',
    token: secret('MILVUS_TOKEN'),
    database,
    timeout: options.timeout,
    telemetry: { enabled: false },
    // Its log goes to stdout, where it would mix with the block.
    logLevel: 'silent',
  })
  const adapter = milvusAdapter(client, { ...options, collection, vectorName })
  return {
    search: (search) => adapter.search({ ...search, filter }),
    find: async () => (await client.hasCollection({ collection_name: collection })).value,
    close: () => client.closeConnection(),
  }
}

function secret(variable: string): string | undefined {
  return process.env[variable]?.trim() || undefined
}

function jsonFilter({ filter }: Flags): unknown {
  if (filter === undefined) return undefined
  const value = readJson(filter, { name: '--filter' })
  if (!isRecord(value)) throw new CliError('--filter takes a JSON object for this database.')
  return mapLeaves(value, (leaf) => {
    if (typeof leaf !== 'bigint') return leaf
    throw new CliError(`--filter holds ${leaf}, which the client would round to another integer.`)
  })
}
