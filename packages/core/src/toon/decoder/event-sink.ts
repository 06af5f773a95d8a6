import type { BigIntJsonStreamEvent, Field } from '../types.ts'
import type { Primitive } from './read-primitive.ts'
import type { Sink } from './sink.ts'

/** Collects the events of one line at a time. */
export class EventSink implements Sink {
  private events: BigIntJsonStreamEvent[] = []
  /** The keys of each open object: all that a stream remembers, and only in strict mode. */
  private readonly openKeys: Set<string>[] = []
  private readonly remembersKeys: boolean

  constructor(remembersKeys: boolean) {
    this.remembersKeys = remembersKeys
  }

  /** Hands over the events since the last call. */
  take(): BigIntJsonStreamEvent[] {
    const { events } = this
    this.events = []
    return events
  }

  startObject(): void {
    if (this.remembersKeys) this.openKeys.push(new Set())
    this.events.push({ type: 'startObject' })
  }

  endObject(): void {
    this.openKeys.pop()
    this.events.push({ type: 'endObject' })
  }

  startArray(length: number): void {
    this.events.push({ type: 'startArray', length })
  }

  endArray(): void {
    this.events.push({ type: 'endArray' })
  }

  hasKey(key: string): boolean {
    return this.openKeys.at(-1)?.has(key) ?? false
  }

  key(key: string): void {
    this.openKeys.at(-1)?.add(key)
    this.events.push({ type: 'key', key })
  }

  primitive(value: Primitive): void {
    this.events.push({ type: 'primitive', value })
  }

  row(fields: readonly Field[], cells: readonly Primitive[]): void {
    this.group(fields, cells, 0)
  }

  /** Returns the index of the first cell that the group left unused. */
  private group(fields: readonly Field[], cells: readonly Primitive[], firstCell: number): number {
    let next = firstCell
    this.events.push({ type: 'startObject' })
    for (const { name, group } of fields) {
      this.events.push({ type: 'key', key: name })
      if (group) next = this.group(group, cells, next)
      else this.primitive(cells[next++] as Primitive)
    }
    this.events.push({ type: 'endObject' })
    return next
  }
}
