import { InvalidArgumentError, Option } from 'commander'
import type { ConnectionFlags } from './connection.ts'
import { type PackFlags, packFlags } from './pack.ts'
import { amount, list, wholeNumber } from './parsers.ts'

/** What the operator of `mcp` or `serve` fixes for every caller. */
export interface ServiceFlags extends ConnectionFlags, Omit<PackFlags, 'query' | 'firstRef'> {
  maxBudget?: number
  limit?: number
  maxLimit?: number
}

export interface HttpFlags {
  port: number
  host: string
  allowHost?: string[]
  allowOrigin?: string[]
  maxBodyBytes: number
  maxLineBytes: number
  maxWorkSeconds: number
  rateLimit: number
  /** In seconds. */
  grace: number
}

const MEBIBYTE = 2 ** 20

const count = (flags: string, description: string): Option =>
  new Option(flags, description).argParser(wholeNumber(1))

export function policyFlags(): Option[] {
  const perCall = ['budget', 'query', 'first-ref']
  return [
    count('-b, --budget <tokens>', 'the budget of a call that names none'),
    count('--max-budget <tokens>', 'the largest budget (default: --budget; else 8000 for tools)'),
    count('-n, --limit <n>', 'the hits to fetch for a call that names no limit (default: 10)'),
    count('--max-limit <n>', 'the largest limit (default: --limit; else 50)'),
    ...packFlags().filter((flag) => !perCall.includes(flag.name())),
  ]
}

export function httpFlags(): Option[] {
  return [
    new Option('-p, --port <n>', 'the port, or 0 for any free one')
      .argParser(wholeNumber(0, 65_535))
      .default(8080),
    new Option('--host <address>', 'any but loopback needs TOONRAG_TOKEN').default('127.0.0.1'),
    new Option('--allow-host <names>', 'other names that callers reach it by').argParser(
      urlParts('hostname', 'names without a scheme, such as rag.example.com'),
    ),
    new Option('--allow-origin <origins>', 'web pages that may call it').argParser(
      urlParts('origin', 'origins, such as https://app.example.com'),
    ),
    count('--max-body-bytes <n>', 'the largest JSON body').default(2 * MEBIBYTE, '2 MiB'),
    count('--max-line-bytes <n>', 'the longest line of NDJSON').default(MEBIBYTE, '1 MiB'),
    new Option('--max-work-seconds <n>', 'how long one request may compute')
      .argParser(amount(0.001))
      .default(2),
    count('--rate-limit <n>', 'requests a second from one address').default(5000),
    new Option('--grace <seconds>', 'how long SIGTERM waits for requests')
      .argParser(wholeNumber(0, 86_400))
      .default(25),
  ]
}

/** A list of host names or origins, spelt as a URL spells them so that they compare equal. */
function urlParts(part: 'hostname' | 'origin', expected: string) {
  return (text: string, previous: string[] = []): string[] => {
    const parts = list()(text).map((item) => {
      const address = part === 'hostname' ? `http://${item}` : item
      const url = URL.canParse(address) && !item.includes('*') ? new URL(address) : undefined
      if (url && url.href === `${url.origin}/`) return url[part]
      throw new InvalidArgumentError(`Give ${expected}, with no path or wildcard.`)
    })
    return [...previous, ...parts]
  }
}
