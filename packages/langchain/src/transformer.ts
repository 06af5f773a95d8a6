import type { Callbacks } from '@langchain/core/callbacks/manager'
import { BaseDocumentTransformer, type DocumentInterface } from '@langchain/core/documents'
import type { BaseDocumentCompressor } from '@langchain/core/retrievers/document_compressors'
import { ensureConfig, patchConfig, type RunnableConfig } from '@langchain/core/runnables'
import { type AsyncPackOptions, packAsync } from '@toonrag/core'
import { type BlockDocument, toBlockDocument } from './block.ts'
import { callOptionsOf, checkPackOptions } from './options.ts'
import { emitReport } from './report-event.ts'
import { toHits } from './to-hits.ts'

/**
 * Documents in, one document out: its `pageContent` is the block, and its metadata holds the refs
 * and the report. It is a document compressor too, and as one it is given the query.
 *
 * @example
 * const [block] = await new ToonDocumentTransformer({ budget: 800 }).invoke(documents)
 */
export class ToonDocumentTransformer
  extends BaseDocumentTransformer<DocumentInterface[], BlockDocument[]>
  implements BaseDocumentCompressor
{
  static override lc_name(): string {
    return 'ToonDocumentTransformer'
  }

  override lc_namespace: string[] = ['toonrag', 'transformers']
  private readonly options: AsyncPackOptions

  constructor(options: AsyncPackOptions = {}) {
    super()
    checkPackOptions(options)
    this.options = { ...options }
  }

  /** The base class drops its config: it has no trace and heeds no signal. */
  override async invoke(
    documents: DocumentInterface[],
    options?: RunnableConfig,
  ): Promise<BlockDocument[]> {
    return this._callWithConfig(
      async (input: DocumentInterface[], config, run) =>
        this.toBlock(input, patchConfig(config, { callbacks: run?.getChild() })),
      documents,
      options,
    )
  }

  async transformDocuments(documents: DocumentInterface[]): Promise<BlockDocument[]> {
    return this.toBlock(documents, ensureConfig())
  }

  async compressDocuments(
    documents: DocumentInterface[],
    query: string,
    callbacks?: Callbacks,
  ): Promise<BlockDocument[]> {
    return this.toBlock(documents, ensureConfig({ callbacks }), query)
  }

  private async toBlock(
    documents: DocumentInterface[],
    config: RunnableConfig,
    query = this.options.query,
  ): Promise<BlockDocument[]> {
    config.signal?.throwIfAborted()
    const options = { ...this.options, ...callOptionsOf(config), query }
    const packed = await packAsync(toHits(documents), options)
    config.signal?.throwIfAborted()
    await emitReport(packed.report, config)
    return [toBlockDocument(packed, options)]
  }
}
