import { type Counter, resolveCounter } from '../tokens/index.ts'
import { MASK_KINDS } from './clean/mask.ts'
import { kindOf, PackError } from './errors.ts'
import { checkLimit } from './limits.ts'
import type { AsyncPackOptions } from './options.ts'

export interface ResolvedOptions extends AsyncPackOptions {
  counter: Counter
  show: NonNullable<AsyncPackOptions['show']>
  trim: boolean
  firstRef: number
}

interface Rule {
  expected: string
  accepts(value: unknown): boolean
}

const SHOWABLE = ['id', 'score', 'distance'] as const

const isListOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(accepts)
const isSubsetOf = (value: unknown, names: readonly unknown[]): boolean =>
  isListOf(value, (item) => names.includes(item))

const count: Rule = {
  expected: 'a whole number, 0 or more',
  accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
}
const paths: Rule = {
  expected: 'a list of paths, such as ["title", "author.name"]',
  accepts: (value) => isListOf(value, (item) => typeof item === 'string' && item !== ''),
}
const checkedByCounter: Rule = { expected: '', accepts: () => true }

const RULES: Record<keyof AsyncPackOptions, Rule> = {
  budget: count,
  query: { expected: 'a string', accepts: (value) => typeof value === 'string' },
  trim: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  fields: paths,
  omit: paths,
  redact: paths,
  mask: {
    expected: `true, false or a list of ${MASK_KINDS.join(', ')}`,
    accepts: (value) => typeof value === 'boolean' || isSubsetOf(value, MASK_KINDS),
  },
  show: {
    expected: `a list of ${SHOWABLE.join(', ')}`,
    accepts: (value) => isSubsetOf(value, SHOWABLE),
  },
  firstRef: count,
  scorer: { expected: 'a function', accepts: (value) => typeof value === 'function' },
  model: checkedByCounter,
  encoding: checkedByCounter,
  tokenizer: checkedByCounter,
}

/** Unknown names are refused: a misspelt `budget` or `omit` must not pass as no limit at all. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new PackError('invalid-option', `The options must be an object, not ${kindOf(options)}.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES).join(', ')
      throw new PackError('invalid-option', `Unknown option "${name}". The options are ${known}.`)
    }
    const { accepts, expected } = RULES[name as keyof AsyncPackOptions]
    if (!accepts(value)) {
      throw new PackError('invalid-option', `"${name}" must be ${expected}; got ${kindOf(value)}.`)
    }
  }
}

export function resolveOptions(options: AsyncPackOptions): ResolvedOptions {
  checkOptions(options)
  checkLimit('characters of query', options.query?.length ?? 0)
  if (options.scorer && options.query === undefined) {
    throw new PackError('invalid-option', '"scorer" needs a "query" to score sentences against.')
  }
  return {
    ...options,
    counter: counterFor(options),
    query: options.query?.trim() ? options.query : undefined,
    show: SHOWABLE.filter((name) => options.show?.includes(name)),
    trim: options.trim ?? true,
    firstRef: options.firstRef ?? 1,
  }
}

function counterFor({ model, encoding, tokenizer }: AsyncPackOptions): Counter {
  try {
    return resolveCounter({ model, encoding, tokenizer })
  } catch (cause) {
    throw new PackError('invalid-option', (cause as Error).message, { cause })
  }
}
