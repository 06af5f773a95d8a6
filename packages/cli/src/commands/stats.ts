import type { DataFlags, ReplyFlags } from '../flags/input.ts'
import { detectFormat } from '../formats/detect.ts'
import { readValue } from '../formats/read.ts'
import { Input } from '../io/input.ts'
import { writeOutputs } from '../io/output.ts'
import { compareFormats, type ComparisonFlags } from '../report/compare.ts'
import { formatComparison } from '../report/format-comparison.ts'

interface StatsFlags extends DataFlags, ReplyFlags, ComparisonFlags {
  output?: string
  json?: boolean
}

export async function run(flags: StatsFlags, file?: string): Promise<void> {
  const input = await Input.open(file, flags)
  const value = await readValue(input, await detectFormat(input, flags), flags)
  const comparison = compareFormats(value, flags)
  const text = flags.json ? JSON.stringify(comparison, null, 2) : formatComparison(comparison)
  await writeOutputs({ path: flags.output, chunks: [`${text}\n`] })
}
