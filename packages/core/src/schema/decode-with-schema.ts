import { decode } from '../toon/index.ts'
import { describe } from '../toon/options.ts'
import { ToonSchemaError } from './errors.ts'
import { findDocument } from './find-document.ts'
import type { StandardSchema } from './standard-schema.ts'

export interface DecodeWithSchemaOptions {
  /** `true` reads integers outside the safe range as `bigint`. Default: `false`. */
  bigInt?: boolean
}

/**
 * Finds the TOON in a model's reply, decodes it strictly and checks it against a Standard Schema.
 * Rejects with a `ToonDecodeError`, whose line counts from the top of the reply, or with a
 * `ToonSchemaError`. Both messages are written to be sent back to the model.
 *
 * @example
 * await decodeWithSchema('Sure!\ntags[2]: a,b', z.object({ tags: z.array(z.string()) }))
 * // { tags: ['a', 'b'] }
 */
export async function decodeWithSchema<Output>(
  reply: string,
  schema: StandardSchema<Output>,
  { bigInt = false, ...others }: DecodeWithSchemaOptions = {},
): Promise<Output> {
  if (typeof reply !== 'string') {
    throw new TypeError(`decodeWithSchema takes the reply as a string, but got ${describe(reply)}.`)
  }
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError(
      `The schema must be a Standard Schema, such as Zod's or Valibot's, but is ${describe(schema)}.`,
    )
  }
  const [unknown] = Object.keys(others)
  if (unknown !== undefined) {
    throw new TypeError(`There is no option "${unknown}". The only one is bigInt.`)
  }
  const { text, indentSize } = findDocument(reply)
  const value = decode(text, { indentSize, bigInt })
  const verdict = await schema['~standard'].validate(value)
  if (verdict.issues) throw new ToonSchemaError(verdict.issues, value)
  return verdict.value
}
