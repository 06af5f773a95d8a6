#!/usr/bin/env node
import { describeFailure } from './errors.ts'
import { say } from './io/messages.ts'
import { createProgram } from './program.ts'

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(0)
  fail(error)
})
process.stderr.on('error', () => {})

function fail(error: unknown): void {
  say(`error: ${describeFailure(error)}`)
  // A client's retries or an open stdin would keep the process alive, so it ends once flushed.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(1)))
}

await createProgram().parseAsync().catch(fail)
