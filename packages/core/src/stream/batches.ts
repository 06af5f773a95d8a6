import { ByteBuffer } from './byte-buffer.ts'
import { Converter } from './converter.ts'
import { type Line, lineGroups } from './lines.ts'
import { checkOptions, type NdjsonBatchOptions, type Settings, settingsOf } from './options.ts'
import { type ByteSource, checkSource } from './source.ts'

const MAX_BATCH_BYTES = 4 * 2 ** 20

export const batchKey = (number: number): string => `batch${number}`

/**
 * Converts live NDJSON to TOON, reading it once. Each chunk of UTF-8 is one whole batch, under the
 * key `batch1`, `batch2` and so on: valid TOON alone, and joined to those before it. The records
 * before a failure are given first.
 *
 * @example
 * await pipeline(process.stdin, (source) => ndjsonToToonBatches(source), process.stdout)
 */
export function ndjsonToToonBatches(
  source: ByteSource,
  options: NdjsonBatchOptions = {},
): AsyncGenerator<Uint8Array, void> {
  checkSource(source)
  checkOptions(options, 'batches')
  const { batchSize = 1000, maxWait = 1000 } = options
  return convert(source, settingsOf(options), batchSize, maxWait)
}

async function* convert(
  source: ByteSource,
  settings: Settings,
  batchSize: number,
  maxWait: number,
): AsyncGenerator<Uint8Array, void> {
  const groups = lineGroups(source, settings.maxLineBytes)
  const batch = new Batch(settings)
  let reading: ReturnType<typeof groups.next> | undefined
  try {
    for (;;) {
      reading ??= groups.next()
      const result = await within(batch.size > 0 ? batch.began + maxWait : Infinity, reading)
      if (result === undefined) {
        yield batch.take()
        continue
      }
      reading = undefined
      if (result.done) break
      for (const line of result.value) {
        batch.add(line)
        if (batch.size === batchSize || batch.isHeavy) yield batch.take()
      }
    }
    if (batch.size > 0 || batch.taken === 0) yield batch.take()
  } catch (error) {
    if (batch.size > 0) yield batch.take()
    throw error
  } finally {
    // A source that is waiting for input cannot close until some comes, so that is not awaited.
    const closing = groups.return()
    if (reading) closing.catch(() => {})
    else await closing
  }
}

/** The promise's value, or `undefined` if the deadline comes first. */
function within<Value>(deadline: number, promise: Promise<Value>): Promise<Value | undefined> {
  if (deadline === Infinity) return promise
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, Math.max(0, deadline - performance.now()), undefined)
    promise.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

class Batch {
  taken = 0
  began = 0
  private places: Pick<Line, 'number' | 'start' | 'end'>[] = []
  private readonly held = new ByteBuffer()
  private readonly converter: Converter

  constructor(settings: Settings) {
    this.converter = new Converter(settings)
  }

  get size(): number {
    return this.places.length
  }

  get isHeavy(): boolean {
    return this.held.length >= MAX_BATCH_BYTES
  }

  add(line: Line): void {
    if (!this.converter.survey(line)) return
    if (this.size === 0) this.began = performance.now()
    const start = this.held.length
    this.held.addBytes(line.bytes.subarray(line.start, line.end + 1))
    this.places.push({ number: line.number, start, end: this.held.length - 1 })
  }

  take(): Uint8Array {
    const { converter, places, held } = this
    this.places = []
    held.length = 0
    converter.writeHeader(batchKey(++this.taken))
    for (const { number, start, end } of places) {
      converter.write({ number, bytes: held.bytes, start, end, isTooLong: false })
    }
    converter.reset()
    return converter.output.take()
  }
}
