import { Option } from 'commander'
import { textFieldFlag } from './input.ts'
import { amount, wholeNumber } from './parsers.ts'

export interface EmbedFlags {
  embedUrl?: string
  embedModel?: string
  embedDimensions?: number
}

/** What an operator fixes: the collection, what may be seen of it, and how to embed a query. */
export interface ConnectionFlags extends EmbedFlags {
  qdrant?: string
  chroma?: string
  milvus?: string
  collection?: string
  database?: string
  tenant?: string
  vectorName?: string
  textField?: string
  filter?: string
  threshold?: number
  /** In seconds. */
  timeout?: number
}

export function connectionFlags(): Option[] {
  return [
    new Option('--qdrant <url>', 'a Qdrant server; key from QDRANT_API_KEY').conflicts([
      'chroma',
      'milvus',
    ]),
    new Option('--chroma <url>', 'a Chroma server; key from CHROMA_API_KEY').conflicts('milvus'),
    new Option('--milvus <url>', 'a Milvus server; key from MILVUS_TOKEN'),
    new Option('-c, --collection <name>', 'the collection'),
    new Option('--database <name>', 'the database in Chroma or Milvus').conflicts('qdrant'),
    new Option('--tenant <name>', 'the tenant in Chroma').conflicts(['qdrant', 'milvus']),
    new Option('--vector-name <name>', "which of a record's vectors to search").conflicts('chroma'),
    textFieldFlag(),
    new Option('--filter <filter>', "the database's own filter: JSON, or an expression for Milvus"),
    new Option('--threshold <n>', 'the lowest score or highest distance to keep').argParser(
      amount(),
    ),
    new Option('--timeout <seconds>', 'for a whole search (default: 60)').argParser(amount(0.001)),
    new Option('--embed-url <url>', 'an OpenAI-compatible API; key from TOONRAG_EMBED_KEY'),
    new Option('--embed-model <name>', 'the embedding model that filled the collection'),
    new Option('--embed-dimensions <n>', 'for a model that can shorten its vectors').argParser(
      wholeNumber(1),
    ),
  ]
}
