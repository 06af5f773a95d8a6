export type Path = readonly (string | number)[]

const SHOWN_CHARACTERS = 40
const SHOWN_STEPS = 12

/** Text that is not valid TOON. */
export class ToonDecodeError extends SyntaxError {
  override readonly name: string = 'ToonDecodeError'
  /** The number of the line at fault, counted from 1. */
  readonly line?: number
  /** The text of that line, with its indentation. */
  readonly source?: string

  constructor(message: string, context: { line?: number; source?: string; cause?: unknown } = {}) {
    const { line, source, cause } = context
    super(line === undefined ? message : `Line ${line}: ${message}`, causedBy(cause))
    this.line = line
    this.source = source
  }
}

/** A value that TOON cannot hold. */
export class ToonEncodeError extends TypeError {
  override readonly name: string = 'ToonEncodeError'
  /** The keys and indexes that lead from the root to the value at fault, when there is one. */
  readonly path?: Path

  constructor(message: string, context: { path?: Path; cause?: unknown } = {}) {
    const { path, cause } = context
    super(path === undefined ? message : `At ${showPath(path)}: ${message}`, causedBy(cause))
    this.path = path && [...path]
  }
}

/** Quotes a piece of the user's input for a message, which a huge input must not swell. */
export function show(text: string): string {
  const isLong = text.length > SHOWN_CHARACTERS
  return JSON.stringify(isLong ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text)
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function causedBy(cause: unknown): ErrorOptions | undefined {
  return cause === undefined ? undefined : { cause }
}

function showPath(path: Path): string {
  const steps = path.slice(0, SHOWN_STEPS).map((step) => {
    if (typeof step === 'number') return `[${step}]`
    return /^[A-Za-z_]\w{0,39}$/.test(step) ? `.${step}` : `[${show(step)}]`
  })
  return `$${steps.join('')}${path.length > SHOWN_STEPS ? '…' : ''}`
}
