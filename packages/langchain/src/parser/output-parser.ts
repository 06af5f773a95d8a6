import type { BaseMessage } from '@langchain/core/messages'
import { BaseOutputParser, OutputParserException } from '@langchain/core/output_parsers'
import type { ChatGeneration, Generation } from '@langchain/core/outputs'
import { isStandardSchema } from '@langchain/core/utils/standard_schema'
import {
  decodeWithSchema,
  type DecodeWithSchemaOptions,
  type JsonValue,
  type StandardSchema,
  ToonDecodeError,
  ToonSchemaError,
} from '@toonrag/core'
import { formatInstructions } from './format-instructions.ts'
import { jsonSchemaOf } from './json-schema.ts'

const ANY_VALUE: StandardSchema = {
  '~standard': { version: 1, vendor: 'toonrag', validate: (value) => ({ value }) },
}

/** Where providers say why a reply ended, and what they say when it ran out of tokens. */
const STOP_KEYS = ['finish_reason', 'finishReason', 'stop_reason', 'stopReason', 'done_reason']
const OUT_OF_TOKENS = /^(?:length|max_tokens|model_context_window_exceeded)$/i

/**
 * Reads a model's TOON reply, checked and typed by any Standard Schema. A fault is an
 * `OutputParserException` whose `observation` can be sent back to the model.
 *
 * @example
 * const parser = new ToonOutputParser(z.object({ tags: z.array(z.string()) }))
 * await parser.parse('tags[2]: a,b') // { tags: ['a', 'b'] }
 */
export class ToonOutputParser<Output = JsonValue> extends BaseOutputParser<Output> {
  static override lc_name(): string {
    return 'ToonOutputParser'
  }

  lc_namespace: string[] = ['toonrag', 'output_parsers']
  private readonly schema: StandardSchema<Output>
  private readonly options: DecodeWithSchemaOptions

  constructor(schema?: StandardSchema<Output>, options: DecodeWithSchemaOptions = {}) {
    super()
    if (schema !== undefined && !isStandardSchema(schema)) {
      throw new TypeError(
        'ToonOutputParser takes a Standard Schema, such as z.object(…), as its first argument.',
      )
    }
    this.schema = schema ?? (ANY_VALUE as StandardSchema<Output>)
    this.options = options
  }

  /** The text has braces, so give it to a prompt template as a variable's value. */
  getFormatInstructions(): string {
    return formatInstructions(jsonSchemaOf(this.schema))
  }

  async parse(text: string): Promise<Output> {
    try {
      return await decodeWithSchema(text, this.schema, this.options)
    } catch (error) {
      if (!(error instanceof ToonDecodeError || error instanceof ToonSchemaError)) throw error
      const source = error instanceof ToonDecodeError ? error.source?.trim() : undefined
      const quote = source ? ` The line is: ${JSON.stringify(source.slice(0, 200))}` : ''
      throw Object.assign(forModel(error.message + quote, text), { cause: error })
    }
  }

  override async parseResult([generation]: Generation[] | ChatGeneration[]): Promise<Output> {
    if (!generation) throw new TypeError('There is no generation to parse.')
    const message = 'message' in generation ? generation.message : undefined
    const text = message ? this._baseMessageToString(message) : generation.text
    // Without a fence, nothing in the text shows that the last cell or field was lost.
    if (ranOutOfTokens({ ...generation.generationInfo, ...message?.response_metadata })) {
      throw forModel('The reply was cut off at the token limit. Write it again, shorter.', text)
    }
    return this.parse(text)
  }

  /** The base class turns content blocks into JSON. This takes their text and skips reasoning. */
  protected override _baseMessageToString(message: BaseMessage): string {
    if (typeof message?.text === 'string') return message.text
    throw new TypeError("ToonOutputParser takes a model's message or its text.")
  }
}

function forModel(problem: string, reply: string): OutputParserException {
  return new OutputParserException(problem, reply, problem, true)
}

function ranOutOfTokens(details: Record<string, unknown>): boolean {
  if (details.status === 'incomplete') return true
  return STOP_KEYS.some((key) => OUT_OF_TOKENS.test(String(details[key])))
}
