import { countTokens, decode } from '@toonrag/core'
import { z } from 'zod'
import { readJson } from '../formats/json.ts'
import { encodeExactly } from '../formats/toon.ts'
import type { Service } from '../service/service.ts'
import { stringify } from '../values.ts'
import { defineTool, type Tool } from './tool.ts'

/** JSON goes in and out as text, which keeps every digit of an integer. */
export function codecTools({ policy, scrubRecord, inTime }: Service): Tool[] {
  const { model, encoding } = policy.fixed

  function scrubbed(value: unknown): unknown {
    if (!scrubRecord) return value
    return Array.isArray(value) ? value.map(scrubRecord) : scrubRecord(value)
  }

  return [
    defineTool({
      name: 'encode',
      description: 'Convert JSON to TOON, which takes fewer tokens for lists of like records.',
      input: { json: z.string().describe('The JSON text.') },
      run: ({ json }) => inTime(() => encodeExactly(scrubbed(readJson(json, { name: 'json' })))),
    }),
    defineTool({
      name: 'decode',
      description: 'Convert TOON to compact JSON.',
      input: { toon: z.string().describe('The TOON text.') },
      run: ({ toon }) => inTime(() => stringify(scrubbed(decode(toon, { bigInt: true })))),
    }),
    defineTool({
      name: 'count_tokens',
      description: `Count the tokens of a text, as budgets here count them (${policy.tokenizer}).`,
      input: { text: z.string() },
      run: ({ text }) => String(inTime(() => countTokens(text, { model, encoding }))),
    }),
  ]
}
