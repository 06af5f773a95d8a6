import { setOwn } from '../set-own.ts'
import type { BigIntJsonValue, Field } from '../types.ts'
import type { Primitive } from './read-primitive.ts'
import type { Sink } from './sink.ts'

type Value = BigIntJsonValue
type ObjectValue = Record<string, Value>

/** How to build the rows of one table, or one group of their columns. */
interface RowPlan {
  /** Copying an object that has every key is faster than adding them, and safe for `__proto__`. */
  readonly template: ObjectValue
  readonly names: readonly string[]
  readonly groups: readonly (RowPlan | undefined)[]
}

/** Builds the decoded value. */
export class ValueSink implements Sink {
  private readonly root: Value[] = []
  private readonly parents: (Value[] | ObjectValue)[] = []
  private container: Value[] | ObjectValue = this.root
  private pendingKey = ''
  private plannedFields: readonly Field[] | undefined
  private plan: RowPlan | undefined
  private nextCell = 0

  result(): Value {
    return this.root[0] as Value
  }

  startObject(): void {
    this.open({})
  }

  startArray(): void {
    this.open([])
  }

  endObject(): void {
    this.close()
  }

  endArray(): void {
    this.close()
  }

  hasKey(key: string): boolean {
    return Object.hasOwn(this.container, key)
  }

  key(key: string): void {
    this.pendingKey = key
  }

  primitive(value: Primitive): void {
    this.add(value)
  }

  row(fields: readonly Field[], cells: readonly Primitive[]): void {
    if (fields !== this.plannedFields) {
      this.plannedFields = fields
      this.plan = planRows(fields)
    }
    this.nextCell = 0
    this.add(this.buildRow(this.plan as RowPlan, cells))
  }

  private buildRow({ template, names, groups }: RowPlan, cells: readonly Primitive[]): ObjectValue {
    const row = { ...template }
    for (let index = 0; index < names.length; index++) {
      const group = groups[index]
      const value = group ? this.buildRow(group, cells) : cells[this.nextCell++]
      row[names[index] as string] = value as Value
    }
    return row
  }

  private add(value: Value): void {
    const { container } = this
    if (Array.isArray(container)) container.push(value)
    else setOwn(container, this.pendingKey, value)
  }

  private open(container: Value[] | ObjectValue): void {
    this.add(container)
    this.parents.push(this.container)
    this.container = container
  }

  private close(): void {
    this.container = this.parents.pop() ?? this.root
  }
}

function planRows(fields: readonly Field[]): RowPlan {
  const names = fields.map(({ name }) => name)
  return {
    template: Object.fromEntries(names.map((name) => [name, null])),
    names,
    groups: fields.map(({ group }) => group && planRows(group)),
  }
}
