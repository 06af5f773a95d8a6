import { CliError, inputError } from '../errors.ts'
import type { ConnectionFlags } from '../flags/connection.ts'
import type { BlockFlags } from '../flags/output.ts'
import type { PackFlags } from '../flags/pack.ts'
import { readJson } from '../formats/json.ts'
import { printBlock } from '../hits/print-block.ts'
import { Input } from '../io/input.ts'
import { connect } from '../search/connect.ts'
import { vectorIn } from '../search/embed.ts'

interface SearchFlags extends ConnectionFlags, PackFlags, BlockFlags {
  vector?: string
  limit?: number
}

export async function run(flags: SearchFlags): Promise<void> {
  const { query, limit } = flags
  if (flags.vector === undefined && !(query?.trim() && flags.embedUrl)) {
    throw new CliError('Give --vector with a file, or --query with --embed-url and --embed-model.')
  }
  const vector = flags.vector === undefined ? undefined : await readVector(flags.vector)
  const connection = await connect(flags)
  const hits = await connection.search({ vector, query, limit }).finally(connection.close)
  await printBlock(hits, flags)
}

/** JSON, or bare numbers as `numpy.savetxt` writes them. */
async function readVector(path: string): Promise<number[]> {
  const input = await Input.open(path, {})
  const text = (await input.text()).trim()
  const isBare = /^[-+\d.]/.test(text)
  const vector = vectorIn(isBare ? text.split(/[\s,]+/).map(Number) : readJson(text, input))
  if (vector) return vector
  const expected = 'Expected one list of numbers, or the reply of an embeddings API.'
  throw inputError(input.name, undefined, expected)
}
