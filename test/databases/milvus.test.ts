import { DataType, FunctionType } from '@zilliz/milvus2-sdk-node'
import { fromMilvus, milvusAdapter } from 'toonrag/milvus'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { freePort } from '../../examples/support/local-server.ts'
import { connectMilvus, startServer } from '../servers/index.ts'
import { contract, temporary } from './contract.ts'
import { createMilvusCollection, field, flatIndex, milvus } from './stores/milvus.ts'
import { failureOf, RECORDS, texts } from './support/helpers.ts'

const server = await startServer('milvus')
afterAll(() => server?.stop())

const vector = [1, 0]

it('survives a Milvus client whose first connection fails', async () => {
  const client = await connectMilvus({ host: '127.0.0.1', port: await freePort() })
  onTestFinished(() => client.closeConnection())
  // Vitest fails the run if the client's `connectPromise` rejects unheard.
  const error = await failureOf(milvusAdapter(client, { collection: 'docs' }).search({ vector }))
  expect(error.code).toBe('unreachable')
})

describe.skipIf(!server)('Milvus', () => {
  contract(milvus, server)

  it('reads the schema for the key, the types and the fields to fetch', async () => {
    const schema = {
      fields: [
        field.key('article_no'),
        field.text('body'),
        field.vector('v'),
        { name: 'page', data_type: DataType.Int64 },
        {
          name: 'owners',
          data_type: DataType.Array,
          element_type: DataType.Int64,
          max_capacity: 2,
        },
        { name: 'price', data_type: DataType.Float },
        { name: 'extra', data_type: DataType.JSON },
        { ...field.text('note'), nullable: true },
      ],
      index_params: [flatIndex('v', 'L2')],
    }
    const big = '9007199254740993'
    const stored = { page: 5, price: 0.1, extra: { tags: ['a'] }, note: null }
    const row = { ...stored, article_no: big, body: 'Hello', v: vector, owners: ['7', big] }
    const { client, name } = await temporary(createMilvusCollection(server, schema, [row]))
    const search = vi.spyOn(client, 'search')
    const adapter = milvusAdapter(client, { collection: name })

    expect(await adapter.search({ vector })).toEqual([
      { id: big, text: 'Hello', distance: 0, metadata: { ...stored, owners: [7, BigInt(big)] } },
    ])
    await adapter.search({ vector, native: { output_fields: ['body', 'v'] } })
    expect(search.mock.calls.map(([request]) => request.output_fields)).toEqual([
      ['article_no', 'body', 'page', 'owners', 'price', 'extra', 'note'],
      ['body', 'article_no'],
    ])
  })

  it("does not let a field named score replace the search's", async () => {
    const schema = {
      fields: [field.key('id'), field.text('text'), field.vector('v'), field.text('score')],
      index_params: [flatIndex('v', 'IP')],
    }
    const row = { id: 1, text: 'Hello', v: [3, 0], score: 'A+' }
    const fixed = await temporary(createMilvusCollection(server, schema, [row]))
    expect(await (await fixed.adapter()).search({ vector })).toMatchObject([
      { score: 3, warnings: [{ code: 'skipped-field' }] },
    ])

    const dynamic = await temporary(
      milvus.create(server, [{ ...RECORDS[0], metadata: { score: 9 } }]),
    )
    for (const native of [{}, { output_fields: ['score'] }]) {
      const hits = await (await dynamic.adapter()).search({ vector, native })
      expect(hits).toMatchObject([{ score: 1, metadata: { score: 9 } }])
    }
  })

  it("reads LangChain JS's layout", async () => {
    const schema = {
      fields: [
        field.key('langchain_primaryid'),
        field.vector('langchain_vector'),
        ...['langchain_text', 'text', 'loc'].map(field.text),
      ],
      index_params: [flatIndex('langchain_vector', 'L2')],
    }
    const row = { langchain_primaryid: 1, langchain_vector: vector, langchain_text: '[1]' }
    const data = [{ ...row, text: 'other', loc: '{"pageNumber":2}' }]
    const { adapter } = await temporary(createMilvusCollection(server, schema, data))
    expect(await (await adapter()).search({ vector })).toEqual([
      { id: '1', text: '[1]', distance: 0, metadata: { text: 'other', loc: { pageNumber: 2 } } },
    ])
  })

  it('throws the failure that the client leaves in `status`', async () => {
    const { client, name, adapter, search } = await temporary(milvus.create(server, RECORDS))
    await client.releaseCollection({ collection_name: name })
    const reply = await search(vector)
    expect(reply.results).toEqual([])
    expect(() => fromMilvus(reply)).toThrow(/load/)
    expect((await failureOf((await adapter()).search({ vector }))).message).toMatch(/load/)
  })

  it("converts `get` and an iterator's batches", async () => {
    const { client, name: collection_name } = await temporary(milvus.create(server, RECORDS))
    expect(texts(fromMilvus(await client.get({ collection_name, ids: [3] })))).toEqual([
      RECORDS[2].text,
    ])
    const found = []
    for await (const batch of await client.queryIterator({ collection_name, batchSize: 3 })) {
      found.push(...fromMilvus(batch))
    }
    expect(texts(found)).toEqual(texts(RECORDS))
  })

  it('describes no index when it is given the metric', async () => {
    const { client, name } = await temporary(milvus.create(server, RECORDS, 'l2'))
    const describeIndex = vi.spyOn(client, 'describeIndex')
    const adapter = milvusAdapter(client, { collection: name, metric: 'L2' })
    expect(await adapter.search({ vector, limit: 1 })).toMatchObject([{ distance: 0 }])
    expect(describeIndex).not.toHaveBeenCalled()
  })

  describe('with a BM25 field beside an L2 one', () => {
    let collection
    let adapter
    beforeAll(async () => {
      const bm25 = { input_field_names: ['text'], output_field_names: ['words'], params: {} }
      const schema = {
        fields: [
          field.key('id'),
          { name: 'words', data_type: DataType.SparseFloatVector },
          field.vector('vector'),
          { ...field.text('text'), enable_analyzer: true },
          field.text('lang'),
        ],
        functions: [{ name: 'bm25', type: FunctionType.BM25, ...bm25 }],
        index_params: [
          flatIndex('vector', 'L2'),
          { field_name: 'words', index_type: 'SPARSE_INVERTED_INDEX', metric_type: 'BM25' },
        ],
      }
      const rows = RECORDS.map(({ metadata, ...record }) => ({ ...record, lang: metadata.lang }))
      collection = await createMilvusCollection(server, schema, rows)
      adapter = await collection.adapter()
    })
    afterAll(() => collection.drop().then(collection.close))

    it('searches the dense field by default, and the BM25 field by text', async () => {
      expect(await adapter.search({ vector, limit: 1 })).toMatchObject([{ id: '1', distance: 0 }])
      const hits = await adapter.search({ query: 'parcels', vectorName: 'words' })
      expect(hits).toMatchObject([{ id: '2', score: expect.any(Number), metadata: { lang: 'en' } }])
      const error = await failureOf(adapter.search({ vector, vectorName: 'words' }))
      expect(error.message).toContain('by `query`')
    })

    it('gives the number of a hybrid search as a score', async () => {
      const data = [
        { anns_field: 'vector', data: vector },
        { anns_field: 'words', data: 'parcels' },
      ]
      const [first] = await adapter.search({ native: { data } })
      expect(first.id).toBe('2')
      expect(first.score).toBeCloseTo(1 / 61 + 1 / 62, 6)
    })

    it('holds every part of a hybrid search to the filter', async () => {
      const data = [
        { anns_field: 'vector', data: vector, expr: 'id == 1 or id == 3' },
        { anns_field: 'words', data: 'parcels retours' },
      ]
      const hits = await adapter.search({ native: { data }, filter: 'lang == "fr"' })
      expect(texts(hits)).toEqual([RECORDS[2].text])
    })

    it("refuses a part's `filter`, which the client would ignore", async () => {
      const data = [{ anns_field: 'vector', data: vector, filter: 'lang == "fr"' }]
      expect((await failureOf(adapter.search({ native: { data } }))).message).toContain('`expr`')
    })

    it('gives every part the values of the filter as well as its own', async () => {
      const data = [
        { anns_field: 'vector', data: vector, expr: 'id > {least}', exprValues: { least: 2 } },
        { anns_field: 'words', data: 'retours' },
      ]
      const native = { data, exprValues: { lang: 'en' } }
      // Milvus Lite has no filter templates, so this looks at the request.
      const { client, name } = collection
      const search = vi.spyOn(client, 'search').mockResolvedValueOnce({ status: {}, results: [] })
      await milvusAdapter(client, { collection: name }).search({ native, filter: 'lang == {lang}' })
      expect(search.mock.calls[0][0].data).toMatchObject([
        { expr: '(lang == {lang}) and (id > {least})', exprValues: { lang: 'en', least: 2 } },
        { exprValues: { lang: 'en' } },
      ])
    })

    it.each([{ expr: 'id > 0' }, { round_decimal: 2 }, { params: { round_decimal: 2 } }])(
      'refuses the native option %j',
      async (native) => {
        expect((await failureOf(adapter.search({ vector, native }))).message).toContain(
          'cannot be set',
        )
      },
    )
  })
})
