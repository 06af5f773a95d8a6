import { pack, type PackOptions } from '@toonrag/core'
import { CliError } from '../errors.ts'
import { toPackOptions } from '../flags/pack.ts'
import type { ServiceFlags } from '../flags/service.ts'
import { Failure } from './failure.ts'

export const MAX_QUERY_LENGTH = 10_000

const DEFAULT_LIMIT = 10
const DEFAULT_MAX_LIMIT = 50

/** The operator's flags, which a call may narrow and never widen. */
export class Policy {
  /** The options of a call that asks for nothing. */
  readonly fixed: PackOptions
  readonly maxBudget: number | undefined
  readonly maxLimit: number
  /** The encoding that counts, marked if it only stands in for the model's own. */
  readonly tokenizer: string
  private readonly defaultLimit: number

  constructor(flags: ServiceFlags) {
    const { budget, maxBudget = budget, limit, maxLimit = limit ?? DEFAULT_MAX_LIMIT } = flags
    if (budget && maxBudget && budget > maxBudget) {
      throw new CliError('--budget is above --max-budget.')
    }
    if (limit && limit > maxLimit) throw new CliError('--limit is above --max-limit.')
    this.fixed = toPackOptions(flags)
    this.maxBudget = maxBudget
    this.maxLimit = maxLimit
    this.defaultLimit = limit ?? DEFAULT_LIMIT
    // This also finds a wrong flag now, and builds the token table before anyone waits for it.
    const { name, exact } = pack([], this.fixed).report.tokenizer
    this.tokenizer = exact ? name : `${name}, an estimate`
  }

  limit(asked: number = this.defaultLimit): number {
    return Math.min(asked, this.maxLimit)
  }

  options(asked: PackOptions): PackOptions {
    const { fixed } = this
    this.refuseWidening(asked)
    const budget = Math.min(asked.budget ?? fixed.budget ?? Infinity, this.maxBudget ?? Infinity)
    return {
      budget: budget === Infinity ? undefined : budget,
      query: asked.query,
      firstRef: asked.firstRef,
      trim: asked.trim ?? fixed.trim,
      fields: asked.fields ?? fixed.fields,
      show: asked.show ?? fixed.show,
      model: fixed.model ?? asked.model,
      encoding: fixed.encoding ?? asked.encoding,
      omit: union(fixed.omit, asked.omit),
      redact: union(fixed.redact, asked.redact),
      mask: fixed.mask === true || asked.mask === true || union(fixed.mask, asked.mask),
    }
  }

  private refuseWidening(asked: PackOptions): void {
    const { fields, show, model, encoding } = this.fixed
    if (fields && asked.fields?.some((path) => !fields.some((root) => isWithin(path, root)))) {
      throw notAllowed(`"fields" must be within ${fields.join(', ') || 'an empty list'}`)
    }
    if (show && asked.show?.some((name) => !show.includes(name))) {
      throw notAllowed(`"show" must be within ${show.join(', ') || 'an empty list'}`)
    }
    // Omitting one item of a list would move the next into the place that is shown.
    if (asked.omit?.length && fields?.some((path) => /[.[]\d+(?:$|[.\]])/.test(path))) {
      throw notAllowed('"omit" cannot be used, so narrow "fields" instead')
    }
    const changesCounter =
      (asked.model ?? model) !== model || (asked.encoding ?? encoding) !== encoding
    if ((model ?? encoding) && changesCounter) {
      throw notAllowed(
        `tokens are counted for ${model ?? encoding}, so leave out "model" and "encoding"`,
      )
    }
  }
}

function notAllowed(rule: string): Failure {
  return new Failure(403, 'not-allowed', `On this server, ${rule}.`)
}

export function isWithin(path: string, root: string): boolean {
  return path.startsWith(root) && /^(?:$|\.|\[(?:\d*|\*)\])/.test(path.slice(root.length))
}

function union<Item>(...lists: (readonly Item[] | false | undefined)[]): Item[] | undefined {
  const items = new Set(lists.flatMap((list) => list || []))
  return items.size > 0 ? [...items] : undefined
}
