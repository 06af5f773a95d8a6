import type { DocumentInterface } from '@langchain/core/documents'
import { type BaseMessage, ToolMessage } from '@langchain/core/messages'
import type { Hit } from '@toonrag/core'
import { type BlockMetadata, isBlockMetadata } from '../block.ts'

/** What a search leaves on its `ToolMessage`. The model does not see it. */
export interface ToonArtifact extends BlockMetadata {
  /** All that was found, in rank order, as plain objects. */
  documents: DocumentInterface[]
}

export function toPlainDocument({ id, text = '', metadata = {} }: Hit): DocumentInterface {
  return { pageContent: text, metadata, ...(id !== undefined && { id: String(id) }) }
}

/** The blocks that any of our tools has left in a conversation. */
export function blocksIn(messages: readonly BaseMessage[]): BlockMetadata[] {
  return messages
    .filter((message) => ToolMessage.isInstance(message))
    .map((message): unknown => message.artifact)
    .filter(isBlockMetadata)
}
