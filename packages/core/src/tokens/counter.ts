import { describe } from './describe.ts'
import { countInEncoding, type Encoding, isEncoding } from './encodings.ts'
import { encodingOfModel } from './models.ts'
import { adaptTokenizer, nameOfTokenizer, type Tokenizer } from './user-tokenizer.ts'

/** Whose tokens to count. With none of these, `o200k_base`. */
export interface TokenizerOptions {
  /** OpenAI's models since GPT-3.5 are counted exactly. Any other gets an estimate. */
  model?: string
  encoding?: Encoding
  /** For an exact count on any other model. */
  tokenizer?: Tokenizer
}

export interface Counter {
  /** The encoding that does the counting, or the name of the user's tokenizer. */
  name: string
  /** False when the encoding only stands in for the model's own tokenizer. */
  exact: boolean
  count(text: string): number
}

const DEFAULT_ENCODING = 'o200k_base'

/**
 * Counts the tokens in a text, offline. Markers such as `<|endoftext|>` are ordinary text.
 *
 * @example
 * countTokens('Refunds take five days.') // 6
 * countTokens('Refunds take five days.', { model: 'gpt-4' })
 */
export function countTokens(text: string, options?: TokenizerOptions): number {
  if (typeof text !== 'string') {
    throw new TypeError(
      `countTokens takes a string, not ${describe(text)}. Encode or stringify the value first.`,
    )
  }
  return resolveCounter(options).count(text)
}

/** Checks the options and picks the counter. No table is built until something is counted. */
export function resolveCounter(options: TokenizerOptions = {}): Counter {
  checkOptions(options)
  const { model, encoding, tokenizer } = options
  if (tokenizer != null) {
    const count = adaptTokenizer(tokenizer)
    return { name: nameOfTokenizer(tokenizer) ?? model ?? 'custom', exact: true, count }
  }
  if (model == null) return builtInCounter(encoding ?? DEFAULT_ENCODING, true)

  const modelEncoding = encodingOfModel(model)
  if (modelEncoding === undefined) return builtInCounter(encoding ?? DEFAULT_ENCODING, false)
  if (encoding != null && encoding !== modelEncoding) {
    throw new TypeError(
      `The model ${describe(model)} uses ${modelEncoding}, but \`encoding\` is ${encoding}. ` +
        'Pass only one of them.',
    )
  }
  return builtInCounter(modelEncoding, true)
}

function builtInCounter(encoding: Encoding, exact: boolean): Counter {
  return { name: encoding, exact, count: (text) => countInEncoding(text, encoding) }
}

function checkOptions(options: TokenizerOptions): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(
      `The options must be an object such as { model: 'gpt-4o' }, not ${describe(options)}.`,
    )
  }
  const { model, encoding, tokenizer } = options
  if (model != null && (typeof model !== 'string' || model.trim() === '')) {
    throw new TypeError(
      `\`model\` must be a model's name, such as "gpt-4o", not ${describe(model)}.`,
    )
  }
  if (isEncoding(model)) {
    throw new TypeError(`${model} is an encoding, not a model. Pass it as \`encoding\`.`)
  }
  if (encoding != null && !isEncoding(encoding)) {
    throw new RangeError(
      `\`encoding\` must be "o200k_base" or "cl100k_base", not ${describe(encoding)}. ` +
        'For another, pass a `tokenizer`; for a model, pass `model`.',
    )
  }
  if (encoding != null && tokenizer != null) {
    throw new TypeError('`encoding` and `tokenizer` each say how to count. Pass only one of them.')
  }
}
