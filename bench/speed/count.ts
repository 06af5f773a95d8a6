import * as gptTokenizer from 'gpt-tokenizer/encoding/o200k_base'
import { getEncoding } from 'js-tiktoken'
import { countTokens } from 'toonrag'
import { Random, times } from '../support/random.ts'
import type { Workload } from '../support/workloads.ts'
import { type Comparison, printComparisons } from './comparison.ts'
import { generateText, type Language, LANGUAGES } from './generated-text.ts'
import { inRounds, race } from './measure.ts'

const TEXT_LENGTH = 1000
/** Fewer of the scripts without spaces, on which js-tiktoken is very slow. */
const TEXTS_PER_ROUND: Record<Language, number> = { English: 200, code: 200, Chinese: 20, Thai: 10 }

const tiktoken = getEncoding('o200k_base')
const noSpecialTokens = { disallowedSpecial: new Set<string>() }
const counters = {
  ours: (text: string): number => countTokens(text),
  tiktoken: (text: string): number => tiktoken.encode(text, [], []).length,
  gptTokenizer: (text: string): number => gptTokenizer.countTokens(text, noSpecialTokens),
}

export function benchCount(workloads: Workload[]): void {
  const random = new Random(2)
  const generate = (language: Language, rounds: number): string[] =>
    times(rounds * TEXTS_PER_ROUND[language], () => generateText(random, language, TEXT_LENGTH))

  // One warm-up in every script, so that no row pays for code compiled for the one before.
  race(counters, { warmUp: LANGUAGES.flatMap((language) => generate(language, 3)), rounds: [] })

  const comparisons = workloads.flatMap(({ name, chunks }) => {
    const texts = new Set(chunks.map((chunk) => chunk.text ?? JSON.stringify(chunk.metadata)))
    return compare(name, inRounds([...texts], 200))
  })
  for (const language of workloads.length === 0 ? LANGUAGES : []) {
    comparisons.push(...compare(language, inRounds(generate(language, 9))))
  }
  printComparisons(comparisons)
}

function compare(name: string, rounds: string[][]): Comparison[] {
  const results = race(counters, { warmUp: [], rounds })
  if (rounds[0]!.some((text) => counters.ours(text) !== counters.tiktoken(text))) {
    throw new Error(`toonrag and js-tiktoken disagree on ${name}.`)
  }
  const kilobytes = Math.round(Buffer.byteLength(rounds.flat().join('')) / rounds.length / 1000)
  const row = { work: `count ${name}, ${kilobytes} kB`, ours: results.ours }
  return [
    { ...row, peer: 'js-tiktoken', theirs: results.tiktoken, target: 8 },
    { ...row, peer: 'gpt-tokenizer', theirs: results.gptTokenizer, target: 1.2 },
  ]
}
