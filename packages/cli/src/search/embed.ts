import type { AdapterOptions } from '@toonrag/adapters/qdrant'
import { CliError } from '../errors.ts'
import type { EmbedFlags } from '../flags/connection.ts'
import { isRecord } from '../values.ts'
import { parseUrl } from './url.ts'

/** Asks an OpenAI-compatible API. The URL may be its base, or end in `/embeddings`. */
export function createEmbedder(flags: EmbedFlags): AdapterOptions['embed'] {
  const { embedUrl, embedModel: model, embedDimensions: dimensions } = flags
  if (embedUrl === undefined) return undefined
  if (!model)
    throw new CliError('--embed-url needs --embed-model: the one that filled the collection.')
  const url = parseUrl('--embed-url', embedUrl)
  url.pathname = url.pathname.replace(/(?:\/embeddings)?\/?$/, '/embeddings')
  const key = keyFor(url)

  return async (input, { signal }) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({ model, input, dimensions }),
      signal,
    }).catch((cause: Error) => {
      const reason = (cause.cause as NodeJS.ErrnoException | undefined)?.code ?? 'no reply'
      throw new Error(`${url.origin} could not be reached (${reason}). Check --embed-url.`, {
        cause,
      })
    })
    const body: unknown = await response.json().catch(() => undefined)
    if (!response.ok) throw new Error(`HTTP ${response.status}. ${refusal(response, body, key)}`)
    const vector = vectorIn(body)
    if (!vector) throw new Error('The reply holds no embedding. Check --embed-url.')
    return vector
  }
}

/** A key that was set for OpenAI goes to no other host. */
export function keyFor(url: URL, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const fallback = url.origin === 'https://api.openai.com' ? env.OPENAI_API_KEY : undefined
  return (env.TOONRAG_EMBED_KEY || fallback)?.trim()
}

function refusal({ status }: Response, body: unknown, key: string | undefined): string {
  // The reason for these tends to quote part of the key.
  if (status === 401 || status === 403) return 'Check TOONRAG_EMBED_KEY.'
  const error = isRecord(body) ? body.error : undefined
  const reason = isRecord(error) ? error.message : error
  if (typeof reason !== 'string') return 'Check --embed-url and --embed-model.'
  return key ? reason.replaceAll(key, '[hidden]') : reason
}

/** The one vector in a value: bare, in a list of one, or as an embeddings API wraps it. */
export function vectorIn(value: unknown): number[] | undefined {
  if (isRecord(value))
    return vectorIn(value.embedding ?? value.embeddings ?? value.vector ?? value.data)
  if (!Array.isArray(value) || value.length === 0) return undefined
  if (value.every(Number.isFinite)) return value
  return value.length === 1 ? vectorIn(value[0]) : undefined
}
