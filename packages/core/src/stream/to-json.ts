import { ToonDecodeError } from '../toon/errors.ts'
import { EventSink } from '../toon/decoder/event-sink.ts'
import { resolveDecodeOptions } from '../toon/options.ts'
import { Parser } from '../toon/decoder/parser.ts'
import { JsonWriter } from './json-writer.ts'
import { type Line, lineGroups, textOf, tooLong } from './lines.ts'
import { checkOptions, MAX_LINE_BYTES, type ToJsonOptions } from './options.ts'
import { asRecords, type Listener, underKey } from './select-events.ts'
import { type ByteSource, checkSource } from './source.ts'

/**
 * Converts TOON to JSON or NDJSON as it arrives, as chunks of UTF-8. Integers keep every digit.
 * A `ToonDecodeError` can come after some output, so treat the output as whole only at its end.
 *
 * @example
 * await pipeline(toonToJson(createReadStream('in.toon'), { ndjson: true }), process.stdout)
 */
export function toonToJson(
  source: ByteSource,
  options: ToJsonOptions = {},
): AsyncGenerator<Uint8Array, void> {
  checkSource(source)
  checkOptions(options, 'json')
  return convert(source, options)
}

async function* convert(
  source: ByteSource,
  options: ToJsonOptions,
): AsyncGenerator<Uint8Array, void> {
  const {
    ndjson,
    key,
    space = 0,
    indentSize,
    strict = true,
    maxLineBytes = MAX_LINE_BYTES,
  } = options
  const sink = new EventSink(strict)
  const parser = new Parser(sink, resolveDecodeOptions({ indentSize, strict, bigInt: true }))
  const writer = new JsonWriter(ndjson ? 0 : space)
  const encoder = new TextEncoder()

  let listener: Listener = (event) => writer.write(event)
  if (ndjson) listener = asRecords(listener)
  if (key !== undefined) listener = underKey(key, listener)

  for await (const lines of lineGroups(source, maxLineBytes)) {
    for (const line of lines) {
      const text = decode(line, maxLineBytes)
      parser.feed(text, 0, text.length)
      for (const event of sink.take()) listener(event)
    }
    const json = writer.take()
    if (json) yield encoder.encode(json)
  }
  parser.finish()
  for (const event of sink.take()) listener(event)
  const rest = writer.take()
  if (rest) yield encoder.encode(rest)
}

function decode(line: Line, maxLineBytes: number): string {
  if (line.isTooLong) throw new ToonDecodeError(tooLong(maxLineBytes), { line: line.number })
  try {
    return textOf(line)
  } catch (cause) {
    throw new ToonDecodeError('The text is not UTF-8.', { line: line.number, cause })
  }
}
