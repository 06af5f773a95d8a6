/** This machine lacks what a server needs. Any other failure to start one is a fault. */
export class MissingServer extends Error {}

export function skipOrFail(tests: string, error: unknown): undefined {
  if (!(error instanceof MissingServer)) throw error
  if (process.env.TOONRAG_REQUIRE_SERVERS) {
    throw new Error(`TOONRAG_REQUIRE_SERVERS forbids skipping ${tests}: ${error.message}`)
  }
  process.stderr.write(`Skipping ${tests}: ${error.message}\n`)
  return undefined
}
