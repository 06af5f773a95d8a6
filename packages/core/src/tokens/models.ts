import type { Encoding } from './encodings.ts'

/** A router's or cloud's prefix (`openai/`, `azure/`, `openai:`), then a fine-tune's. */
const PREFIXES = /^(?:(?:[\w-]+\/)?(?:openai|azure|azure_openai)[/:])?(?:ft:)?/

// A family's name ends the model's, or is followed by a variant, a date or a fine-tune's id.
// Families are listed, not guessed: a later one may bring an encoding of its own.
const O200K_FAMILIES =
  /^(?:(?:chat)?gpt-4o|gpt-4\.[15]|gpt-5(?:\.\d+)?|gpt-oss|o[134]|codex-mini)(?:$|[-:]|\.ft-)/
const CL100K_FAMILIES = /^(?:gpt-4|gpt-3\.?5|text-embedding-(?:3|ada-002))(?:$|[-:]|\.ft-)/

/** The encoding of an OpenAI model, or undefined for a model that uses neither of ours. */
export function encodingOfModel(model: string): Encoding | undefined {
  const name = model.trim().toLowerCase().replace(PREFIXES, '')
  if (O200K_FAMILIES.test(name)) return 'o200k_base'
  if (CL100K_FAMILIES.test(name)) return 'cl100k_base'
  return undefined
}
