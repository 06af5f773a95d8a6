import { formatReport, type Hit, pack } from '@toonrag/core'
import { inFlagTerms } from '../errors.ts'
import type { BlockFlags } from '../flags/output.ts'
import { type PackFlags, toPackOptions } from '../flags/pack.ts'
import { say } from '../io/messages.ts'
import { type Output, writeOutputs } from '../io/output.ts'
import { scrubPacked } from '../privacy.ts'
import { stringify } from '../values.ts'

/** The end of both `pack` and `search`. */
export async function printBlock(hits: Hit[], flags: PackFlags & BlockFlags): Promise<void> {
  const options = toPackOptions(flags)
  const packed = pack(hits, options)
  const text = flags.json ? stringify(scrubPacked(packed, options), 2) : packed.text
  const outputs: Output[] = [{ path: flags.output, chunks: [`${text}\n`] }]
  if (flags.html !== undefined) {
    const { renderPage } = await import('../report/page.ts')
    outputs.push({ path: flags.html, chunks: [renderPage(hits, packed, options)] })
  }
  await writeOutputs(...outputs)

  if (flags.report) return say(`\n${formatReport(packed.report)}`)
  for (const { message } of packed.report.warnings) say(`warning: ${inFlagTerms(message)}`)
}
