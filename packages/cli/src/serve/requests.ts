import type { DelimiterKey, PackOptions } from '@toonrag/core'
import { z } from 'zod'
import { Failure } from '../service/failure.ts'
import { MAX_QUERY_LENGTH } from '../service/policy.ts'

export interface BlockRequest extends PackOptions {
  /** What the reply holds besides `text` and `tokens`. Default: both. */
  include?: ('refs' | 'report')[]
}

export interface PackRequest extends BlockRequest {
  hits: unknown
}

export interface SearchRequest extends BlockRequest {
  vector?: number[]
  limit?: number
}

export interface ConvertParameters {
  batchSize?: number
  delimiter?: DelimiterKey
  fill?: boolean
}

const paths = z.array(z.string().min(1).max(200)).max(100)

const blockFields = {
  include: optional(z.array(z.enum(['refs', 'report']))),
  budget: optional(z.int().min(0)),
  query: optional(z.string().max(MAX_QUERY_LENGTH)),
  trim: optional(z.boolean()),
  fields: optional(paths),
  show: optional(z.array(z.enum(['id', 'score', 'distance']))),
  omit: optional(paths),
  redact: optional(paths),
  mask: optional(z.union([z.boolean(), z.array(z.enum(['email', 'phone', 'card', 'ssn']))])),
  firstRef: optional(z.int().min(0).max(1e9)),
  model: optional(z.string().max(200)),
  encoding: optional(z.enum(['o200k_base', 'cl100k_base'])),
}

// Unknown names are refused: neither a misspelt `mask` nor a `filter` may pass as if it held.
export const packRequest: z.ZodType<PackRequest> = z.strictObject({
  hits: z.custom((hits) => hits instanceof Object, "Expected a list, or a database's reply"),
  ...blockFields,
})

export const searchRequest: z.ZodType<SearchRequest> = z.strictObject({
  vector: optional(z.custom<number[]>(isVector, 'Expected a list of numbers')),
  limit: optional(z.int().min(1)),
  ...blockFields,
})

export const convertParameters: z.ZodType<ConvertParameters> = z.strictObject({
  batchSize: optional(z.coerce.number().int().min(1)),
  delimiter: optional(z.enum(['comma', 'tab', 'pipe'])),
  fill: optional(z.stringbool()),
})

export function validate<Value>(schema: z.ZodType<Value>, given: unknown): Value {
  const result = schema.safeParse(given)
  if (result.success) return result.data
  const { path, message } = result.error.issues[0]!
  const place = path.length > 0 ? `"${path.join('.')}": ` : ''
  throw new Failure(400, 'invalid-request', `${place}${message.slice(0, 300)}.`)
}

/** Many languages write `null` for a field that was not set. */
function optional<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return schema.nullish().transform((value) => value ?? undefined)
}

/** The databases hold 32-bit numbers. */
function isVector(value: unknown): boolean {
  const fits = (item: unknown): boolean => typeof item === 'number' && isFinite(Math.fround(item))
  return Array.isArray(value) && value.length > 0 && value.every(fits)
}
