import { Console } from 'node:console'
import { finished } from 'node:stream/promises'
import { serveStdio } from '@modelcontextprotocol/server/stdio'
import { CliError } from '../errors.ts'
import type { ServiceFlags } from '../flags/service.ts'
import { serverFactory } from '../mcp/server.ts'
import { openService } from '../service/service.ts'

export async function run(flags: ServiceFlags): Promise<void> {
  if (flags.collection !== undefined && flags.embedUrl === undefined) {
    throw new CliError('A model searches with words, so give --embed-url and --embed-model too.')
  }
  // Stdout is the protocol's alone, whatever a database's client sees fit to print.
  globalThis.console = new Console(process.stderr)

  const service = await openService(flags)
  const server = serveStdio(serverFactory({ ...service, numbering: { next: 1 } }))
  await finished(process.stdin)
  await server.close()
  // A client's retries would keep the process alive.
  process.stdout.write('', () => process.exit(0))
}
