export { decodeWithSchema, type DecodeWithSchemaOptions } from './decode-with-schema.ts'
export { ToonSchemaError } from './errors.ts'
export type { StandardSchema } from './standard-schema.ts'
