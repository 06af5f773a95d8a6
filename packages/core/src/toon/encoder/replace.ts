import type { Path } from '../errors.ts'
import { RawString } from '../raw-string.ts'
import { setOwn } from '../set-own.ts'
import type { EncodeReplacer, JsonValue } from '../types.ts'
import { normalizeCopy } from './normalize.ts'
import { isArray, isLeaf, type Tree } from './tree.ts'

/** Runs a replacer from the root down. It sees copies, so it may change what it is given. */
export function applyReplacer(input: unknown, replacer: EncodeReplacer): Tree {
  const root = normalizeCopy(input, [])
  const replaced = replace(root, [], replacer)
  return replaced === undefined ? replaceChildren(normalizeCopy(root, []), [], replacer) : replaced
}

function replace(tree: Tree, path: Path, replacer: EncodeReplacer): Tree | undefined {
  const result = replacer(String(path.at(-1) ?? ''), tree as JsonValue, path)
  if (result === undefined) return undefined
  // A raw string stands only for a leaf, so that a replacer can wrap every value without looking.
  const kept = result instanceof RawString && !isLeaf(tree) ? tree : result
  return replaceChildren(normalizeCopy(kept, path), path, replacer)
}

function replaceChildren(tree: Tree, path: Path, replacer: EncodeReplacer): Tree {
  if (isLeaf(tree)) return tree
  if (isArray(tree)) {
    const items: Tree[] = []
    for (const [index, child] of tree.entries()) {
      const item = replace(child, [...path, index], replacer)
      if (item !== undefined) items.push(item)
    }
    return items
  }
  const object: Record<string, Tree> = {}
  for (const [key, child] of Object.entries(tree)) {
    const value = replace(child, [...path, key], replacer)
    if (value !== undefined) setOwn(object, key, value)
  }
  return object
}
