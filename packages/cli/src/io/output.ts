import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { constants, rmSync } from 'node:fs'
import { access, open, realpath, rename, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { CliError, fileError } from '../errors.ts'

type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>

export interface Output {
  /** Default, or `-`: stdout. */
  path: string | undefined
  chunks: Chunks
}

const OPEN_DESCRIPTOR = /^\/dev\/(?:stdout|stderr|fd\/\d+)$/
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Files are written beside their places, and moved there only when all of them are whole. */
export async function writeOutputs(...outputs: Output[]): Promise<void> {
  const drafts = new Drafts()
  const isStdout = ({ path }: Output): boolean => path === undefined || path === '-'
  try {
    for (const output of outputs) {
      if (!isStdout(output)) await drafts.write(output.path!, output.chunks)
    }
    await drafts.publish()
  } finally {
    drafts.discard()
  }
  for (const { chunks } of outputs.filter(isStdout)) {
    for await (const chunk of chunks) {
      if (!process.stdout.write(chunk)) await once(process.stdout, 'drain')
    }
  }
}

class Drafts {
  private readonly files: { draft: string; target: string }[] = []

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.interrupt)
  }

  async write(path: string, chunks: Chunks): Promise<void> {
    const failed = (cause: unknown): never => {
      throw fileError('write', path, cause)
    }
    const existing = await stat(path).catch(() => undefined)
    let destination = path
    // A device or a named pipe is written to, not replaced, and so is whatever the shell opened.
    const isReplaced = !existing || (existing.isFile() && !OPEN_DESCRIPTOR.test(path))
    if (isReplaced) {
      if (existing) await access(path, constants.W_OK).catch(failed)
      const target = existing ? await realpath(path) : path
      if (this.files.some((file) => resolve(file.target) === resolve(target))) {
        throw new CliError(`Two outputs would go to ${path}. Give each a file of its own.`)
      }
      destination = join(dirname(target), `.toonrag-${randomUUID()}.tmp`)
      this.files.push({ draft: destination, target })
    }
    const file = await open(destination, 'a').catch(failed)
    try {
      if (existing && isReplaced) await file.chmod(existing.mode).catch(failed)
      for await (const chunk of chunks) await file.appendFile(chunk).catch(failed)
    } finally {
      await file.close()
    }
  }

  async publish(): Promise<void> {
    for (const { draft, target } of this.files) {
      await rename(draft, target).catch((cause: unknown) => {
        throw fileError('write', target, cause)
      })
    }
  }

  discard(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt)
    for (const { draft } of this.files) {
      try {
        rmSync(draft, { force: true })
      } catch {
        // Whatever kept the draft from being made is the error to tell.
      }
    }
  }

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.discard()
    process.kill(process.pid, signal)
  }
}
