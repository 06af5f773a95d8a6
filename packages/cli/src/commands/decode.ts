import { toonToJson } from '@toonrag/core'
import { inputError, locate } from '../errors.ts'
import { formatOfName } from '../formats/detect.ts'
import { Input } from '../io/input.ts'
import { writeOutputs } from '../io/output.ts'
import { peek } from '../io/peek.ts'

interface DecodeFlags {
  output?: string
  charset?: string
  key?: string
  strict: boolean
  indent?: number
  maxLineBytes?: number
  ndjson?: boolean
  compact?: boolean
}

/** An object, or a list of objects or texts. No encoder starts a TOON document so. */
const JSON_START = /^\s*(?:\{|\[\s*[{["])/

export async function run(flags: DecodeFlags, file?: string): Promise<void> {
  const { output, key, strict, indent, maxLineBytes } = flags
  const input = await Input.open(file, flags)
  const chunks = toonToJson(refusingJson(input), {
    ndjson: flags.ndjson ?? formatOfName(output ?? '') === 'ndjson',
    space: flags.compact ? 0 : 2,
    indentSize: indent,
    key,
    strict,
    maxLineBytes,
  })
  await writeOutputs({ path: output, chunks }).catch((error: unknown) => {
    throw locate(input.name, error)
  })
}

/** A line of JSON has a colon, so it would pass for TOON: one odd key and its text. */
async function* refusingJson(input: Input): AsyncGenerator<Uint8Array, void> {
  const tellsFormat = (bytes: Buffer): boolean => bytes.length > 64 || /[^\s[]/.test(String(bytes))
  const { head, rest } = await peek(input.read('Decoding'), tellsFormat)
  if (JSON_START.test(String(head))) {
    throw inputError(input.name, undefined, 'This looks like JSON. Read it with `toonrag encode`.')
  }
  yield head
  yield* rest
}
