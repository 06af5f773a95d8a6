import { DataType } from '@zilliz/milvus2-sdk-node'
import { fromMilvus, fromMilvusBatch, milvusAdapter } from 'toonrag/milvus'
import { expect } from 'vitest'
import { connectMilvus } from '../../servers/index.ts'
import { uniqueName } from '../support/helpers.ts'
import { mockGrpc } from '../support/mock-servers.ts'

const METRICS = { cosine: 'COSINE', dot: 'IP', l2: 'L2' }
const UNAUTHENTICATED = 16

export const field = {
  key: (name) => ({ name, data_type: DataType.Int64, is_primary_key: true }),
  text: (name) => ({ name, data_type: DataType.VarChar, max_length: 1000 }),
  vector: (name) => ({ name, data_type: DataType.FloatVector, dim: 2 }),
}

export const flatIndex = (field_name, metric_type) => ({
  field_name,
  metric_type,
  index_type: 'FLAT',
})

/** Creates, fills and loads a collection of any schema. */
export async function createMilvusCollection(server, schema, data) {
  const client = await connectMilvus(server)
  const clients = [client]
  const name = uniqueName()
  const address = { collection_name: name }
  const created = await client.createCollection({
    ...address,
    consistency_level: 'Strong',
    ...schema,
  })
  expect(created).toMatchObject({ code: 0 })
  expect((await client.insert({ ...address, data })).status).toMatchObject({ code: 0 })
  await client.loadCollectionSync(address)
  let dropped
  return {
    name,
    client,
    async adapter(options, at = server, clientOptions) {
      const other = await connectMilvus(at, clientOptions)
      clients.push(other)
      return milvusAdapter(other, { collection: name, ...options })
    },
    drop: () => (dropped ??= client.dropCollection(address)),
    close: () => Promise.all(clients.map((open) => open.closeConnection())),
  }
}

export const milvus = {
  database: 'milvus',
  from: fromMilvus,
  fromBatch: fromMilvusBatch,
  values: {
    cosine: { score: [1, 0.8, 0, -0.6] },
    dot: { score: [1, 0.8, 0, -3] },
    l2: { distance: [0, 0.4, 2, 32] },
  },
  frenchOnly: 'lang == "fr"',
  nobody: 'lang == "xx"',
  malformed: 'not an expression',

  async create(server, records, metric = 'cosine') {
    const schema = {
      fields: [field.key('id'), field.text('text'), field.vector('vector')],
      index_params: [flatIndex('vector', METRICS[metric])],
      enable_dynamic_field: true,
    }
    const rows = records.map(({ metadata, ...record }) => ({ ...record, ...metadata }))
    const collection = await createMilvusCollection(server, schema, rows)
    const { client, name: collection_name } = collection
    return {
      ...collection,
      search: (data) => client.search({ collection_name, data }),
      searchBatch: (data) => client.search({ collection_name, data }),
      searchBare: (data) => client.search({ collection_name, data, output_fields: ['id'] }),
      list: () => client.query({ collection_name, filter: 'id > 0' }),
    }
  },

  async refusing(_server, key) {
    const address = await mockGrpc(UNAUTHENTICATED, `bad key ${key}`)
    return { address, clientOptions: { token: key }, reason: 'bad key' }
  },
}
