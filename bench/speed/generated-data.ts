import type { Hit } from 'toonrag'
import { type Random, times } from '../support/random.ts'
import type { Retrieval } from '../support/workloads.ts'
import { generateText, type Language, phrase, word } from './generated-text.ts'

/** Rows of eight primitive columns, one of which often needs quotes. */
export function generateTable(random: Random, rows: number): object[] {
  return times(rows, (index) => ({
    id: index + 1,
    name: phrase(random, 2, 3),
    email: `${word(random)}@${word(random)}.example`,
    price: random.integer(1, 99_999) / 100,
    stock: random.integer(0, 5000),
    active: random.chance(0.7),
    region: random.pick(['north', 'south', 'east', 'west', null]),
    note: times(random.integer(1, 2), () => phrase(random, 2, 5)).join(', '),
  }))
}

/** Chunks as a text splitter leaves them. Their lists of tags keep them from forming a table. */
export function generateHits(random: Random, count: number, language: Language = 'English'): Hit[] {
  const documents = times(Math.ceil(count / 3), () => ({
    source: `docs/${word(random)}/${word(random)}.md`,
    title: phrase(random, 2, 6),
    year: random.integer(1990, 2030),
    tags: times(random.integer(1, 4), () => word(random)),
  }))
  return times(count, (rank) => {
    const from = random.integer(1, 2000)
    return {
      id: times(4, () => random.integer(2 ** 28, 2 ** 32 - 1).toString(16)).join('-'),
      score: Number((0.9 - (0.5 * rank) / count).toFixed(4)),
      text: generateText(random, language, random.integer(500, 900)),
      metadata: { ...random.pick(documents), loc: { lines: { from, to: from + 12 } } },
    }
  })
}

export function generateRetrieval(random: Random, count: number, language?: Language): Retrieval {
  const hits = generateHits(random, count, language)
  return { query: queryAbout(random, random.pick(hits).text!), evidence: [], hits }
}

/** Eight words in a row from the text, so that some sentences match and most do not. */
export function queryAbout(random: Random, text: string): string {
  const words = text.split(/\W+/)
  const start = random.integer(0, Math.max(0, words.length - 8))
  return `${words.slice(start, start + 8).join(' ')}?`
}
