import { setOwn } from '../../toon/set-own.ts'
import type { MaskKind, PrivacyOptions } from '../options.ts'
import { checkOptions } from '../resolve-options.ts'
import { MASK_KINDS, maskText } from './mask.ts'
import { PathMatcher } from './path-matcher.ts'
import { createCopier, isObject, type Plain, type PlainObject } from './plain.ts'

/**
 * A copy of any value with `omit`, `redact` and `mask` applied as `pack` applies them to metadata,
 * and half emoji repaired. Use it on whatever else leaves with a block, such as the hits in `refs`.
 *
 * @example
 * scrub({ to: 'ada@example.com', key: 's3' }, { mask: true, omit: ['key'] }) // { to: '[email]' }
 */
export function scrub(value: unknown, options: PrivacyOptions): unknown {
  checkOptions(options)
  return new Scrubber(options).tree(createCopier()(value, 'The value'))
}

const SURROGATE = /[\ud800-\udfff]/
const LONE_SURROGATE = /\p{Surrogate}/gu

interface Place {
  path: string
  omit: PathMatcher
  redact: PathMatcher
}

/** Takes the private and the unwritable out of values, and keeps count of what it did. */
export class Scrubber {
  readonly omitted: Set<string> = new Set()
  readonly redacted: Set<string> = new Set()
  readonly masked: Partial<Record<MaskKind, number>> = {}
  repairs = 0

  private readonly kinds: readonly MaskKind[]
  private readonly root: Place

  constructor({ omit, redact, mask = false }: PrivacyOptions) {
    this.kinds = MASK_KINDS.filter((kind) => mask === true || (mask && mask.includes(kind)))
    this.root = {
      path: '',
      omit: PathMatcher.ofPrivate(omit),
      redact: PathMatcher.ofPrivate(redact),
    }
  }

  hasFound(path: string): boolean {
    return this.root.omit.found.has(path) || this.root.redact.found.has(path)
  }

  text(text: string, path = ''): string {
    const whole = SURROGATE.test(text) ? text.replace(LONE_SURROGATE, this.repair) : text
    return maskText(whole, path, this.kinds, this.countMask)
  }

  tree(value: Plain): Plain {
    return this.visit(value, this.root) ?? null
  }

  private readonly repair = (): string => {
    this.repairs++
    return '\ufffd'
  }

  private readonly countMask = (kind: MaskKind): void => {
    this.masked[kind] = (this.masked[kind] ?? 0) + 1
  }

  private visit(value: Plain, place: Place): Plain | undefined {
    if (place.omit.matches) {
      this.omitted.add(place.path)
      return undefined
    }
    if (place.redact.matches) {
      this.redacted.add(place.path)
      return '[redacted]'
    }
    if (typeof value === 'string') return this.text(value, place.path)
    if (Array.isArray(value)) return this.visitArray(value, place)
    if (isObject(value)) return this.visitObject(value, place)
    if (this.kinds.length > 0 && (typeof value === 'bigint' || Number.isInteger(value))) {
      const masked = this.text(String(value), place.path)
      if (masked !== String(value)) return masked
    }
    return value
  }

  private visitArray(items: Plain[], { path, omit, redact }: Place): Plain[] {
    return items
      .map((item, index) =>
        this.visit(item, {
          path,
          omit: omit.enterItem(index),
          redact: redact.enterItem(index),
        }),
      )
      .filter((item) => item !== undefined)
  }

  private visitObject(object: PlainObject, { path, omit, redact }: Place): PlainObject {
    const renamed = this.renameKeys(object)
    const result: PlainObject = {}
    for (const [key, item] of Object.entries(object)) {
      const name = renamed.get(key) ?? key
      const scrubbed = this.visit(item, {
        path: path ? `${path}.${name}` : name,
        omit: omit.enterKey(key),
        redact: redact.enterKey(key),
      })
      if (scrubbed !== undefined) setOwn(result, name, scrubbed)
    }
    return result
  }

  /** Keys can be private too. Those that become alike are numbered, in an order of their own. */
  private renameKeys(object: PlainObject): Map<string, string> {
    const renamed = new Map<string, string>()
    for (const key of Object.keys(object)) {
      const name = this.text(key)
      if (name !== key) renamed.set(key, name)
    }
    const uses = new Map<string, number>()
    for (const key of [...renamed.keys()].sort()) {
      const base = renamed.get(key)!
      let name: string
      do {
        const use = (uses.get(base) ?? 0) + 1
        uses.set(base, use)
        name = use === 1 ? base : `${base}_${use}`
      } while (Object.hasOwn(object, name))
      renamed.set(key, name)
    }
    return renamed
  }
}
