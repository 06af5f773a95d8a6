import { toonToJson } from '@toonrag/core'
import { locate } from '../errors.ts'
import { formatOfName } from '../formats/detect.ts'
import { Input } from '../io/input.ts'
import { writeOutputs } from '../io/output.ts'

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

export async function run(flags: DecodeFlags, file?: string): Promise<void> {
  const { output, key, strict, indent, maxLineBytes } = flags
  const input = await Input.open(file, flags)
  const chunks = toonToJson(input.read('Decoding'), {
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
