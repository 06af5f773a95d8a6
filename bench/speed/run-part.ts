// One part of the benchmark, as started by run.ts, which has checked the arguments.

import { loadWorkloads } from '../support/workloads.ts'
import { PARTS } from './parts.ts'

const [name, data, filter = ''] = process.argv.slice(2)
const part = PARTS[name!]!

console.log(`\n## ${part.title}\n`)
await part.run(data ? loadWorkloads(data) : [], filter)
