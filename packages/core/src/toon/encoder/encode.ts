import { LINE_FEED } from '../char-codes.ts'
import { ToonEncodeError } from '../errors.ts'
import { resolveEncodeOptions } from '../options.ts'
import { refuseLoneSurrogate } from '../surrogates.ts'
import type { EncodeOptions, ResolvedEncodeOptions } from '../types.ts'
import { LineWriter } from './line-writer.ts'
import { normalize } from './normalize.ts'
import { applyReplacer } from './replace.ts'
import { TextBuilder } from './text-builder.ts'
import { isArray, isLeaf, type Tree } from './tree.ts'

/**
 * Writes a value as a TOON document.
 *
 * @example
 * encode({ users: [{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }] })
 * // users[2]{id,name}:
 * //   1,Ada
 * //   2,Bo
 */
export function encode(input: unknown, options?: EncodeOptions): string {
  const resolved = resolveEncodeOptions(options)
  const tree = prepare(input, resolved)
  try {
    return writeAll(tree, resolved)
  } catch (error) {
    // The writer tracks no path, to stay fast. A second look finds where the bad text is.
    if (error instanceof ToonEncodeError) checkText(tree, [])
    throw error
  }
}

/**
 * Gives the lines of `encode` one by one, without line ends, writing each only when asked for it.
 * A value that cannot be written throws here, before the first line. The input is not copied, so
 * leave it unchanged until the last line.
 */
export function encodeLines(input: unknown, options?: EncodeOptions): Iterable<string> {
  const resolved = resolveEncodeOptions(options)
  const tree = prepare(input, resolved)
  checkText(tree, [])
  return eachLine(tree, resolved)
}

function prepare(input: unknown, { replacer }: ResolvedEncodeOptions): Tree {
  return replacer ? applyReplacer(input, replacer) : normalize(input)
}

function writeAll(tree: Tree, options: ResolvedEncodeOptions): string {
  const output = new TextBuilder()
  const writer = new LineWriter(output, options)
  writer.start(tree)
  while (writer.hasLine()) {
    output.addAscii(LINE_FEED)
    writer.writeLine()
  }
  const text = output.take()
  output.release()
  return text
}

function* eachLine(tree: Tree, options: ResolvedEncodeOptions): Generator<string, void> {
  const output = new TextBuilder()
  const writer = new LineWriter(output, options)
  if (writer.start(tree)) yield output.take()
  while (writer.hasLine()) {
    writer.writeLine()
    yield output.take()
  }
  output.release()
}

function checkText(tree: Tree, path: (string | number)[]): void {
  if (typeof tree === 'string') refuseLoneSurrogate(tree, path)
  if (isLeaf(tree)) return
  for (const [key, child] of isArray(tree) ? tree.entries() : Object.entries(tree)) {
    path.push(key)
    if (typeof key === 'string') refuseLoneSurrogate(key, path)
    checkText(child, path)
    path.pop()
  }
}
