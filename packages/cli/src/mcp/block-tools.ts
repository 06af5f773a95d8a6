import { pack, READING_INSTRUCTION } from '@toonrag/core'
import { z } from 'zod'
import { readJson } from '../formats/json.ts'
import type { Connection } from '../search/connect.ts'
import { Failure } from '../service/failure.ts'
import { MAX_QUERY_LENGTH } from '../service/policy.ts'
import { hitsIn } from '../service/service.ts'
import { mapLeaves } from '../values.ts'
import { fullText } from './full-text.ts'
import { KEY_PATTERN, readKey } from './keys.ts'
import { type Block, searchBlock } from './search-block.ts'
import { budgetsOf, defineTool, type Tool, type ToolContext } from './tool.ts'

const MAX_KEYS = 50

const query = z.string().trim().min(1).max(MAX_QUERY_LENGTH)
const count = z.int().min(1).max(1e9)

/** The tools that give hits: `pack`, and with a collection `search` and `get`. */
export function blockTools(context: ToolContext): Tool[] {
  const { connection, canEmbed } = context
  if (!connection || !canEmbed) return [packTool(context)]
  return [searchTool(context, connection), getTool(context, connection), packTool(context)]
}

function searchTool(context: ToolContext, connection: Connection): Tool {
  const { policy, inTime } = context
  const limits = `Hits to fetch. Default ${policy.limit()}, at most ${policy.maxLimit}.`
  return defineTool({
    name: 'search',
    description:
      `Search the collection by meaning. ${READING_INSTRUCTION} "cut" and "dropped" list keys, ` +
      'each starting with its ref, that the get tool takes for the full text.',
    input: {
      query: query.describe('The question, in plain words.'),
      limit: count.optional().describe(limits),
      ...blockInput(context),
    },
    async run({ query, limit, ...asked }, signal) {
      const hits = await connection.search({ query, limit: policy.limit(limit), signal })
      const options = { ...policy.options({ query }), ...blockOptions(context, asked) }
      const block = inTime(() => searchBlock(hits, options, policy))
      return handOver(context, block)
    },
  })
}

function getTool(context: ToolContext, connection: Connection): Tool {
  const { policy, inTime } = context
  const key = z.string().regex(KEY_PATTERN, 'Expected a key such as 3-482913.')
  return defineTool({
    name: 'get',
    description:
      'Get the full text of hits that a search cut or dropped. If the result lists keys under ' +
      '"more", call again with those to read on.',
    input: {
      query: query.describe('The query of that search, unchanged.'),
      keys: z.array(key).min(1).max(MAX_KEYS).describe('From "cut", "dropped" or "more".'),
    },
    async run({ query, keys }, signal) {
      const hits = await connection.search({ query, limit: policy.maxLimit, signal })
      const wanted = [...new Set(keys)].map(readKey)
      return inTime(() => fullText(hits, wanted, budgetsOf(context).most, policy))
    },
  })
}

function packTool(context: ToolContext): Tool {
  const { policy, inTime } = context
  return defineTool({
    name: 'pack',
    description: 'Fit search results that you hold into a token budget, as a citable TOON table.',
    input: {
      hits: z
        .union([z.array(z.unknown()), z.string()], 'Expected a list, or a reply as JSON text.')
        .describe(
          "Best first: texts or records, or the JSON text of those or of a database's reply.",
        ),
      query: query.optional().describe('The question, so that the budget keeps what answers it.'),
      ...blockInput(context),
    },
    run({ hits, query, ...asked }) {
      const options = { ...policy.options({ query }), ...blockOptions(context, asked) }
      const block = inTime(() => {
        const given =
          typeof hits === 'string'
            ? readJson(hits, { name: 'hits' })
            : mapLeaves(hits, refuseRounded)
        const { text, tokens, refs, report } = pack(hitsIn(given), options)
        return { text, tokens, report, refCount: refs.length }
      })
      return handOver(context, block)
    },
  })
}

type BlockInput = Record<'budget' | 'firstRef', z.ZodOptional<typeof count>>

function blockInput(context: ToolContext): BlockInput {
  const { usual, most } = budgetsOf(context)
  const budget = count
    .optional()
    .describe(`Most tokens to return. Default ${usual}, at most ${most}.`)
  if (context.numbering) return { budget } as BlockInput
  const advice = 'After the first call, pass one more than the highest ref so far.'
  return { budget, firstRef: count.optional().describe(advice) }
}

function blockOptions(
  context: ToolContext,
  asked: { budget?: number; firstRef?: number },
): { budget: number; firstRef: number } {
  const { usual, most } = budgetsOf(context)
  return {
    budget: Math.min(asked.budget ?? usual, most),
    firstRef: context.numbering?.next ?? asked.firstRef ?? 1,
  }
}

function handOver({ numbering, onBlock }: ToolContext, block: Block): string {
  if (numbering) numbering.next += block.refCount
  onBlock?.(block.report.baselines.json, block.tokens)
  return block.text
}

/** The protocol's own JSON has been parsed by now, at both ends, and may have lost digits. */
function refuseRounded(leaf: unknown): unknown {
  if (!Number.isInteger(leaf) || Number.isSafeInteger(leaf)) return leaf
  const message = 'An integer is past 2^53 and may have been rounded. Pass "hits" as JSON text.'
  throw new Failure(400, 'invalid-hit', message)
}
