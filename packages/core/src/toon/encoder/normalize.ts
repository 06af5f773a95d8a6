import { MAX_DEPTH } from '../constants.ts'
import { ToonEncodeError, type Path } from '../errors.ts'
import { RawString } from '../raw-string.ts'
import type { Tree, TreeObject } from './tree.ts'

interface Walk {
  /** Whether to copy even the objects and arrays that need no change. */
  readonly copies: boolean
  readonly path: (string | number)[]
  readonly ancestors: object[]
}

/** Maps host values to the JSON data model. The result shares the parts that were JSON already. */
export function normalize(value: unknown): Tree {
  return visit(value, { copies: false, path: [], ancestors: [] })
}

/** The same, for a value that stands at `path`, into a tree that is safe to change. */
export function normalizeCopy(value: unknown, path: Path): Tree {
  return visit(value, { copies: true, path: [...path], ancestors: [] })
}

function visit(value: unknown, walk: Walk): Tree {
  if (typeof value === 'object') return value === null ? null : visitHostObject(value, walk)
  if (typeof value === 'string' || typeof value === 'boolean') return value
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null
  if (typeof value !== 'bigint') return null
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
}

function visitChild(key: string | number, value: unknown, walk: Walk): Tree {
  if (typeof value !== 'object') return visit(value, walk)
  walk.path.push(key)
  const tree = visit(value, walk)
  walk.path.pop()
  return tree
}

function visitHostObject(source: object, walk: Walk): Tree {
  const value = callToJson(source, walk)
  if (typeof value !== 'object' || value === null) return visit(value, walk)
  if (value instanceof RawString) return value

  let tree: Tree
  if (Array.isArray(value)) {
    enter(source, walk)
    tree = visitArray(value, walk)
  } else if (isPlainObject(value)) {
    enter(source, walk)
    tree = visitObject(value, walk)
  } else if (value instanceof Set) {
    enter(source, walk)
    tree = visitArray([...value], walk)
  } else if (value instanceof Map) {
    enter(source, walk)
    const entries = Array.from(value, ([key, child]) => [String(key), child])
    tree = visitObject(Object.fromEntries(entries), walk)
  } else {
    return null
  }
  walk.ancestors.pop()
  return tree
}

/** Follows `toJSON`, which is also how a Date becomes its ISO string, until a value has none. */
function callToJson(source: object, walk: Walk): unknown {
  let value: unknown = source
  for (let calls = 0; hasToJson(value); calls++) {
    if (calls === MAX_DEPTH) {
      throw new ToonEncodeError(
        `toJSON returned another object with a toJSON ${MAX_DEPTH} times over, which looks like ` +
          'a cycle. Return plain data from it.',
        { path: walk.path },
      )
    }
    const result = value.toJSON()
    if (result === value) break
    value = result
  }
  return value
}

function enter(source: object, { path, ancestors }: Walk): void {
  if (ancestors.includes(source)) {
    throw new ToonEncodeError(
      'The value contains itself, and TOON cannot hold a cycle. Remove this reference, or put ' +
        'an id in its place.',
      { path },
    )
  }
  if (path.length >= MAX_DEPTH) {
    throw new ToonEncodeError(
      `The value is nested more than ${MAX_DEPTH} levels deep. Flatten it, or look for a cycle ` +
        'through a replacer, a getter or toJSON.',
      { path },
    )
  }
  ancestors.push(source)
}

function visitArray(array: readonly unknown[], walk: Walk): readonly Tree[] {
  let copy: Tree[] | undefined = walk.copies ? [] : undefined
  for (let index = 0; index < array.length; index++) {
    const child = array[index]
    const tree = visitChild(index, child, walk)
    if (tree !== child) copy ??= Array.from({ length: index }, (_, at) => array[at] as Tree)
    copy?.push(tree)
  }
  return copy ?? (array as readonly Tree[])
}

function visitObject(object: Record<string, unknown>, walk: Walk): TreeObject {
  let copy = walk.copies ? { ...object } : undefined
  for (const key in object) {
    // V8 compiles this spelling of the check away inside for-in; Object.hasOwn stays a call.
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue
    const child = object[key]
    const tree = visitChild(key, child, walk)
    if (tree === child && copy === undefined) continue
    copy ??= { ...object }
    copy[key] = tree
  }
  return (copy ?? object) as TreeObject
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  if (typeof value !== 'object' || value === null) return false
  return typeof (value as { toJSON?: unknown }).toJSON === 'function'
}

function isPlainObject(value: object): value is Record<string, unknown> {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  // The Object.prototype of another realm: a vm context, an iframe, a test runner's sandbox.
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}
