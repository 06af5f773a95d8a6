import { setOwn } from '../../toon/set-own.ts'
import { PackError } from '../errors.ts'
import { checkLimit } from '../limits.ts'

/** JSON's data model, with room for integers that a number would round. */
export type Plain = string | number | bigint | boolean | null | Plain[] | PlainObject
export interface PlainObject {
  [key: string]: Plain
}

export function isObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function toJson(value: Plain): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    typeof item === 'bigint' ? item.toString() : item,
  )
}

/**
 * Returns a function that makes plain deep copies, so that later steps meet no host type and the
 * caller's objects are never touched. The size limits hold across all of its calls.
 */
export function createCopier(): (value: unknown, label: string) => Plain {
  const ancestors: object[] = []
  let values = 0
  let characters = 0

  function copy(given: unknown, label: string): Plain | undefined {
    checkLimit('values', ++values)
    const value = hasToJson(given) ? given.toJSON() : given
    switch (typeof value) {
      case 'string':
        checkLimit('characters', (characters += value.length))
        return value
      case 'number':
        return Number.isFinite(value) ? value : null
      case 'bigint':
        return Number.isSafeInteger(Number(value)) ? Number(value) : value
      case 'boolean':
        return value
      case 'object': {
        if (value === null) return null
        if (ancestors.includes(given as object)) {
          throw new PackError('invalid-hit', `${label} contains itself. Remove the circular link.`)
        }
        checkLimit('levels of nesting', ancestors.push(given as object))
        const copied = copyObject(value, label)
        ancestors.pop()
        return copied
      }
      default:
        return undefined
    }
  }

  function copyObject(value: object, label: string): Plain | undefined {
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return copy(value.valueOf(), label)
    }
    if (value instanceof Error || value instanceof RegExp) return copy(String(value), label)
    if (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value)) {
      if ('length' in value) checkLimit('values', values + (value.length as number))
      return Array.from(value as Iterable<unknown>, (item) => copy(item, label) ?? null)
    }
    const result: PlainObject = {}
    for (const [name, item] of value instanceof Map ? value : Object.entries(value)) {
      const key = String(name)
      checkLimit('characters', (characters += key.length))
      const copied = copy(item, label)
      if (copied !== undefined) setOwn(result, key, copied)
    }
    return result
  }

  return (value, label) => copy(value, label) ?? null
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return (
    typeof value === 'object' &&
    value !== null &&
    !ArrayBuffer.isView(value) &&
    typeof (value as { toJSON?: unknown }).toJSON === 'function'
  )
}
