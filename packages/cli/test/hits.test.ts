import { describe, expect, it } from 'vitest'
import { recogniseHits } from '../src/hits/recognise.ts'

const content = { text: 'Five days.', metadata: { page: 2 } }
const point = { id: 1, version: 0, score: 0.5, payload: { content: 'Five days.', page: 2 } }
const row = { id: 1, text: 'Five days.', page: 2 }
const document = { pageContent: 'Five days.', metadata: { page: 2 } }
const columns = { ids: [['a']], documents: [['Five days.']], metadatas: [[{ page: 2 }]] }

describe('recogniseHits', () => {
  it.each([
    ['qdrant', { result: { points: [point] }, status: 'ok' }, { id: 1, score: 0.5 }],
    ['qdrant', { groups: [{ id: 'g', hits: [point] }] }, { id: 1, score: 0.5 }],
    ['qdrant', [point], { id: 1, score: 0.5 }],
    ['qdrant', [{ points: [point] }], { id: 1, score: 0.5 }],
    ['chroma', { ...columns, distances: [[0.5]] }, { id: 'a', distance: 0.5 }],
    ['milvus', { code: 0, data: [{ ...row, distance: 0.5 }] }, { id: 1, score: 0.5 }],
    [
      'milvus',
      { status: { error_code: 'Success', code: 0 }, results: [{ ...row, score: 0.5 }] },
      { id: 1, score: 0.5 },
    ],
    ['langchain', [document], {}],
    ['langchain', document, {}],
    ['langchain', [[document, 0.5]], { score: 0.5 }],
    ['langchain', [{ lc: 1, type: 'constructor', id: ['Document'], kwargs: document }], {}],
    [
      'langchain',
      {
        context: [
          { id: null, page_content: 'Five days.', metadata: { page: 2 }, type: 'Document' },
        ],
      },
      {},
    ],
    ['records', [{ ...row, embedding: [0.1, 0.2] }], { id: 1 }],
    [
      'records',
      { hits: [{ ...content, id: 9007199254740993n, distance: 3 }] },
      { id: 9007199254740993n, distance: 3 },
    ],
    [
      'records',
      [[{ id: 1, distance: 3, entity: { text: 'Five days.', page: 2 } }]],
      { id: 1, distance: 3 },
    ],
  ])('reads %s, case %#', (source, value, labels) => {
    expect(recogniseHits(value)).toEqual({ source, hits: [{ ...content, ...labels }] })
  })

  it('takes the text from a named field', () => {
    expect(
      recogniseHits([{ answer: 'Five days.', page: 2 }], { textField: 'answer' }).hits,
    ).toEqual([content])
  })

  it('keeps a record whose own field is called payload', () => {
    const { hits } = recogniseHits([{ id: 1, text: 'a', payload: { size: 2 } }])
    expect(hits).toEqual([{ id: 1, text: 'a', metadata: { payload: { size: 2 } } }])
  })

  it('asks which search of a batch is meant', () => {
    const batch = { ids: [['a'], ['b']], documents: [['first'], ['second']] }
    expect(() => recogniseHits(batch)).toThrow(/--pick, from 1 to 2/)
    expect(recogniseHits(batch, { pick: 2 }).hits).toEqual([{ id: 'b', text: 'second' }])
  })

  it.each([
    [{ status: { error: 'Not found: Collection `docs` does not exist' } }, /Qdrant/],
    [{ error: 'NotFoundError', message: 'Collection does not exist' }, /Chroma/],
    [{ code: 100, message: 'collection not found' }, /Milvus/],
    [{ error: { message: 'Bad gateway' } }, /--path/],
    [{ reply: { found: [row] } }, /--path/],
    [{ found: [row] }, /--path/],
    [[1], /Item 1/],
  ])('never takes %j for a result', (value, message) => {
    expect(() => recogniseHits(value)).toThrow(message)
  })
})
