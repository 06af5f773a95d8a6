import { decode } from '@toon-format/toon'

/** The rows of a block as the reference decoder reads them, each with its common and source fields. */
export function rowsIn({ text }) {
  const { common, sources = [], hits } = decode(text)
  return hits.map(({ doc, ...row }) => {
    const { doc: label, ...source } = sources.find((source) => source.doc === doc) ?? {}
    return { ...common, ...source, ...row, ...(doc && !label && { doc }) }
  })
}

export const textsIn = (packed) => rowsIn(packed).map(({ text }) => text)

/** Distinct sentences that share no word with any question in these tests. */
export function filler(topic, count) {
  return Array.from(
    { length: count },
    (_, index) => `Note ${index + 1} on ${topic} records routine upkeep during quiet weeks.`,
  ).join(' ')
}
