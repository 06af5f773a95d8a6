import { AIMessage, type BaseMessage, type ToolCall } from '@langchain/core/messages'
import type { Numbering } from '../retriever.ts'
import { blocksIn } from './artifact.ts'

/**
 * Numbers a search on from those before it. This depends on the messages alone, so it holds after a
 * restart, on a fork of a thread and across tools, and nothing is shared between conversations.
 */
export function numberingFor(messages: readonly BaseMessage[], call?: ToolCall): Numbering {
  // From the end, since some providers use the same ids in every turn.
  const turn = messages.findLastIndex((message) => placeOf(call, callsOf(message)) !== -1)
  const calls = callsOf(messages[turn])
  const earlier = turn === -1 ? messages : messages.slice(0, turn)
  const highest = blocksIn(earlier)
    .flatMap(({ refs }) => refs)
    .reduce((most, { ref }) => Math.max(most, ref), -1)

  return (firstRef, hitCount) =>
    Math.max(firstRef, highest + 1) + offsetOf(placeOf(call, calls), calls.length, hitCount)
}

/**
 * Parallel calls cannot see each other's results, so each takes a range that no other could. Every
 * call has a range of 10, then come ranges of 100 for each, and so on. A call uses the first of its
 * own that holds its hits: three small searches start at 1, 11 and 21.
 */
function offsetOf(place: number, callCount: number, hitCount: number): number {
  if (callCount <= 1) return 0
  let start = 0
  let width = 10
  for (; width < hitCount; width *= 10) start += callCount * width
  return start + place * width
}

function callsOf(message: BaseMessage | undefined): ToolCall[] {
  return (AIMessage.isInstance(message) && message.tool_calls) || []
}

/** An id can repeat within a turn too. Middleware may edit the arguments, so they only break ties. */
function placeOf(call: ToolCall | undefined, calls: readonly ToolCall[]): number {
  if (!call) return -1
  const sameId = calls.filter(({ id }) => id === call.id)
  const match =
    sameId.find(({ args }) => args === call.args) ??
    sameId.find(({ name, args }) => name === call.name && args.query === call.args.query) ??
    sameId[0]
  return match ? calls.indexOf(match) : -1
}
