import { countTokens, decode, encode, type Hit, pack, type PackOptions } from 'toonrag'
import { type Random, times } from '../support/random.ts'
import { generateTable, queryAbout } from './generated-data.ts'
import { generateText, phrase, unbrokenRun, word } from './generated-text.ts'
import { flatten } from './measure.ts'

export interface ScalingCase {
  name: string
  /** The size at 1×. */
  size: number
  unit: string
  /** Builds an input of that size, and returns the work to measure on it. */
  prepare: (random: Random, size: number) => () => unknown
}

type Make<Input> = (random: Random, size: number) => Input

const RUNS: Record<string, Make<string>> = {
  prose: (random, bytes) => generateText(random, 'English', bytes),
  'unbroken letters': (random, bytes) => unbrokenRun(random, 'Latin', bytes),
  'unbroken Chinese': (random, bytes) => unbrokenRun(random, 'Han', bytes),
  'unbroken spaces': (_, bytes) => `a${' '.repeat(bytes - 2)}z`,
  'unbroken digits': (random, bytes) => times(bytes, () => random.integer(0, 9)).join(''),
}

/** Text that keeps a masking pattern hoping for as long as it can. */
const NEAR_MISSES: Record<string, Make<string>> = {
  'an email with no @': (_, bytes) => fill('first.last-', bytes),
  'an email with no domain': (_, bytes) => fill('name@', bytes),
  'an email with an endless domain': (_, bytes) => `name@${fill('a-1.', bytes)}`,
  'short phone numbers': (_, bytes) => fill('+1 (415) 55x ', bytes),
  'an endless phone number': (_, bytes) => `+${fill('1 23-', bytes)}`,
  'cards that fail the check': (_, bytes) => fill('4111 1111 1111 1112, ', bytes),
  'an endless card number': (_, bytes) => fill('4111 ', bytes),
  'short social security numbers': (_, bytes) => fill('123-45-678 ', bytes),
}

export const SCALING_CASES: ScalingCase[] = [
  ...codecCases('rows', 20_000, generateTable),
  ...codecCases('columns', 200, (random, columns) => times(100, () => wideRow(random, columns))),
  ...Object.entries(RUNS).map(([name, make]) =>
    scalingCase(`count ${name}`, 1000, 'kB', inKilobytes(make), (text) => countTokens(text)),
  ),
  ...packCases('rows', 200, (random, rows) =>
    generateTable(random, rows).map((row) => ({ metadata: { ...row } })),
  ),
  ...packCases('columns', 20, (random, columns) =>
    times(20, () => ({ text: phrase(random, 20, 40), metadata: wideRow(random, columns) })),
  ),
  ...packCases('hits of one document', 100, chunksOfOneDocument),
  ...packCases('hits with different keys', 100, hitsWithDifferentKeys),
  ...Object.entries({ ...RUNS, ...NEAR_MISSES }).map(([name, make]) => {
    const makeHits: Make<Hit[]> = (random, size) => [{ text: inKilobytes(make)(random, size) }]
    return packCase(`pack one hit of ${name}`, 100, 'kB', makeHits, 1000)
  }),
]

function scalingCase<Input>(
  name: string,
  size: number,
  unit: string,
  make: Make<Input>,
  work: (input: Input) => unknown,
): ScalingCase {
  const prepare: ScalingCase['prepare'] = (random, scaledSize) => {
    const input = flatten(make(random, scaledSize))
    return () => work(input)
  }
  return { name, size, unit, prepare }
}

function codecCases(unit: string, size: number, make: Make<object>): ScalingCase[] {
  const makeText: Make<string> = (random, scaledSize) => encode(make(random, scaledSize))
  return [
    scalingCase(`encode ${unit}`, size, unit, make, (value) => encode(value)),
    scalingCase(`decode ${unit}`, size, unit, makeText, (text) => decode(text)),
  ]
}

/** Without a budget, all is laid out. With one that grows too, selection has more to do. */
function packCases(what: string, size: number, make: Make<Hit[]>): ScalingCase[] {
  const unit = what.split(' ')[0]!
  return [
    packCase(`pack ${what}`, size, unit, make),
    packCase(`pack ${what}, with a budget`, size, unit, make, 2000),
  ]
}

/** `budget` is for the size at 1×, and grows with the input. */
function packCase(
  name: string,
  size: number,
  unit: string,
  make: Make<Hit[]>,
  budget?: number,
): ScalingCase {
  const makeCall: Make<[Hit[], PackOptions]> = (random, scaledSize) => {
    const hits = make(random, scaledSize)
    const query = queryAbout(random, hits[0]?.text?.slice(0, 200) ?? phrase(random, 8, 8))
    const scaledBudget = budget && Math.ceil((budget * scaledSize) / size)
    return [hits, { budget: scaledBudget, query, mask: true }]
  }
  return scalingCase(name, size, unit, makeCall, ([hits, options]) => pack(hits, options).text)
}

function wideRow(random: Random, columns: number): Record<string, unknown> {
  const cell = (column: number): unknown => (column % 2 ? word(random) : random.integer(0, 9999))
  return Object.fromEntries(times(columns, (column) => [`field${column}`, cell(column)]))
}

/** Overlapping chunks in shuffled order, so that there is merging to do. */
function chunksOfOneDocument(random: Random, count: number): Hit[] {
  const document = generateText(random, 'English', count * 800 + 200)
  const order = times(count, (index) => ({ index, key: random.fraction() }))
  return order
    .sort((a, b) => a.key - b.key)
    .map(({ index }) => ({
      id: index,
      text: document.slice(index * 800, index * 800 + 1000),
      metadata: { source: 'docs/handbook.md', title: 'Handbook' },
    }))
}

function hitsWithDifferentKeys(random: Random, count: number): Hit[] {
  return times(count, (hit) => ({
    text: generateText(random, 'English', 100),
    metadata: Object.fromEntries(times(3, (key) => [`key${hit}_${key}`, word(random)])),
  }))
}

function inKilobytes(make: Make<string>): Make<string> {
  return (random, size) => make(random, size * 1000)
}

function fill(unit: string, bytes: number): string {
  return unit.repeat(Math.ceil(bytes / unit.length))
}
