import { CliError } from '../errors.ts'

/** No message quotes the URL, which may hold a secret. */
export function parseUrl(flag: string, text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new CliError(`${flag} takes a URL that starts with http:// or https://.`)
  }
  if (url.username || url.password) {
    throw new CliError(`${flag} takes no credentials. Put the key in the environment; see --help.`)
  }
  return url
}

/** Left to themselves, the clients would take a missing port for their database's usual one. */
export function portOf(url: URL): number {
  return Number(url.port) || (url.protocol === 'https:' ? 443 : 80)
}
