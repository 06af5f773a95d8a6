import type { BigIntJsonStreamEvent } from '../toon/types.ts'

/** Writes events as `JSON.stringify` would write their values, with a line feed after each. */
export class JsonWriter {
  private text = ''
  private depth = 0
  private previous: BigIntJsonStreamEvent['type'] | undefined
  private readonly space: number

  constructor(space: number) {
    this.space = space
  }

  write(event: BigIntJsonStreamEvent): void {
    const isFirst = this.previous === 'startObject' || this.previous === 'startArray'
    if (event.type === 'endObject' || event.type === 'endArray') {
      this.depth--
      if (!isFirst) this.breakLine()
    } else if (this.depth > 0 && this.previous !== 'key') {
      if (!isFirst) this.text += ','
      this.breakLine()
    }
    this.text += this.tokenOf(event)
    if (event.type === 'startObject' || event.type === 'startArray') this.depth++
    if (this.depth === 0) this.text += '\n'
    this.previous = event.type
  }

  take(): string {
    const { text } = this
    this.text = ''
    return text
  }

  private breakLine(): void {
    if (this.space > 0) this.text += `\n${' '.repeat(this.depth * this.space)}`
  }

  private tokenOf(event: BigIntJsonStreamEvent): string {
    switch (event.type) {
      case 'startObject':
        return '{'
      case 'endObject':
        return '}'
      case 'startArray':
        return '['
      case 'endArray':
        return ']'
      case 'key':
        return JSON.stringify(event.key) + (this.space > 0 ? ': ' : ':')
      case 'primitive':
        return typeof event.value === 'string' ? JSON.stringify(event.value) : String(event.value)
    }
  }
}
