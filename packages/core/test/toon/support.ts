import { decode, decodeFromLines, decodeStream, decodeStreamSync } from '../../src/toon/index.ts'

/** Builds the value that a stream of events describes. */
export function assemble(events) {
  const root = []
  const open = [root]
  let key
  const add = (value) => {
    const parent = open.at(-1)
    if (Array.isArray(parent)) parent.push(value)
    else
      Object.defineProperty(parent, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      })
  }
  for (const event of events) {
    if (event.type === 'key') key = event.key
    else if (event.type === 'primitive') add(event.value)
    else if (event.type === 'endObject' || event.type === 'endArray') open.pop()
    else {
      const container = event.type === 'startArray' ? [] : {}
      add(container)
      open.push(container)
    }
  }
  if (open.length !== 1 || root.length !== 1) throw new Error('The events are not balanced.')
  return root[0]
}

export async function collect(events) {
  const all = []
  for await (const event of events) all.push(event)
  return all
}

/** All four decoders, each as an async function from a text to a value. */
export const decoders = Object.entries({
  decode: async (text, options) => decode(text, options),
  decodeFromLines: async (text, options) => decodeFromLines(text.split('\n'), options),
  decodeStreamSync: async (text, options) => assemble(decodeStreamSync(text.split('\n'), options)),
  decodeStream: async (text, options) =>
    assemble(await collect(decodeStream(text.split('\n'), options))),
})
