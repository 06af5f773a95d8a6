import { closeSync, openSync, writeSync } from 'node:fs'
import { Random, times } from '../support/random.ts'

type Maker = (random: Random, index: number) => object

const WORDS = makeWords()

/** The kinds of file measured. The last is the worst case: every line goes to `JSON.parse` twice. */
export const SHAPES: Record<string, Maker> = {
  events: event,
  passages: (random, index) => ({
    id: `chunk-${index}`,
    text: times(random.integer(3, 9), () => sentence(random)).join(random.pick([' ', ' ', '\n'])),
    metadata: { title: sentence(random), page: random.integer(1, 400), score: random.fraction() },
  }),
  'with arrays': (random, index) => ({
    ...event(random, index),
    tags: times(random.integer(0, 4), () => random.pickByZipf(WORDS)),
  }),
  'nested lists': (random, index) => ({
    order: index,
    note: sentence(random),
    items: times(random.integer(1, 4), () => ({
      sku: random.pick(WORDS),
      count: random.integer(1, 9),
    })),
  }),
  'shuffled keys': (random, index) => {
    const entries = Object.entries(event(random, index))
    const turn = random.integer(0, entries.length - 1)
    return Object.fromEntries([...entries.slice(turn), ...entries.slice(0, turn)])
  },
  irregular: (random, index) => ({
    id: index,
    parts: [sentence(random), { [random.pick(WORDS)]: [random.integer(1, 99)] }],
  }),
}

/** Returns the number of records. The last has a key that no other has. */
export function writeFile(path: string, make: Maker, bytes: number): number {
  const random = new Random(1)
  const file = openSync(path, 'w')
  let count = 0
  for (let written = 0; written < bytes;) {
    const lines = times(500, () => `${JSON.stringify(make(random, count++))}\n`)
    written += writeSync(file, lines.join(''))
  }
  writeSync(file, `${JSON.stringify({ ...make(random, count++), late: true })}\n`)
  closeSync(file)
  return count
}

function event(random: Random, index: number): object {
  return {
    id: index,
    at: new Date(1.7e12 + index * 977).toISOString(),
    level: random.pickByZipf(['info', 'warn', 'error']),
    user: random.pick(WORDS),
    seconds: random.integer(1, 99_999) / 1000,
    cached: random.chance(0.3),
    message: sentence(random),
  }
}

function sentence(random: Random): string {
  const words = times(random.integer(4, 16), () => random.pickByZipf(WORDS))
  if (random.chance(0.3)) words[1] += ','
  if (random.chance(0.05)) words[2] = `"${words[2]}"`
  return `${words.join(' ')}.`
}

function makeWords(): string[] {
  const random = new Random(2)
  const letter = (): string => random.pick(random.chance(0.01) ? 'éüñ’' : 'etaoinshrdlucmfwyp')
  return times(5000, () => times(random.integer(2, 9), letter).join(''))
}
