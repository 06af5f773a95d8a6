import type { DataFlags, ReplyFlags } from '../flags/input.ts'
import type { BlockFlags } from '../flags/output.ts'
import type { PackFlags } from '../flags/pack.ts'
import { detectFormat } from '../formats/detect.ts'
import { readValue } from '../formats/read.ts'
import { printBlock } from '../hits/print-block.ts'
import { recogniseHits } from '../hits/recognise.ts'
import { Input } from '../io/input.ts'
import { noteAbout } from '../io/messages.ts'

export async function run(
  flags: DataFlags & ReplyFlags & PackFlags & BlockFlags,
  file?: string,
): Promise<void> {
  const input = await Input.open(file, flags)
  const value = await readValue(input, await detectFormat(input, flags), flags)
  const { hits } = recogniseHits(value, flags)
  if (hits.some((hit) => hit.metadata) && hits.every((hit) => hit.text === undefined)) {
    noteAbout(input.name)('No hit has a text. If one field is the text, name it with --text-field.')
  }
  await printBlock(hits, flags)
}
