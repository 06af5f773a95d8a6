import { getEncoding } from 'js-tiktoken'
import { pack, type Packed } from 'toonrag'
import { Random, times } from '../support/random.ts'
import { type Retrieval, toHit, type Workload } from '../support/workloads.ts'
import { type Comparison, printComparisons } from './comparison.ts'
import { generateRetrieval } from './generated-data.ts'
import { LANGUAGES } from './generated-text.ts'
import { inRounds, race } from './measure.ts'

const BUDGET = 1000
const tiktoken = getEncoding('o200k_base')

const packRetrieval = ({ hits, query }: Retrieval): Packed => pack(hits, { budget: BUDGET, query })

const contestants = {
  text: (retrieval: Retrieval): string => packRetrieval(retrieval).text,
  // The report is worked out when first read, so a caller who logs it pays more.
  textAndReport: (retrieval: Retrieval): string[] => {
    const { text, report } = packRetrieval(retrieval)
    return [text, JSON.stringify(report)]
  },
  tiktoken: ({ hits }: Retrieval): number => tiktoken.encode(JSON.stringify(hits), [], []).length,
}

export function benchPack(workloads: Workload[]): void {
  const random = new Random(3)
  const generate = (count: number): Retrieval[] => times(count, () => generateRetrieval(random, 20))
  // Other scripts first, or the first wide character in a workload would have code recompiled.
  const scripts = LANGUAGES.map((language) => generateRetrieval(random, 20, language))
  race(contestants, { warmUp: [...scripts, ...generate(300)], rounds: [] })

  const sets = workloads.map((workload) => ({ name: workload.name, all: unseen(workload) }))
  if (sets.length === 0) sets.push({ name: 'generated hits', all: generate(360) })
  printComparisons(sets.flatMap(({ name, all }) => compare(name, all)))
}

/** Races the two forms of `pack` on separate halves, or one would warm the cache for the other. */
function compare(name: string, retrievals: Retrieval[]): Comparison[] {
  const forms = [
    { work: `pack ${name}`, ours: contestants.text, target: 2 },
    { work: `pack ${name}, and read the report`, ours: contestants.textAndReport },
  ]
  return forms.flatMap(({ work, ours, target }, half) => {
    const rounds = inRounds(retrievals.filter((_, index) => index % 2 === half))
    if (rounds.length === 0) return []
    const results = race({ ours, tiktoken: contestants.tiktoken }, { warmUp: [], rounds })
    const perCall = (durations: number[]): number[] =>
      durations.map((duration) => duration / rounds[0]!.length)
    const timings = { ours: perCall(results.ours), theirs: perCall(results.tiktoken) }
    return { work, peer: 'js-tiktoken on their JSON', ...timings, target }
  })
}

/** The workload's searches, with any hit that an earlier one had swapped for an unused chunk. */
function unseen({ chunks, queries }: Workload): Retrieval[] {
  const unused = new Map(chunks.map((chunk) => [chunk.id, chunk]))
  const retrievals: Retrieval[] = []
  for (const retrieval of queries) {
    if (unused.size < retrieval.hits.length) break
    const hits = retrieval.hits.map((hit) => {
      const chunk = unused.get(String(hit.id)) ?? unused.values().next().value!
      unused.delete(chunk.id)
      return toHit(chunk, hit.score!)
    })
    retrievals.push({ ...retrieval, hits })
  }
  return retrievals
}
