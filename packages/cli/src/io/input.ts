import { randomUUID } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { open, stat, unlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CliError, fileError, inputError } from '../errors.ts'
import { toText, toUtf8 } from './charset.ts'
import { peek } from './peek.ts'
import { withProgress } from './progress.ts'

type Chunks = AsyncIterable<Uint8Array>

export interface InputOptions {
  charset?: string
  output?: string
  /** Set for a live stream, which has no end to show progress towards. */
  batch?: number
}

const HEAD_BYTES = 2 ** 20
const MAX_WHOLE_BYTES = 256 * 2 ** 20

/** A file or stdin, as UTF-8. */
export class Input {
  readonly name: string
  private readonly path: string | undefined
  /** Known only for an ordinary file, which is also the only kind that can be read twice. */
  private readonly size: number | undefined
  private readonly options: InputOptions
  /** A reading that `head` began. */
  private begun: Chunks | undefined

  private constructor(path: string | undefined, size: number | undefined, options: InputOptions) {
    this.name = path ?? 'stdin'
    this.path = path
    this.size = size
    this.options = options
  }

  static async open(path: string | undefined, options: InputOptions): Promise<Input> {
    if (path === undefined && process.stdin.isTTY) {
      throw new CliError('Name a file, or pipe data in. Add --help for examples.')
    }
    if (path === undefined || path === '-') return new Input(undefined, undefined, options)
    const stats = await stat(path).catch((cause: unknown) => {
      throw fileError('read', path, cause)
    })
    if (stats.isDirectory()) throw new CliError(`Cannot read ${path}: it is a folder.`)
    return new Input(path, stats.isFile() ? stats.size : undefined, options)
  }

  /** The start of the text, for telling its format. The next reading still begins there. */
  async head(): Promise<string> {
    const { head, rest } = await peek(this.decoded(), ({ length }) => length >= HEAD_BYTES)
    this.begun = (async function* () {
      yield head
      yield* rest
    })()
    return head.toString()
  }

  read(label: string = 'Reading'): Chunks {
    const chunks = this.begun ?? this.decoded()
    this.begun = undefined
    return this.shown(chunks, label, this.size)
  }

  async text(): Promise<string> {
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of this.read()) {
      size += chunk.length
      if (Math.max(size, this.size ?? 0) > MAX_WHOLE_BYTES) {
        const advice =
          'Only NDJSON to `encode` without --path, and TOON to `decode`, have no limit.'
        throw inputError(this.name, undefined, `It is over 256 MiB. ${advice}`)
      }
      chunks.push(chunk)
    }
    return toText(Buffer.concat(chunks), this.name)
  }

  /** Gives `use` a function to call for each of two readings. A pipe is kept on disk meanwhile. */
  async readTwice(use: (read: () => Chunks) => Promise<void>): Promise<void> {
    const labels = ['Checking', 'Writing']
    if (this.size !== undefined) return use(() => this.read(labels.shift()))

    const path = join(tmpdir(), `toonrag-${randomUUID()}`)
    const failed = (cause: unknown): never => {
      throw fileError('write', `a temporary file in ${tmpdir()}`, cause)
    }
    const spool = await open(path, 'wx+', 0o600).catch(failed)
    try {
      // A file without a name goes with the process, however that ends.
      await unlink(path)
      let size: number | undefined
      const chunks = this.read(labels[0])
      async function* keep(): Chunks {
        size = 0
        for await (const chunk of chunks) {
          await spool.appendFile(chunk).catch(failed)
          size += chunk.length
          yield chunk
        }
      }
      const replay = (): Chunks => spool.createReadStream({ start: 0, autoClose: false })
      await use(() => (size === undefined ? keep() : this.shown(replay(), labels[1]!, size)))
    } finally {
      await spool.close()
    }
  }

  private decoded(): Chunks {
    return toUtf8(this.bytes(), this.name, this.options.charset)
  }

  private async *bytes(): Chunks {
    try {
      yield* this.path === undefined ? process.stdin : createReadStream(this.path)
    } catch (cause) {
      throw fileError('read', this.name, cause)
    }
  }

  private shown(chunks: Chunks, label: string, total: number | undefined): Chunks {
    const { output = '-', batch } = this.options
    const sharesScreen = output === '-' && process.stdout.isTTY
    const isWanted = process.stderr.isTTY && !sharesScreen && batch === undefined
    return isWanted ? withProgress(chunks, label, total) : chunks
  }
}
