import { ToonEncodeError } from './errors.ts'
import { LineWriter } from './line-writer.ts'
import { normalize } from './normalize.ts'
import { resolveEncodeOptions } from './options.ts'
import { applyReplacer } from './replace.ts'
import { refuseLoneSurrogate } from './surrogates.ts'
import { isArray, isLeaf, type Tree } from './tree.ts'
import type { EncodeOptions, ResolvedEncodeOptions } from './types.ts'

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
    return joinLines(new LineWriter(tree, resolved))
  } catch (error) {
    // The writer tracks no path, to stay fast. A second look finds where the bad text is.
    if (error instanceof ToonEncodeError) checkText(tree, [])
    if (!(error instanceof RangeError)) throw error
    throw new ToonEncodeError(
      'The document is longer than a JavaScript string can be. Write it with encodeLines.',
      { cause: error },
    )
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
  return eachLine(new LineWriter(tree, resolved))
}

function prepare(input: unknown, { replacer }: ResolvedEncodeOptions): Tree {
  return replacer ? applyReplacer(input, replacer) : normalize(input)
}

function joinLines(writer: LineWriter): string {
  const lines: string[] = []
  for (let line = writer.nextLine(); line !== undefined; line = writer.nextLine()) lines.push(line)
  return lines.join('\n')
}

function* eachLine(writer: LineWriter): Generator<string, void> {
  for (let line = writer.nextLine(); line !== undefined; line = writer.nextLine()) yield line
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
