import type { BaseMessage } from '@langchain/core/messages'
import { pickRunnableConfigKeys } from '@langchain/core/runnables'
import { type DynamicStructuredTool, tool, type ToolRunnableConfig } from '@langchain/core/tools'
import type { JSONSchema } from '@langchain/core/utils/json_schema'
import { toStoredHit } from '../block.ts'
import { invalidOption } from '../options.ts'
import { retrieve, ToonRetriever, type ToonRetrieverInput } from '../retriever.ts'
import type { Source } from '../search.ts'
import { namesIn } from '../values.ts'
import { type ToonArtifact, toPlainDocument } from './artifact.ts'
import { numberingFor } from './numbering.ts'

export interface ToonRetrieverToolOptions<S extends Source = Source> extends Omit<
  ToonRetrieverInput<S>,
  'retriever'
> {
  name: string
  /** Tells the model what can be found here. */
  description: string
}

interface Input {
  query: string
}

/** LangChain infers no input from JSON Schema, and would take the artifact for part of the output. */
type SearchTool = DynamicStructuredTool<JSONSchema, Input, Input, string>

/** `createAgent` and LangGraph's `ToolNode` add the state: an object, or the bare messages. */
interface Runtime extends ToolRunnableConfig {
  state?: { messages?: BaseMessage[] } | BaseMessage[]
}

/**
 * A search tool for an agent. The model reads the block; the documents, refs and report are the
 * message's artifact. No two searches in a conversation use the same ref.
 *
 * @example
 * createToonRetrieverTool(store, { name: 'search', description: 'Our policies.', budget: 800 })
 */
export function createToonRetrieverTool<S extends Source>(
  source: S,
  options: ToonRetrieverToolOptions<S>,
): SearchTool {
  const { name, description, ...forRetriever } = { ...options }
  if (![name, description].every((text) => typeof text === 'string' && text.trim() !== '')) {
    throw invalidOption('A tool needs a "name" and a "description", for the model to choose it by.')
  }
  const retriever = toToonRetriever(source, forRetriever)

  async function search({ query }: Input, runtime: Runtime): Promise<[string, ToonArtifact]> {
    const { state, toolCall } = runtime
    const messages = (Array.isArray(state) ? state : state?.messages) ?? []
    const config = pickRunnableConfigKeys(runtime)
    const found = await retrieve(retriever, query, config, numberingFor(messages, toolCall))
    const documents = found.hits.map((hit) => toPlainDocument(toStoredHit(hit, found.options)))
    return [found.block.pageContent, { documents, ...found.block.metadata }]
  }

  // JSON Schema, so that this package needs no schema library.
  const schema: JSONSchema = {
    type: 'object',
    properties: { query: { type: 'string', description: 'What to look for.' } },
    required: ['query'],
    additionalProperties: false,
  }
  return tool((input: unknown, runtime: Runtime) => search(input as Input, runtime), {
    name,
    description,
    schema,
    responseFormat: 'content_and_artifact',
    verboseParsingErrors: true,
  }) as unknown as SearchTool
}

function toToonRetriever<S extends Source>(
  source: S,
  options: Omit<ToonRetrieverInput<S>, 'retriever'>,
): ToonRetriever {
  if (!(source instanceof ToonRetriever))
    return new ToonRetriever({ ...options, retriever: source })
  // Merging the two could undo the retriever's `omit` or filter.
  const [name] = namesIn(options)
  if (name === undefined) return source
  throw invalidOption(`A ToonRetriever brings its own options. Set "${name}" there.`)
}
