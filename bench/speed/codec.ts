import { isDeepStrictEqual } from 'node:util'
import * as reference from '@toon-format/toon'
import { decode, encode } from 'toonrag'
import { Random, times } from '../support/random.ts'
import { toHit, type Workload } from '../support/workloads.ts'
import { type Comparison, printComparisons } from './comparison.ts'
import { generateHits, generateTable } from './generated-data.ts'
import { LANGUAGES } from './generated-text.ts'
import { inRounds, race, type Rounds } from './measure.ts'

const PEER = '@toon-format/toon'
const TABLE_TARGETS = { encode: 2.5, decode: 10 }
const HIT_TARGETS = { encode: 2, decode: 4 }

export function benchCodec(workloads: Workload[]): void {
  const random = new Random(1)
  const table = (): object => ({ rows: generateTable(random, 20_000) })
  const hitList = (): object => ({ hits: generateHits(random, 20) })

  const tables = { warmUp: times(3, table), rounds: inRounds(times(9, table)) }
  const comparisons = compare('a 20,000-row table', tables, TABLE_TARGETS)
  if (workloads.length === 0) {
    const lists = { warmUp: times(300, hitList), rounds: inRounds(times(450, hitList)) }
    comparisons.push(...compare('nested hits, 50 lists of 20', lists, HIT_TARGETS))
  }
  for (const workload of workloads) {
    const lists = {
      warmUp: times(200, () => warmUpList(random)),
      rounds: inRounds(hitListsOf(workload)),
    }
    comparisons.push(...compare(`hits of ${workload.name}`, lists, HIT_TARGETS))
  }
  printComparisons(comparisons)
}

/** Real text has wide characters and is parsed from JSON. Code warmed on less would recompile. */
function warmUpList(random: Random): object {
  const hits = generateHits(random, 20, random.pick(LANGUAGES))
  return JSON.parse(JSON.stringify({ hits })) as object
}

/** Every chunk once, twenty to a list. */
function hitListsOf({ chunks }: Workload): object[] {
  const hits = chunks.map((chunk, index) => toHit(chunk, 1 / (2 + (index % 20))))
  return times(Math.ceil(hits.length / 20), (list) => ({
    hits: hits.slice(list * 20, (list + 1) * 20),
  }))
}

function compare(name: string, values: Rounds<object>, targets: typeof HIT_TARGETS): Comparison[] {
  const encoded = race<'ours' | 'peer' | 'json', object>(
    { ours: encode, peer: reference.encode, json: JSON.stringify },
    values,
  )

  // Through bytes and back, as a document arrives from a file or a socket.
  const received = (text: string): string => Buffer.from(text).toString()
  const toDocuments = (value: object): { toon: string; json: string } => ({
    toon: received(reference.encode(value)),
    json: received(JSON.stringify(value)),
  })
  const decoded = race(
    {
      ours: ({ toon }) => decode(toon),
      peer: ({ toon }) => reference.decode(toon),
      json: ({ json }) => JSON.parse(json),
    },
    {
      warmUp: values.warmUp.map(toDocuments),
      rounds: values.rounds.map((round) => round.map(toDocuments)),
    },
  )
  for (const value of values.rounds[0]!) checkAgreement(name, value)

  const encoding = { work: `encode ${name}`, ours: encoded.ours }
  const decoding = { work: `decode ${name}`, ours: decoded.ours }
  return [
    { ...encoding, peer: PEER, theirs: encoded.peer, target: targets.encode },
    { ...encoding, peer: 'JSON.stringify, the limit', theirs: encoded.json },
    { ...decoding, peer: PEER, theirs: decoded.peer, target: targets.decode },
    { ...decoding, peer: 'JSON.parse, the limit', theirs: decoded.json },
  ]
}

function checkAgreement(name: string, value: object): void {
  const text = reference.encode(value)
  if (encode(value) !== text || !isDeepStrictEqual(decode(text), reference.decode(text))) {
    throw new Error(`toonrag and ${PEER} disagree on ${name}, so their times cannot be compared.`)
  }
}
