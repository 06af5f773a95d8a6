import { RawString } from '../raw-string.ts'
import type { JsonPrimitive } from '../types.ts'

/** What the encoder writes: the JSON data model, with raw strings as one more kind of leaf. */
export type Tree = Leaf | readonly Tree[] | TreeObject
export type Leaf = JsonPrimitive | RawString
export type TreeObject = { readonly [key: string]: Tree }

export function isLeaf(tree: Tree): tree is Leaf {
  return typeof tree !== 'object' || tree === null || tree instanceof RawString
}

export function isArray(tree: Tree): tree is readonly Tree[] {
  return Array.isArray(tree)
}

export function isObject(tree: Tree): tree is TreeObject {
  return !isLeaf(tree) && !isArray(tree)
}
