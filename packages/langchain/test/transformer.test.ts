import { ContextualCompressionRetriever } from '@langchain/classic/retrievers/contextual_compression'
import { DocumentCompressorPipeline } from '@langchain/classic/retrievers/document_compressors'
import { RecursiveCharacterTextSplitter } from '@langchain/classic/text_splitter'
import { Document } from '@langchain/core/documents'
import { FakeTracer } from '@langchain/core/utils/testing'
import { countTokens, createLedger, decode, resolveCitations } from '@toonrag/core'
import { createLedgerHandler, ToonDocumentTransformer } from '@toonrag/langchain'
import { describe, expect, test } from 'vitest'
import {
  DOCUMENTS,
  LONG_DOCUMENT,
  PRIVACY,
  PRIVATE_DOCUMENT,
  PRIVATE_WORDS,
  TestRetriever,
} from './support.ts'

const transform = async (documents, options?, config?) =>
  (await new ToonDocumentTransformer(options).invoke(documents, config))[0]

test('many documents become one table, whose metadata resolves citations', async () => {
  const blocks = await new ToonDocumentTransformer().transformDocuments(DOCUMENTS)
  expect(blocks).toHaveLength(1)
  const [{ pageContent, metadata }] = blocks
  expect(decode(pageContent).hits.map(({ text }) => text)).toEqual(
    DOCUMENTS.map((document) => document.pageContent),
  )
  expect(metadata.report.tokens).toBe(countTokens(pageContent))
  expect(resolveCitations('See [2].', metadata).cited[0].hits[0].id).toBe('shipping')
})

test('no documents give a block that says so', async () => {
  const block = await transform([])
  expect(decode(block.pageContent)).toEqual({ hits: [] })
  expect(block.metadata.refs).toEqual([])
})

test('the metadata is plain JSON and holds nothing that the model may not see', async () => {
  const { metadata } = await transform([PRIVATE_DOCUMENT], PRIVACY)
  const json = JSON.stringify(metadata)
  expect(JSON.parse(json)).toStrictEqual(metadata)
  expect(Object.getOwnPropertyDescriptor(metadata, 'report')).toHaveProperty('value')
  expect(json).not.toMatch(PRIVATE_WORDS)
  expect(metadata.refs[0].hits).toEqual([
    {
      id: '[email]',
      text: 'Write to [email] about refunds.',
      metadata: {
        owner: '[redacted]',
        serial: '1180591620717411303424',
        seen: '1970-01-01T00:00:00.000Z',
      },
    },
  ])
  expect(PRIVATE_DOCUMENT.metadata.secret).toBe('hunter2')
})

test('a dropped document is scrubbed in the report too', async () => {
  const options = { ...PRIVACY, budget: 30, trim: false }
  const { metadata } = await transform([DOCUMENTS[0], PRIVATE_DOCUMENT], options)
  expect(metadata.report.hits[1].outcome).toBe('dropped')
  expect(JSON.stringify(metadata)).not.toMatch(PRIVATE_WORDS)
})

test('refs keep the fields that `fields` hides, and a __proto__ key', async () => {
  const metadata = JSON.parse('{"url":"https://example.com/a","__proto__":{"x":1}}')
  const block = await transform([new Document({ pageContent: 'Hi.', metadata })], { fields: [] })
  expect(block.pageContent).not.toContain('example.com')
  expect(JSON.stringify(block.metadata.refs[0].hits[0].metadata)).toBe(JSON.stringify(metadata))
})

test('invoke is traced, reports, and heeds the signal and a budget for the call', async () => {
  const tracer = new FakeTracer()
  tracer.awaitHandlers = true
  const ledger = createLedger()
  const callbacks = [tracer, createLedgerHandler(ledger)]
  const configurable = { toonrag: { budget: 50 } }
  const block = await transform([LONG_DOCUMENT], {}, { callbacks, configurable })
  expect(countTokens(block.pageContent)).toBeLessThanOrEqual(50)
  expect(tracer.runs.map(({ name }) => name)).toEqual(['ToonDocumentTransformer'])
  expect(ledger.totals()).toMatchObject({ calls: 1, tokens: block.metadata.report.tokens })

  const signal = AbortSignal.abort(new Error('Stopped.'))
  await expect(transform(DOCUMENTS, {}, { signal })).rejects.toThrow('Stopped.')
})

test.each([
  ['alone', (transformer) => transformer],
  [
    'in a pipeline',
    (transformer) => new DocumentCompressorPipeline({ transformers: [transformer] }),
  ],
])('as a compressor %s, it is given the query', async (_, wrap) => {
  const ledger = createLedger()
  const retriever = new ContextualCompressionRetriever({
    baseRetriever: new TestRetriever(() => [LONG_DOCUMENT]),
    baseCompressor: wrap(new ToonDocumentTransformer({ budget: 40 })),
  })
  const callbacks = [createLedgerHandler(ledger)]
  const [block] = await retriever.invoke('How long is the warranty?', { callbacks })
  expect(block.pageContent).toContain('The warranty lasts seven years.')
  expect(countTokens(block.pageContent)).toBeLessThanOrEqual(40)
  expect(ledger.totals().calls).toBe(1)
})

describe('what splitters and stores leave behind', () => {
  test('overlapping chunks of one line are joined by their text, without loc.lines', async () => {
    const splitter = new RecursiveCharacterTextSplitter({ chunkSize: 400, chunkOverlap: 120 })
    const metadata = { source: 'diary.pdf', loc: { pageNumber: 7 } }
    const chunks = await splitter.createDocuments([LONG_DOCUMENT.pageContent], [metadata])
    const { pageContent } = await transform(chunks)
    expect(decode(pageContent).hits.map(({ text }) => text)).toEqual([LONG_DOCUMENT.pageContent])
    expect(pageContent).toContain('pageNumber')
    expect(pageContent).not.toContain('lines')
  })

  test('emoji that a splitter cut in half are repaired', async () => {
    const splitter = new RecursiveCharacterTextSplitter({ chunkSize: 5, chunkOverlap: 0 })
    const block = await transform(await splitter.createDocuments(['😀😁😂🤣']))
    expect(block.pageContent).toContain('\ufffd')
    expect(JSON.stringify(block.metadata)).not.toMatch(/\\ud[89a-f]/)
    expect(block.metadata.report.warnings[0].code).toBe('repaired-text')
  })

  test('empty text is a warning, and an id may be a number', async () => {
    const { metadata } = await transform([new Document({ id: 7, pageContent: '' }), DOCUMENTS[0]])
    expect(metadata.report.warnings).toMatchObject([{ code: 'no-text', hits: [0] }])
    expect(metadata.report.hits[0].id).toBe(7)
  })
})

test('bad input is named', async () => {
  expect(() => new ToonDocumentTransformer({ budjet: 5 })).toThrow('Unknown option "budjet"')
  await expect(transform('text')).rejects.toThrow('an array of documents, not a string')
  await expect(transform([{ text: 'A hit.' }])).rejects.toThrow('documents[0] has no "pageContent"')
  await expect(transform([await transform(DOCUMENTS)])).rejects.toThrow('already a TOON block')
})
