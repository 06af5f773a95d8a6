import { Converter, sourceChanged } from './converter.ts'
import { lineGroups } from './lines.ts'
import { checkOptions, type NdjsonOptions, type Settings, settingsOf } from './options.ts'
import { type ByteSource, checkSource, piecesOf } from './source.ts'

/** Filled rows can be far longer than their lines, so the output has a bound of its own. */
const FULL_CHUNK_BYTES = 2 ** 18

type Open = () => ByteSource | PromiseLike<ByteSource>

/**
 * Converts NDJSON of any size to one TOON array, as chunks of UTF-8, in constant memory. A header
 * needs its count and columns first, so `open` is called twice, and a bad line is thrown before any
 * output. What is appended to the source after the first reading is left out.
 *
 * @example
 * await pipeline(ndjsonToToon(() => createReadStream('in.ndjson')), createWriteStream('out.toon'))
 */
export function ndjsonToToon(
  open: Open,
  options: NdjsonOptions = {},
): AsyncGenerator<Uint8Array, void> {
  if (typeof open !== 'function') {
    throw new TypeError(
      'ndjsonToToon reads its source twice, so pass a function that opens it. For a source that ' +
        'can be read only once, use ndjsonToToonBatches.',
    )
  }
  checkOptions(options, 'ndjson')
  return convert(open, settingsOf(options))
}

async function* convert(open: Open, settings: Settings): AsyncGenerator<Uint8Array, void> {
  const converter = new Converter(settings)
  let size = 0

  async function* read(limit: number): AsyncGenerator<Uint8Array, void> {
    const source = await open()
    checkSource(source)
    size = 0
    for await (const piece of piecesOf(source)) {
      yield piece.subarray(0, Math.min(piece.length, limit - size))
      size += piece.length
      if (size >= limit) return
    }
  }

  for await (const lines of lineGroups(read(Infinity), settings.maxLineBytes)) {
    for (const line of lines) converter.survey(line)
  }
  converter.writeHeader('')

  let lastLine = 0
  if (converter.pending > 0) {
    for await (const lines of lineGroups(read(size), settings.maxLineBytes)) {
      for (const line of lines) {
        converter.write(line)
        lastLine = line.number
        if (converter.output.length >= FULL_CHUNK_BYTES) yield converter.output.take()
      }
      if (converter.output.length > 0) yield converter.output.take()
    }
  }
  if (converter.pending > 0) throw sourceChanged(lastLine + 1)
  if (converter.output.length > 0) yield converter.output.take()
}
