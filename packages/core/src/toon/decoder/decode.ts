import { describe, resolveDecodeOptions, type AnyDecodeOptions } from '../options.ts'
import type {
  BigIntDecodeOptions,
  BigIntJsonStreamEvent,
  BigIntJsonValue,
  DecodeOptions,
  DecodeStreamOptions,
  JsonStreamEvent,
  JsonValue,
} from '../types.ts'
import { EventSink } from './event-sink.ts'
import { Parser } from './parser.ts'
import { ValueSink } from './value-sink.ts'

type Lines = Iterable<string>
type AnyLines = AsyncIterable<string> | Iterable<string>

/** Reads a TOON document, with integers outside the safe range as `bigint`. */
export function decode(input: string, options: BigIntDecodeOptions): BigIntJsonValue
/**
 * Reads a TOON document. Throws a `ToonDecodeError` that names the line if it is not valid.
 *
 * @example
 * decode('tags[2]: a,b') // { tags: ['a', 'b'] }
 */
export function decode(input: string, options?: DecodeOptions): JsonValue
export function decode(input: string, options?: AnyDecodeOptions): BigIntJsonValue | JsonValue {
  if (typeof input !== 'string') {
    throw new TypeError(`decode takes the document as a string, but got ${describe(input)}.`)
  }
  const sink = new ValueSink()
  const parser = new Parser(sink, resolveDecodeOptions(options))
  let start = 0
  while (start < input.length) {
    const lineFeed = input.indexOf('\n', start)
    const end = lineFeed === -1 ? input.length : lineFeed
    parser.feed(input, start, end)
    start = end + 1
  }
  parser.finish()
  return sink.result()
}

/** Reads a document from its lines, with integers outside the safe range as `bigint`. */
export function decodeFromLines(lines: Lines, options: BigIntDecodeOptions): BigIntJsonValue
/** Reads a document from its lines, given without their line feeds. */
export function decodeFromLines(lines: Lines, options?: DecodeOptions): JsonValue
export function decodeFromLines(
  lines: Lines,
  options?: AnyDecodeOptions,
): BigIntJsonValue | JsonValue {
  checkLines(lines, false)
  const sink = new ValueSink()
  const parser = new Parser(sink, resolveDecodeOptions(options))
  for (const line of lines) feedLine(parser, line)
  parser.finish()
  return sink.result()
}

/** Turns lines into events, with integers outside the safe range as `bigint`. */
export function decodeStreamSync(
  lines: Lines,
  options: BigIntDecodeOptions,
): Iterable<BigIntJsonStreamEvent>
/** Turns lines into events. It pulls a line only when the events before it have been taken. */
export function decodeStreamSync(
  lines: Lines,
  options?: DecodeStreamOptions,
): Iterable<JsonStreamEvent>
export function decodeStreamSync(
  lines: Lines,
  options?: AnyDecodeOptions,
): Iterable<BigIntJsonStreamEvent> {
  checkLines(lines, false)
  const resolved = resolveDecodeOptions(options)
  const sink = new EventSink(resolved.strict)
  return eachEvent(lines, new Parser(sink, resolved), sink)
}

/** Turns lines into events as they arrive, with integers outside the safe range as `bigint`. */
export function decodeStream(
  source: AnyLines,
  options: BigIntDecodeOptions,
): AsyncIterable<BigIntJsonStreamEvent>
/** Turns lines into events as they arrive, from a `readline` interface for example. */
export function decodeStream(
  source: AnyLines,
  options?: DecodeStreamOptions,
): AsyncIterable<JsonStreamEvent>
export function decodeStream(
  source: AnyLines,
  options?: AnyDecodeOptions,
): AsyncIterable<BigIntJsonStreamEvent> {
  checkLines(source, true)
  const resolved = resolveDecodeOptions(options)
  const sink = new EventSink(resolved.strict)
  return eachEventAsync(source, new Parser(sink, resolved), sink)
}

function* eachEvent(
  lines: Lines,
  parser: Parser,
  sink: EventSink,
): Generator<BigIntJsonStreamEvent, void> {
  for (const line of lines) {
    feedLine(parser, line)
    yield* sink.take()
  }
  parser.finish()
  yield* sink.take()
}

async function* eachEventAsync(
  lines: AnyLines,
  parser: Parser,
  sink: EventSink,
): AsyncGenerator<BigIntJsonStreamEvent, void> {
  for await (const line of lines) {
    feedLine(parser, line)
    // `yield*` would wrap the array in an async iterator and cost more promises for each event.
    for (const event of sink.take()) yield event
  }
  parser.finish()
  yield* sink.take()
}

/** A string is iterable too, by characters, which would fail later with a puzzling message. */
function checkLines(lines: unknown, mayBeAsync: boolean): void {
  if (typeof lines === 'object' && lines !== null) {
    if (Symbol.iterator in lines || (mayBeAsync && Symbol.asyncIterator in lines)) return
  }
  throw new TypeError(
    `Expected an iterable of lines, but got ${describe(lines)}. Use decode for a whole string, ` +
      'and decodeStream for an async source.',
  )
}

/** Chunks of a file passed as lines would otherwise decode, silently, to the wrong value. */
function feedLine(parser: Parser, line: unknown): void {
  if (typeof line !== 'string' || line.includes('\n')) {
    throw new TypeError(
      `Each line must be a string with no line feed in it, but got ${describe(line)}. Split ` +
        'the input into lines first, with readline for example.',
    )
  }
  parser.feed(line, 0, line.length)
}
