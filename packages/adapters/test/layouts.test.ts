import { describe, expect, it } from 'vitest'
import { fromChroma } from '../src/chroma/index.ts'
import { fromMilvus } from '../src/milvus/index.ts'
import { fromQdrant } from '../src/qdrant/index.ts'

const text = 'Refunds take five days.'
const metadata = { page: 3, source: 'refunds.md' }

const qdrant = (payload, options) => fromQdrant([{ id: 'a', payload }], options)[0]
const milvus = (row, options) => fromMilvus({ status: { code: 0 }, data: [row] }, options)[0]
const chroma = (document, fields, options) =>
  fromChroma({ ids: ['a'], documents: [document], metadatas: [fields] }, options)[0]

function llamaIndex(node, beside = metadata) {
  const parent = { document_id: 'None', doc_id: 'None', ref_doc_id: 'None' }
  const content = JSON.stringify({ id_: 'a', metadata, relationships: {}, ...node })
  return { ...beside, ...parent, _node_type: 'TextNode', _node_content: content }
}

describe('each framework gives the same hit', () => {
  const vector = [0.1, 0.2]
  it.each(
    Object.entries({
      'LangChain JS in Qdrant': qdrant({ content: text, metadata }),
      'LangChain JS in Milvus': milvus({
        langchain_primaryid: 'a',
        langchain_text: text,
        langchain_vector: vector,
        ...metadata,
      }),
      'LangChain Python in Qdrant': qdrant({ page_content: text, metadata }),
      'LangChain or Haystack in Chroma': chroma(text, metadata),
      'LangChain Python in Milvus, as columns': milvus({ pk: 'a', text, vector, ...metadata }),
      'LangChain Python in Milvus, as JSON': milvus({ pk: 'a', text, vector, metadata }),
      'Haystack in Milvus': milvus({ id: 'a', text, vector, $meta: metadata }),
      'Haystack in Qdrant': fromQdrant([
        {
          id: 'uuid',
          payload: { id: 'a', content: text, meta: metadata, blob: null, score: null },
        },
      ])[0],
      'LlamaIndex in Qdrant': qdrant(llamaIndex({ text, start_char_idx: null })),
      'LlamaIndex with a text resource': qdrant(llamaIndex({ text_resource: { text } })),
      'LlamaIndex with only its node': qdrant(llamaIndex({ text }, {})),
      'LlamaIndex in Chroma': chroma(text, llamaIndex({ text: '' })),
      'LlamaIndex Python in Milvus': milvus({ id: 'a', text, $meta: llamaIndex({ text: '' }) }),
      'older LlamaIndex in Milvus': milvus({
        id: 'a',
        embedding: vector,
        $meta: llamaIndex({ text }),
      }),
      'LlamaIndex TS in Milvus': milvus({ id: 'a', content: text, metadata: llamaIndex({ text }) }),
      'Mastra in Qdrant': qdrant({ text, ...metadata }),
      'Mastra in Chroma': chroma(null, { text, ...metadata }),
      'Mastra in Chroma, with a document': chroma(text, { text, ...metadata }),
      'a script that repeats the id': qdrant({ id: 'a', chunk_id: 'a', body: text, ...metadata }),
    }),
  )('%s', (_, hit) => {
    expect(hit).toStrictEqual({ id: 'a', text, metadata })
  })
})

describe('LlamaIndex', () => {
  it("gives the user's own values back where the store overwrote them", () => {
    const own = { doc_id: 'HR-7', editor: null }
    expect(chroma(text, llamaIndex({ metadata: own }, { editor: '' })).metadata).toEqual(own)
  })

  it('prefers a value that was updated beside the node', () => {
    expect(qdrant(llamaIndex({ text }, { page: 4 })).metadata.page).toBe(4)
  })

  it('keeps offsets, and sets aside what the node keeps from models', () => {
    const hit = qdrant(llamaIndex({ text, startCharIdx: 0, excludedLlmMetadataKeys: ['source'] }))
    expect(hit.metadata).toEqual({ page: 3, startCharIdx: 0, _excluded: { source: 'refunds.md' } })
  })

  it('leaves a damaged node where it is', () => {
    expect(qdrant({ _node_content: '{"text": "cut' }).metadata).toEqual({
      _node_content: '{"text": "cut',
    })
  })
})

describe("users' own fields", () => {
  it('keeps names that a framework also uses', () => {
    const own = { id: 'SKU-1', doc_id: 'HR-7', source_id: 's', score: 5 }
    expect(qdrant({ text, ...own })).toEqual({ id: 'a', text, metadata: own })
  })

  it("drops Haystack's links between chunks", () => {
    const meta = { split_id: 1, source_id: 'hash', _split_overlap: [{ doc_id: 'hash' }] }
    expect(qdrant({ content: text, meta }).metadata).toEqual({ split_id: 1 })
  })

  it('does not mistake nested metadata for the text', () => {
    const hit = qdrant({ content: text, metadata: { text: 'label' } })
    expect(hit).toMatchObject({ text, metadata: { text: 'label' } })
  })

  it('loses neither of two values with one name', () => {
    const hit = qdrant({ text, lang: 'en', metadata: { lang: 'fr', metadata: 1 } })
    expect(hit.metadata).toEqual({ lang: 'en', metadata: { lang: 'fr', metadata: 1 } })
  })

  it('treats __proto__ as a key, and never changes the reply', () => {
    const json = '{"metadata":{"__proto__":{"admin":true},"body":{"en":"Hi","fr":"Salut"}}}'
    const payload = JSON.parse(json)
    const hit = qdrant(payload, { textField: 'metadata.body.en' })
    expect(JSON.stringify(hit.metadata)).toBe('{"__proto__":{"admin":true},"body":{"fr":"Salut"}}')
    expect(hit.text).toBe('Hi')
    expect(JSON.stringify(payload)).toBe(json)
  })

  it('gives the same key order whatever came in', () => {
    expect(JSON.stringify(chroma(text, { b: 1, a: 2 }))).toBe(
      JSON.stringify(chroma(text, { a: 2, b: 1 })),
    )
  })

  it('drops vectors, but not short lists of numbers', () => {
    const kept = { box: [0.5, 1.5], embedding_model: 'small', ratings: { 2024: 4.5 } }
    const vectors = {
      title_vec: [0.5, 1.5],
      colbert_embedding: [[0.5], [1.5]],
      sparse: { 12: 0.5 },
      bm25: { indices: [12], values: [0.5] },
      bits: Uint8Array.of(1),
      v: Array(64).fill(0.5),
    }
    expect(milvus({ text, ...kept, ...vectors }).metadata).toEqual(kept)
  })

  it('keeps a record that has no text, without complaint', () => {
    expect(qdrant({ name: 'Lamp' })).toEqual({ id: 'a', metadata: { name: 'Lamp' } })
  })
})

describe('textField', () => {
  it('overrides the guess, at the top or in lifted metadata', () => {
    const expected = { id: 'a', text: 'Short', metadata: { content: text } }
    const options = { textField: 'summary' }
    expect(qdrant({ content: text, summary: 'Short' }, options)).toEqual(expected)
    expect(qdrant({ content: text, metadata: { summary: 'Short' } }, options)).toEqual(expected)
  })

  it('flags a name that matches nothing', () => {
    expect(qdrant({ text }, { textField: 'txet' }).warnings).toMatchObject([{ code: 'no-text' }])
  })
})
