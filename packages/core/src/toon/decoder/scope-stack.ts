import { MAX_DEPTH } from '../constants.ts'
import { plural } from '../errors.ts'
import { errorAt, type Line } from './line-reader.ts'
import { tooDeep, type Header } from './read-header.ts'
import type { Sink } from './sink.ts'

/** An object, list or table whose lines are still coming. */
export interface Scope {
  /** The header of a list or a table. An ordinary object has none. */
  readonly header: Header | undefined
  readonly openedOn: number
  /** A line shallower than this closes the scope. */
  readonly minDepth: number
  /** The depth of its lines. Only a forgiven jump makes it more than `minDepth`. */
  depth: number
  /** The fields, items or rows so far. */
  count: number
}

/** Decides which scope each line belongs to, and checks indentation, blank lines and counts. */
export class ScopeStack {
  private readonly scopes: Scope[] = []
  private readonly sink: Sink
  private readonly strict: boolean
  private previous: Line | undefined
  private blank: Line | undefined

  constructor(sink: Sink, strict: boolean) {
    this.sink = sink
    this.strict = strict
  }

  /** Opens a scope whose lines stand at `depth`. */
  open(line: Line, depth: number, header?: Header): Scope {
    this.checkRoom(1 + (header?.columns?.depth ?? 0))
    if (header === undefined || header.isKeyed) this.sink.startObject()
    else this.sink.startArray(header.length)
    const scope = { header, openedOn: line.number, minDepth: depth, depth, count: 0 }
    this.scopes.push(scope)
    this.previous = line
    return scope
  }

  /** Checks that this many more levels of nesting stay within the limit. */
  checkRoom(levels: number): void {
    if (this.scopes.length + levels > MAX_DEPTH) throw tooDeep()
  }

  noteBlank(line: Line): void {
    if (this.strict) this.blank ??= line
  }

  /** Closes the scopes that the line ends, and counts it in the one that it belongs to. */
  place(line: Line): Scope {
    const { scopes } = this
    let scope = scopes[scopes.length - 1]
    while (scope !== undefined && line.depth < scope.minDepth) {
      this.close()
      scope = scopes.at(-1)
    }
    if (scope === undefined) {
      throw new SyntaxError(
        'The root value is already complete. Remove this line, or give the value above a key.',
      )
    }
    if (this.blank !== undefined) this.checkBlank(this.blank)
    if (line.depth !== scope.depth) {
      if (this.strict || scope.count > 0) throw wrongDepth(line, scope.depth)
      scope.depth = line.depth
    }
    if (this.strict && scope.count === scope.header?.length) {
      throw new SyntaxError(wrongCount(scope, scope.header, 'more follow'))
    }
    scope.count++
    this.previous = line
    return scope
  }

  closeAll(): void {
    while (this.scopes.length > 0) this.close()
  }

  private close(): void {
    const scope = this.scopes.pop() as Scope
    const { header, count } = scope
    if (this.strict && header !== undefined && count !== header.length) {
      throw errorAt(this.previous as Line, wrongCount(scope, header, `it ends after ${count}`))
    }
    if (header === undefined || header.isKeyed) this.sink.endObject()
    else this.sink.endArray()
  }

  private checkBlank(blank: Line): void {
    this.blank = undefined
    if (this.scopes.some(({ header, count }) => header !== undefined && count > 0)) {
      throw errorAt(blank, 'A blank line stands inside a list or a table. Remove it.')
    }
  }
}

export function wrongDepth(line: Line, expected: number): SyntaxError {
  return new SyntaxError(
    `The line is indented by ${plural(line.depth, 'level')}, but belongs at ${expected}. ` +
      'Mend its indentation, or set indentSize to match the document.',
  )
}

function wrongCount(scope: Scope, header: Header, found: string): string {
  const declared = plural(header.length, header.columns ? 'row' : 'item')
  return (
    `The header on line ${scope.openedOn} declares ${declared}, but ${found}. ` +
    'Make the count and the content agree.'
  )
}
