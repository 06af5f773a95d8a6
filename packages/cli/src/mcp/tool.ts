import type { McpServer } from '@modelcontextprotocol/server'
import { z } from 'zod'
import { toFailure } from '../service/failure.ts'
import type { Service } from '../service/service.ts'

const DEFAULT_BUDGET = 2000
const DEFAULT_MAX_BUDGET = 8000

export interface ToolContext extends Service {
  /** Told of each block: the tokens of its hits as JSON, and its own. */
  onBlock?: (tokensIn: number, tokensOut: number) => void
  /** Where a connection lasts, its blocks number on. Elsewhere the model passes `firstRef`. */
  numbering?: { next: number }
}

/** Made once, and added to the server of each connection or request. */
export type Tool = (server: McpServer) => void

interface Definition<Shape extends z.ZodRawShape> {
  name: string
  description: string
  input: Shape
  run: (input: z.output<z.ZodObject<Shape>>, signal: AbortSignal) => string | Promise<string>
}

/** The result is one text, with no structured copy for a client to pass to the model as well. */
export function defineTool<Shape extends z.ZodRawShape>(definition: Definition<Shape>): Tool {
  const { name, description, input, run } = definition
  const inputSchema: z.ZodType = z.strictObject(input)
  const annotations = { readOnlyHint: true, openWorldHint: false }
  return (server) => {
    server.registerTool(name, { description, inputSchema, annotations }, async (given, context) => {
      try {
        const text = await run(given as Parameters<typeof run>[0], context.mcpReq.signal)
        return { content: [{ type: 'text', text }] }
      } catch (error) {
        return { content: [{ type: 'text', text: toFailure(error).message }], isError: true }
      }
    })
  }
}

/** What a tool returns goes to a model, so it has a budget even if the operator set none. */
export function budgetsOf({ policy }: Service): { usual: number; most: number } {
  const most = policy.maxBudget ?? DEFAULT_MAX_BUDGET
  return { usual: Math.min(policy.fixed.budget ?? DEFAULT_BUDGET, most), most }
}
