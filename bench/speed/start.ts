import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { times } from '../support/random.ts'
import { formatTable } from '../support/table.ts'
import { formatNumber, printComparisons, verdict } from './comparison.ts'
import { race } from './measure.ts'

const MOST_MEGABYTES = 100

/** Each library at its leanest: one encoding, through the entry that loads least. */
const PROGRAMS = {
  toonrag: `
    import { countTokens } from 'toonrag'
    countTokens(process.argv[1])`,
  'js-tiktoken': `
    import { Tiktoken } from 'js-tiktoken/lite'
    import ranks from 'js-tiktoken/ranks/o200k_base'
    new Tiktoken(ranks).encode(process.argv[1])`,
  'gpt-tokenizer': `
    import { countTokens } from 'gpt-tokenizer/encoding/o200k_base'
    countTokens(process.argv[1])`,
  'Node alone': '',
}
type Name = keyof typeof PROGRAMS

/** On Linux, `maxRSS` starts from the parent's size, so the process's own peak is read instead. */
const PRINT_PEAK_KILOBYTES = `
  import { existsSync, readFileSync } from 'node:fs'
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
  console.log(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS))`

export function benchStart(): void {
  const peaks = new Map<Name, number>()
  const starter = (name: Name) => (text: string) => {
    peaks.set(name, Math.max(peaks.get(name) ?? 0, startAndCount(name, text)))
  }
  const results = race(
    {
      ours: starter('toonrag'),
      tiktoken: starter('js-tiktoken'),
      gptTokenizer: starter('gpt-tokenizer'),
      node: starter('Node alone'),
    },
    { warmUp: ['Fill the file cache.'], rounds: times(7, (days) => [`It takes ${days} days.`]) },
  )

  const row = { work: 'start a process and count once', ours: results.ours }
  printComparisons([
    { ...row, peer: 'js-tiktoken', theirs: results.tiktoken, target: 4 },
    { ...row, peer: 'gpt-tokenizer', theirs: results.gptTokenizer },
    { ...row, peer: 'Node alone, the limit', theirs: results.node },
  ])
  const memory = [...peaks].map(([name, peak]) => {
    const judgement = [`< ${MOST_MEGABYTES}`, verdict(peak < MOST_MEGABYTES)]
    return [name, formatNumber(peak), ...(name === 'toonrag' ? judgement : [])]
  })
  console.log(`\n${formatTable(['Process', 'Peak resident, MB', 'Target', 'Result'], memory)}`)
}

/** Runs plain Node, with no TypeScript loader, and returns its peak in megabytes. */
function startAndCount(name: Name, text: string): number {
  const program = PROGRAMS[name] + PRINT_PEAK_KILOBYTES
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program, text], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    encoding: 'utf8',
  })
  return (Number(output) * 1024) / 1e6
}
