import type { DocumentInterface } from '@langchain/core/documents'
import { type Hit, PackError, type Warning } from '@toonrag/core'
import { isBlockDocument } from './block.ts'
import { isRecord, kindOf } from './values.ts'

/** LangChain's Qdrant store gives empty text, and no error, for a payload of another layout. */
const NO_TEXT: Warning = {
  code: 'no-text',
  message: 'A document has an empty pageContent. Check which field the store reads text from.',
}

export function toHits(documents: readonly DocumentInterface[]): Hit[] {
  if (!Array.isArray(documents)) {
    throw new PackError('invalid-hit', `Expected an array of documents, not ${kindOf(documents)}.`)
  }
  return Array.from(documents, toHit)
}

function toHit(document: DocumentInterface, index: number): Hit {
  if (!isRecord(document) || typeof document.pageContent !== 'string') {
    throw new PackError(
      'invalid-hit',
      `documents[${index}] has no "pageContent" text. Pass LangChain documents, or give hits to pack.`,
    )
  }
  if (isBlockDocument(document)) {
    throw new PackError(
      'invalid-hit',
      `documents[${index}] is already a TOON block, whose refs would be lost inside another. ` +
        'Pack once, as the last step.',
    )
  }
  const { id, pageContent: text, metadata } = document
  return { id, text, metadata, warnings: text === '' ? [NO_TEXT] : undefined }
}
