import type { DocumentInterface } from '@langchain/core/documents'
import type { RunnableConfig } from '@langchain/core/runnables'
import { pack, type PackOptions } from '@toonrag/core'
import { type BlockDocument, isBlockDocument } from './block.ts'
import { callOptionsOf, checkPackOptions, invalidOption } from './options.ts'
import { emitReport } from './report-event.ts'
import { toHits } from './to-hits.ts'
import { namesIn } from './values.ts'

type Formatter = (documents: DocumentInterface[], config?: RunnableConfig) => string

/**
 * A formatter with `pack`'s options, for a retriever that does not pack.
 *
 * @example
 * store.asRetriever().pipe(formatDocuments({ budget: 800 }))
 */
export function formatDocuments(options: PackOptions): Formatter
/**
 * Documents to the block's string. A block from a `ToonRetriever` passes through as it is.
 *
 * @example
 * retriever.pipe(formatDocuments)
 */
export function formatDocuments(documents: DocumentInterface[], config?: RunnableConfig): string
export function formatDocuments(
  input: PackOptions | DocumentInterface[],
  config?: RunnableConfig,
): Formatter | string {
  // A chain always passes a config, so whatever comes with one was meant as documents.
  if (Array.isArray(input) || config) return format(input as DocumentInterface[], {}, config)
  checkPackOptions(input)
  const options = { ...input }
  return (documents, config) => format(documents, options, config)
}

function format(
  documents: DocumentInterface[],
  options: PackOptions,
  config?: RunnableConfig,
): string {
  // Every config that LangChain passes on has this key. A budget must not pass for one, unheeded.
  if (config && !('recursionLimit' in config)) {
    throw invalidOption('Give the options first: formatDocuments(options)(documents).')
  }
  const forCall = callOptionsOf(config ?? {})
  if (documents?.length === 1 && isBlockDocument(documents[0])) {
    return unwrap(documents[0] as BlockDocument, options, forCall.budget)
  }
  const packed = pack(toHits(documents), { ...options, ...forCall })
  // The handlers are called at once, and LangChain logs any that fails.
  if (config) emitReport(packed.report, config).catch(() => {})
  return packed.text
}

function unwrap(block: BlockDocument, options: PackOptions, budget = Infinity): string {
  const [unheeded] = block.metadata.report.tokens > budget ? ['budget'] : namesIn(options)
  if (unheeded === undefined) return block.pageContent
  throw invalidOption(
    `The document is already a TOON block, so "${unheeded}" comes too late. Set it on the ` +
      'retriever or transformer that made the block.',
  )
}
