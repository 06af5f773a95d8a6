// Text with the statistics of a language, made from the words in the o200k_base vocabulary.
// It means nothing, but it never repeats, and a share of its words take several tokens.

import o200k from 'js-tiktoken/ranks/o200k_base'
import { type Random, times } from '../support/random.ts'

export const LANGUAGES = ['English', 'code', 'Chinese', 'Thai'] as const
export type Language = (typeof LANGUAGES)[number]

/** In rank order, which is near enough the order of frequency. */
const tokens = o200k.bpe_ranks
  .split(' ')
  .slice(2)
  .map((token) => Buffer.from(token, 'base64').toString())

const words = tokens.filter((token) => /^ [a-z]{2,}$/.test(token)).map((token) => token.slice(1))
const endings = tokens.filter((token) => /^[a-z]{2,5}$/.test(token))
const chineseWords = tokens.filter((token) => /^\p{Script=Han}{1,3}$/u.test(token))
const thaiWords = tokens.filter((token) => /^\p{Script=Thai}{2,}$/u.test(token))

/** Whole sentences, or lines of code, until there are at least `length` characters. */
export function generateText(random: Random, language: Language, length: number): string {
  const parts: string[] = []
  for (let total = 0; total < length; total += parts.at(-1)!.length) {
    parts.push(SENTENCE_MAKERS[language](random))
  }
  return parts.join('').trimEnd()
}

export function word(random: Random): string {
  const stem = random.pickByZipf(words)
  return random.chance(0.1) ? stem + random.pickByZipf(endings) : stem
}

export function phrase(random: Random, least: number, most: number): string {
  return times(random.integer(least, most), () => word(random)).join(' ')
}

/** Text with nowhere to break: about `bytes` of UTF-8. */
export function unbrokenRun(random: Random, script: 'Latin' | 'Han', bytes: number): string {
  const source = script === 'Latin' ? words : chineseWords
  const parts: string[] = []
  for (let total = 0; total < bytes; total += Buffer.byteLength(parts.at(-1)!)) {
    parts.push(random.pickByZipf(source))
  }
  return parts.join('')
}

const SENTENCE_MAKERS: Record<Language, (random: Random) => string> = {
  English(random) {
    const clauses = times(random.integer(1, 3), () => phrase(random, 4, 11))
    if (random.chance(0.2)) clauses.push(`in ${random.integer(1, 2030)}`)
    return `${capitalize(clauses.join(', '))}.${random.chance(0.15) ? '\n\n' : ' '}`
  },
  code(random) {
    const name = (): string => word(random) + capitalize(word(random))
    const statement = random.pick([
      () => `const ${name()} = await ${word(random)}.${name()}(${name()}, ${word(random)});`,
      () => `if (${name()}.length >= ${random.integer(0, 4096)} && !${name()}) {`,
      () => `return { ${word(random)}: "${phrase(random, 1, 4)}", ...${name()} };`,
      () => `${word(random)}_${word(random)}[i] += ${random.fraction().toFixed(3)};`,
      () => `// ${phrase(random, 3, 10)}`,
      () => '}',
    ])
    return `${'  '.repeat(random.integer(0, 4))}${statement()}\n`
  },
  Chinese(random) {
    const clauses = times(random.integer(1, 4), () => unspaced(random, chineseWords))
    return `${clauses.join('，')}。`
  },
  Thai(random) {
    return `${unspaced(random, thaiWords)} `
  },
}

function unspaced(random: Random, source: string[]): string {
  return times(random.integer(3, 16), () => random.pickByZipf(source)).join('')
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
