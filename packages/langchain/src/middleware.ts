import { type BaseMessage, type MessageContent, ToolMessage } from '@langchain/core/messages'
import type { TokenizerOptions } from '@toonrag/core'
import { type AgentMiddleware, createMiddleware } from 'langchain'
import { shortenJson } from './json/shorten-json.ts'
import { checkPackOptions, invalidOption } from './options.ts'
import { isRecord, kindOf, namesIn } from './values.ts'

export interface ToonMiddlewareOptions extends TokenizerOptions {
  /** The tools whose results may be rewritten, or their names. Default: all. */
  tools?: readonly (string | { name: string })[]
}

const OPTIONS = ['tools', 'model', 'encoding', 'tokenizer']

/**
 * Shows the model each JSON tool result as TOON, where that takes fewer tokens and loses nothing.
 * The agent's state keeps the JSON.
 *
 * @example
 * createAgent({ model, tools, middleware: [toonMiddleware()] })
 */
export function toonMiddleware(options: ToonMiddlewareOptions = {}): AgentMiddleware {
  checkOptions(options)
  const { tools, ...counting } = options
  const names = tools?.map((tool) => (typeof tool === 'string' ? tool : tool.name))
  const shorten = createShortener(counting)

  function rewrite(message: BaseMessage): BaseMessage {
    if (!ToolMessage.isInstance(message) || message.status === 'error') return message
    if (names && !names.includes(message.name ?? '')) return message
    const content = shortenContent(message, shorten)
    if (content === message.content) return message
    const { id, name, tool_call_id, status, artifact, metadata } = message
    const { additional_kwargs, response_metadata } = message
    const kept = { id, name, tool_call_id, status, artifact, metadata }
    return new ToolMessage({ ...kept, additional_kwargs, response_metadata, content })
  }

  return createMiddleware({
    name: 'toonMiddleware',
    // Not `wrapToolCall`: with any such hook a tool's error ends the run, and catching the error
    // there would hide it from retry middleware.
    wrapModelCall: (request, handler) =>
      handler({ ...request, messages: request.messages.map(rewrite) }),
  })
}

/** `holder` is the message or block that the text is in. */
type Shortener = (text: string, holder: object) => string

/** Each model call brings the whole history again. An entry lives as long as its message. */
function createShortener(counting: TokenizerOptions): Shortener {
  const known = new WeakMap<object, { text: string; shortened: string }>()
  return (text, holder) => {
    const entry = known.get(holder)
    if (entry?.text === text) return entry.shortened
    const shortened = shortenJson(text, counting)
    known.set(holder, { text, shortened })
    return shortened
  }
}

function shortenContent(message: ToolMessage, shorten: Shortener): MessageContent {
  const content: MessageContent = message.content
  if (typeof content === 'string') return shorten(content, message)
  const blocks = content.map((block) => {
    if (block.type !== 'text' || typeof block.text !== 'string') return block
    const text = shorten(block.text, block)
    return text === block.text ? block : { ...block, text }
  })
  return blocks.every((block, index) => block === content[index]) ? content : blocks
}

function checkOptions(options: ToonMiddlewareOptions): void {
  if (!isRecord(options)) {
    throw invalidOption(`The options must be an object, not ${kindOf(options)}.`)
  }
  const unknown = namesIn(options).find((name) => !OPTIONS.includes(name))
  if (unknown !== undefined) {
    throw invalidOption(`Unknown option "${unknown}". The options are ${OPTIONS.join(', ')}.`)
  }
  const { tools = [], ...counting } = options
  const isNamed = (tool: unknown): boolean =>
    typeof (isRecord(tool) ? tool.name : tool) === 'string'
  if (!Array.isArray(tools) || !tools.every(isNamed)) {
    throw invalidOption('"tools" must be a list of tools or of their names.')
  }
  checkPackOptions(counting)
}
