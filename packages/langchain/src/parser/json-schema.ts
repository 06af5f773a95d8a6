import { toJsonSchema } from '@langchain/core/utils/json_schema'
import type { StandardSchema } from '@toonrag/core'

/** The part of JSON Schema that an example is drawn from. */
export interface Shape {
  type?: string | string[]
  description?: string
  properties?: Record<string, Shape>
  required?: string[]
  additionalProperties?: Shape | boolean
  items?: Shape
  anyOf?: Shape[]
  oneOf?: Shape[]
  enum?: unknown[]
}

interface Converter {
  jsonSchema?: { input(options: { target: string; libraryOptions: object }): Shape }
}

/** What a schema accepts, if its library can say. Standard Schema itself only validates. */
export function jsonSchemaOf(schema: StandardSchema): Shape | undefined {
  const { vendor, jsonSchema } = schema['~standard'] as StandardSchema['~standard'] & Converter
  if (jsonSchema) {
    // Zod would otherwise throw at a bigint or a date.
    const libraryOptions = vendor === 'zod' ? { unrepresentable: 'any' } : {}
    return jsonSchema.input({ target: 'draft-07', libraryOptions })
  }
  // Zod 3 and Zod Mini.
  if (vendor === 'zod') return toJsonSchema(schema as never) as Shape
  return vendor === 'valibot' ? fromValibot(schema as unknown as Valibot) : undefined
}

/** Valibot's converter is a package of its own, but its schemas are plain, documented objects. */
interface Valibot {
  type: string
  pipe?: { type: string; description?: string }[]
  entries?: Record<string, Valibot>
  item?: Valibot
  value?: Valibot
  wrapped?: Valibot
  options?: unknown[]
  literal?: unknown
}

const OPTIONAL = ['optional', 'exact_optional', 'nullish']

function fromValibot(schema: Valibot): Shape {
  const description = schema.pipe?.findLast(({ type }) => type === 'description')?.description
  return { ...valibotType(schema), ...(description !== undefined && { description }) }
}

function valibotType(schema: Valibot): Shape {
  const { type, entries, wrapped, options = [] } = schema
  if (entries) {
    const fields = Object.entries(entries)
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map(([key, field]) => [key, fromValibot(field)])),
      required: fields.filter(([, field]) => !OPTIONAL.includes(field.type)).map(([key]) => key),
    }
  }
  switch (type) {
    case 'string':
    case 'boolean':
    case 'null':
      return { type }
    case 'number':
      return { type: schema.pipe?.some((step) => step.type === 'integer') ? 'integer' : type }
    case 'array':
      return { type, items: fromValibot(schema.item!) }
    case 'record':
      return { type: 'object', additionalProperties: fromValibot(schema.value!) }
    case 'literal':
      return { enum: [schema.literal] }
    case 'picklist':
    case 'enum':
      return { enum: options }
    case 'union':
    case 'variant':
      return { anyOf: (options as Valibot[]).map(fromValibot) }
    case 'nullable':
    case 'nullish':
      return { anyOf: [fromValibot(wrapped!), { type: 'null' }] }
    default:
      return wrapped ? fromValibot(wrapped) : {}
  }
}
