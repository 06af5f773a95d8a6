import { CliError } from '../errors.ts'
import type { HttpFlags, ServiceFlags } from '../flags/service.ts'
import { say } from '../io/messages.ts'
import { createApp } from '../serve/app.ts'
import { isLoopback } from '../serve/guards.ts'
import { listen } from '../serve/listen.ts'
import { timeLimit } from '../serve/time-limit.ts'
import { openService } from '../service/service.ts'

export async function run(flags: ServiceFlags & HttpFlags): Promise<void> {
  const token = process.env.TOONRAG_TOKEN?.trim() || undefined
  if (!token && !isLoopback(flags.host)) {
    throw new CliError(
      `Other machines could reach --host ${flags.host}, so set TOONRAG_TOKEN to a long secret.`,
    )
  }
  const service = await openService(flags, timeLimit(flags.maxWorkSeconds))
  const server = await listen(createApp(service, flags, token), flags)

  const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).once('SIGINT', resolve))
  say(`Listening on ${server.url}`)
  await signalled
  say('Finishing the requests under way.')
  const unfinished = await server.stop(flags.grace)
  if (unfinished > 0) throw new CliError(`Requests cut off after --grace: ${unfinished}.`)
  // A client's retries would keep the process alive.
  process.stderr.write('', () => process.exit(0))
}
