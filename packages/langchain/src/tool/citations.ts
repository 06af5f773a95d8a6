import { AIMessage, type BaseMessage } from '@langchain/core/messages'
import { type Citations, resolveCitations } from '@toonrag/core'
import { kindOf } from '../values.ts'
import { blocksIn } from './artifact.ts'

/**
 * Maps the citations in a conversation's last answer back to the hits, whichever search or turn
 * found them.
 *
 * @example
 * const { cited, unknown } = resolveMessageCitations((await agent.invoke(input)).messages)
 */
export function resolveMessageCitations(messages: readonly BaseMessage[]): Citations {
  if (!Array.isArray(messages)) {
    throw new TypeError(`Pass the agent's "messages", not ${kindOf(messages)}.`)
  }
  const last = messages.findLastIndex((message) => AIMessage.isInstance(message))
  if (last === -1) {
    throw new TypeError('There is no AIMessage to read. Pass the messages that the agent returned.')
  }
  return resolveCitations(messages[last].text, blocksIn(messages.slice(0, last)))
}
