import { expect, it } from 'vitest'

// Every name here is a promise to users. Add one with care, and never take one away.
it.each([
  [
    'toonrag',
    () => import('toonrag'),
    `
    BudgetTooSmallError DEFAULT_DELIMITER DELIMITERS NdjsonError PackError READING_INSTRUCTION
    ToonDecodeError ToonEncodeError ToonSchemaError countTokens createLedger decode decodeFromLines
    decodeStream decodeStreamSync decodeWithSchema encode encodeLines escapeString formatReport fuse
    ndjsonToToon ndjsonToToonBatches pack packAsync rawString resolveCitations scrub toonToJson`,
  ],
  [
    'toonrag/qdrant',
    () => import('toonrag/qdrant'),
    'SearchError fromQdrant fromQdrantBatch qdrantAdapter',
  ],
  [
    'toonrag/chroma',
    () => import('toonrag/chroma'),
    'SearchError chromaAdapter fromChroma fromChromaBatch',
  ],
  [
    'toonrag/milvus',
    () => import('toonrag/milvus'),
    'SearchError fromMilvus fromMilvusBatch milvusAdapter',
  ],
  [
    'toonrag/langchain',
    () => import('toonrag/langchain'),
    `
    ToonDocumentTransformer ToonOutputParser ToonRetriever createLedgerHandler
    createToonRetrieverTool formatDocuments resolveMessageCitations`,
  ],
  ['toonrag/langchain/middleware', () => import('toonrag/langchain/middleware'), 'toonMiddleware'],
])('%s exports just its public names', async (_, load, names) => {
  expect(Object.keys(await load()).sort()).toEqual(names.trim().split(/\s+/))
})
