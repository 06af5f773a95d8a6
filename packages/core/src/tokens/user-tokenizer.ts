import { describe } from './describe.ts'

/**
 * A tokenizer of your own, for an exact count on any model. It must be synchronous.
 * An instance from js-tiktoken or gpt-tokenizer fits as it is.
 */
export type Tokenizer =
  | ((text: string) => number)
  | { readonly name?: string; count(text: string): number }
  | { readonly name?: string; encode(text: string): ArrayLike<unknown> }

type Method = (text: string, ...options: unknown[]) => unknown

/** A checked counting function over any of the three shapes. */
export function adaptTokenizer(tokenizer: Tokenizer): (text: string) => number {
  if (isPromise(tokenizer)) {
    throw new TypeError('`tokenizer` is a promise. Await it, and pass the tokenizer itself.')
  }
  // Methods come first, since some libraries' tokenizers are also callable.
  const { count, encode } = tokenizer as { count?: Method; encode?: Method }
  if (typeof count === 'function') {
    return (text) => checkCount(call(count, tokenizer, text))
  }
  if (typeof encode === 'function') {
    return (text) => lengthOfTokens(call(encode, tokenizer, text))
  }
  if (typeof tokenizer === 'function') {
    return (text) => checkCount(call(tokenizer, undefined, text))
  }
  const hint = typeof tokenizer === 'string' ? ' Pass a name as `model` or `encoding`.' : ''
  throw new TypeError(
    '`tokenizer` must be a function from text to a count, or have a `count` or `encode` method, ' +
      `but it is ${describe(tokenizer)}.${hint}`,
  )
}

export function nameOfTokenizer(tokenizer: Tokenizer): string | undefined {
  // A function's `name` is an accident of where it was written.
  if (typeof tokenizer === 'function') return undefined
  return typeof tokenizer.name === 'string' && tokenizer.name !== '' ? tokenizer.name : undefined
}

function call(method: Method, self: unknown, text: string): unknown {
  let result: unknown
  try {
    result = method.call(self, text)
  } catch (error) {
    result = retryAsOrdinaryText(method, self, text, error)
  }
  if (!isPromise(result)) return result
  // Nobody will await it, and an unhandled rejection would end the process.
  result.then(undefined, () => {})
  throw new TypeError(
    'The tokenizer returned a promise, but counting is synchronous. Use a local tokenizer, ' +
      'or pass `model` for an estimate.',
  )
}

/**
 * The tiktoken ports refuse text that holds `<|endoftext|>` unless told that it is ordinary.
 * Extra arguments mean other things to other tokenizers, so they go only to one that refused.
 */
function retryAsOrdinaryText(method: Method, self: unknown, text: string, error: unknown): unknown {
  if (!/special token/i.test(String(error))) throw error
  const tiktokenArguments = [[], []]
  const gptTokenizerArguments = [{ disallowedSpecial: new Set() }]
  for (const options of [tiktokenArguments, gptTokenizerArguments]) {
    try {
      return method.call(self, text, ...options)
    } catch {
      // Not this library's signature. If neither fits, the first refusal says it best.
    }
  }
  throw error
}

/** Rounds up, so that a rule of thumb such as `text.length / 4` errs on the budget's side. */
function checkCount(count: unknown): number {
  if (typeof count !== 'number') {
    throw new TypeError(
      `The tokenizer must return a number, but returned ${describe(count)}. ` +
        'If it returns tokens, pass it as `{ encode }`.',
    )
  }
  if (!Number.isFinite(count) || count < 0) {
    throw new RangeError(`The tokenizer must return a finite count of 0 or more, not ${count}.`)
  }
  return Math.ceil(count)
}

function lengthOfTokens(tokens: unknown): number {
  if (typeof tokens === 'object' && tokens !== null && 'length' in tokens) {
    return checkCount(tokens.length)
  }
  throw new TypeError(
    `The tokenizer's \`encode\` must return an array of tokens, but returned ${describe(tokens)}. ` +
      'Pass a function that returns the count instead.',
  )
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}
