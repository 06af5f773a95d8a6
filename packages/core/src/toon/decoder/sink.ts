import type { Field } from '../types.ts'
import type { Primitive } from './read-primitive.ts'

/** Receives a document from the parser, in order. One sink builds a value, the other events. */
export interface Sink {
  startObject(): void
  endObject(): void
  startArray(length: number): void
  endArray(): void
  /** Whether the open object already has this key. Only strict mode asks. */
  hasKey(key: string): boolean
  key(key: string): void
  primitive(value: Primitive): void
  /** A whole row of a table. `fields` is one array for all its rows; `cells` will be reused. */
  row(fields: readonly Field[], cells: readonly Primitive[]): void
}
