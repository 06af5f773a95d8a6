import { setFlagsFromString } from 'node:v8'
import {
  DELIMITERS,
  type DelimiterKey,
  type NdjsonOptions,
  ndjsonToToon,
  ndjsonToToonBatches,
} from '@toonrag/core'
import { CliError, inFlagTerms, locate } from '../errors.ts'
import type { DataFlags } from '../flags/input.ts'
import { type PrivacyFlags, toPrivacyOptions } from '../flags/pack.ts'
import { detectFormat, formatOfName } from '../formats/detect.ts'
import { readValue } from '../formats/read.ts'
import { SkippedLines } from '../formats/skipped-lines.ts'
import { encodeExactly } from '../formats/toon.ts'
import { Input } from '../io/input.ts'
import { noteAbout } from '../io/messages.ts'
import { writeOutputs } from '../io/output.ts'
import { RecordScrubber } from '../privacy.ts'

interface EncodeFlags extends DataFlags, PrivacyFlags {
  output?: string
  delimiter?: DelimiterKey
  indent?: number
  batch?: number
  fill: boolean
  maxLineBytes?: number
}

export async function run(flags: EncodeFlags, file?: string): Promise<void> {
  const input = await Input.open(file, flags)
  const scrubber = new RecordScrubber(toPrivacyOptions(flags))
  const layout = { delimiter: DELIMITERS[flags.delimiter ?? 'comma'], indentSize: flags.indent }
  const format = flags.batch ? liveFormat(input, flags) : await detectFormat(input, flags)

  if (format === 'ndjson' && flags.path === undefined) {
    await stream(input, flags, { ...layout, map: scrubber.isNeeded ? scrubber.scrub : undefined })
  } else {
    let value = await readValue(input, format, flags)
    if (scrubber.isNeeded) {
      value = Array.isArray(value) ? value.map(scrubber.scrub) : scrubber.scrub(value)
    }
    await writeOutputs({ path: flags.output, chunks: [encodeExactly(value, layout), '\n'] })
  }
  scrubber.tell(noteAbout(input.name))
}

/** Looking at the start of a live stream would mean waiting for it. */
function liveFormat({ name }: Input, { from }: EncodeFlags): 'ndjson' {
  const format = from ?? formatOfName(name) ?? 'ndjson'
  if (format === 'ndjson' || (format === 'json' && !from)) return 'ndjson'
  throw new CliError(`--batch is for NDJSON, and ${name} is ${format.toUpperCase()}.`)
}

async function stream(input: Input, flags: EncodeFlags, given: NdjsonOptions): Promise<void> {
  const { output: path, batch: batchSize, fill, maxLineBytes, skipInvalid } = flags
  // Next to nothing stays alive, yet V8 would let garbage pile up to four times that.
  setFlagsFromString('--heap-growing-percent=20')
  const note = noteAbout(input.name)
  const skipped = new SkippedLines()
  const options: NdjsonOptions = {
    ...given,
    fill,
    maxLineBytes,
    onInvalid: skipInvalid ? ({ line }) => skipped.add(line) : undefined,
    onWarning: ({ message }) => note(inFlagTerms(message)),
  }
  try {
    if (batchSize === undefined) {
      await input.readTwice((read) => writeOutputs({ path, chunks: ndjsonToToon(read, options) }))
    } else {
      await writeOutputs({
        path,
        chunks: ndjsonToToonBatches(input.read(), { ...options, batchSize }),
      })
    }
  } catch (error) {
    throw locate(input.name, error)
  } finally {
    skipped.tell(note)
  }
}
