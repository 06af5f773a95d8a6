import { setOwn } from '../../toon/set-own.ts'
import { PathMatcher } from './path-matcher.ts'
import { isObject, type Plain, type PlainObject } from './plain.ts'
import { isPlumbing, isVector } from './plumbing.ts'

type Reason = 'vector' | 'plumbing' | 'not-in-fields'

/** Keeps the metadata that `fields` asks for, or else all but plumbing. Vectors always go. */
export class FieldFilter {
  readonly leftOut: Map<string, Reason> = new Map()
  private readonly fields: PathMatcher | undefined

  constructor(fields: readonly string[] | undefined) {
    this.fields = fields && PathMatcher.of(fields)
  }

  hasFound(path: string): boolean {
    return this.fields?.found.has(path) ?? false
  }

  apply(metadata: PlainObject, text: string): PlainObject {
    const reasonToLeave = (
      value: Plain,
      key: string,
      path: string,
      fields?: PathMatcher,
    ): Reason | undefined => {
      if (isVector(key, value)) return 'vector'
      if (!fields) return isPlumbing(path, metadata, text) ? 'plumbing' : undefined
      const mayHoldField = fields.leadsDeeper && typeof value === 'object' && value !== null
      return fields.matches || mayHoldField ? undefined : 'not-in-fields'
    }

    const visit = (
      value: Plain,
      key: string,
      path: string,
      fields?: PathMatcher,
    ): Plain | undefined => {
      const reason = reasonToLeave(value, key, path, fields)
      if (reason) {
        this.leftOut.set(path, reason)
        return undefined
      }
      if (typeof value !== 'object' || value === null) return value
      const kept = isObject(value)
        ? visitObject(value, `${path}.`, fields)
        : value
            .map((item, index) => visit(item, key, path, fields?.enterItem(index)))
            .filter((item) => item !== undefined)
      const wasEmptied = Object.keys(kept).length === 0 && Object.keys(value).length > 0
      return wasEmptied ? undefined : kept
    }

    const visitObject = (
      object: PlainObject,
      prefix: string,
      fields?: PathMatcher,
    ): PlainObject => {
      const result: PlainObject = {}
      for (const [key, value] of Object.entries(object)) {
        const kept = visit(value, key, prefix + key, fields?.enterKey(key))
        if (kept !== undefined) setOwn(result, key, kept)
      }
      return result
    }

    return visitObject(metadata, '', this.fields)
  }
}
