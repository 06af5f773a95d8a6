import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { describeHardware } from '../support/table.ts'
import { loadWorkloads } from '../support/workloads.ts'
import { isPart, PARTS } from './parts.ts'

const USAGE = `Usage: pnpm bench [--data DIR] [--only NAME]

  --data DIR   a workload folder (chunks.jsonl and queries.jsonl), or a folder of them
  --only NAME  ${Object.keys(PARTS).join(', ')}; scaling:TEXT runs the cases with TEXT in their name`

function main(): void {
  const { values } = parseArgs({
    // npm needs a `--` before the options, and pnpm passes it on.
    args: process.argv.slice(2).filter((argument) => argument !== '--'),
    options: { data: { type: 'string' }, only: { type: 'string' }, help: { type: 'boolean' } },
  })
  if (values.help) return console.log(USAGE)

  const [only, filter = ''] = values.only?.split(':') ?? []
  if (only !== undefined && !isPart(only)) throw new Error(`There is no part named "${only}".`)
  // A package script runs from the root, wherever the command was typed.
  const data = values.data ? resolve(process.env.INIT_CWD ?? '.', values.data) : ''
  const names = data ? loadWorkloads(data).map(({ name }) => name) : ['generated']

  console.log(`Hardware: ${describeHardware()}\nData: ${names.join(', ')}`)
  console.log('Times are medians over rounds, and a speed-up is the median of the rounds’ ratios.')
  // A part shares its process with its peers, but not with the caches that another part filled.
  const script = fileURLToPath(new URL('run-part.ts', import.meta.url))
  for (const part of only ? [only] : Object.keys(PARTS)) {
    const command = [...process.execArgv, script, part, data, filter]
    if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) {
      process.exitCode = 1
    }
  }
}

try {
  main()
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`)
  process.exitCode = 2
}
