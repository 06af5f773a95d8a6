import { SearchError, type SearchErrorCode } from './search-error.ts'
import { isRecord } from './values.ts'

export type Database = 'Qdrant' | 'Chroma' | 'Milvus'

type DatabaseFault = Exclude<SearchErrorCode, 'aborted' | 'embed-failed' | 'invalid-reply'>

const EXPLANATIONS: Record<DatabaseFault, { what: string; wayOut: string }> = {
  'wrong-dimension': {
    what: 'takes vectors of another dimension',
    wayOut: 'Embed the query with the model that filled the collection.',
  },
  'missing-collection': {
    what: 'has no such collection',
    wayOut: 'Check its name, and that the client points at the right server and database.',
  },
  unauthorized: {
    what: 'refused the credentials',
    wayOut: "Check the client's key, and that it may read this collection.",
  },
  unreachable: {
    what: 'could not be reached',
    wayOut: "Check that the server is running at the client's address.",
  },
  timeout: {
    what: 'did not answer in time',
    wayOut: "Check the server's load, or raise the timeout of the search and of the client.",
  },
  'rate-limited': { what: 'is limiting requests', wayOut: 'Wait, then search again.' },
  'invalid-request': {
    what: 'refused the search',
    wayOut: 'Check the filter, the vector name and the native options.',
  },
  'server-error': { what: 'failed to search', wayOut: "The server's log may say more." },
}

/** What went wrong on the way to a database or in it, and the reason that was given. */
export interface Diagnosis {
  code: DatabaseFault
  reason: string
}

interface Circumstances {
  database: Database
  collection?: string
  cause?: unknown
  /** The client's credentials, where it shows them. */
  secrets?: readonly unknown[]
}

const LONGEST_REASON = 600
const HIDDEN = '[hidden]'
const ABOUT_CREDENTIALS = /\b40[13]\b|(?:key|token)\b|credential|auth|forbidden/i

export function failure({ code, reason }: Diagnosis, circumstances: Circumstances): SearchError {
  const { database, collection, cause, secrets } = circumstances
  const { what, wayOut } = EXPLANATIONS[code]
  const where = collection === undefined ? '' : ` (collection ${JSON.stringify(collection)})`
  let shown = withoutSecrets(reason, secrets).replace(/\.$/, '')
  if (code === 'unauthorized') shown = withoutKeyLikeWords(shown)
  return new SearchError(
    code,
    `${database} ${what}${where}: ${shown}. ${wayOut}`,
    cause === undefined ? undefined : { cause },
  )
}

export function embedFailure(cause: unknown): SearchError {
  const reason = withoutSecrets(messageOf(cause))
  const shown = ABOUT_CREDENTIALS.test(reason) ? withoutKeyLikeWords(reason) : reason
  return new SearchError('embed-failed', `\`embed\` failed: ${shown}`, { cause })
}

/** A service may quote the key that it refused, and not every client shows us its key. */
function withoutKeyLikeWords(reason: string): string {
  return reason.replace(/[\w+/=.~-]{12,}/g, (word) =>
    /\d/.test(word) || word.length >= 24 ? HIDDEN : word,
  )
}

/** Makes somebody else's error message fit for a log. */
function withoutSecrets(message: string, secrets: readonly unknown[] = []): string {
  let text = message
  for (const secret of secrets) {
    if (typeof secret === 'string' && secret !== '') text = text.replaceAll(secret, HIDDEN)
  }
  const cut = text.length > LONGEST_REASON ? `${text.slice(0, LONGEST_REASON)}…` : text
  return cut
    .replace(/\/\/[^\s/]+@/g, `//${HIDDEN}@`)
    .replace(/(https?:\/\/[^\s?]+)\?\S+/g, `$1?${HIDDEN}`)
    .replace(/\b(Bearer|Basic) \S{8,}/g, `$1 ${HIDDEN}`)
    .replace(
      /((?:api[-_ ]?key|token|password|secret)["']?\s?[:=]\s?["']?)[^\s"',;]+/gi,
      `$1${HIDDEN}`,
    )
    .replace(/".*"(?= is an invalid header value)/s, HIDDEN)
    .replace(/\s+/g, ' ')
    .trim()
}

export function messageOf(error: unknown): string {
  return isRecord(error) && typeof error.message === 'string' ? error.message : String(error)
}

/** Refuses a caller's option before anything is sent. */
export function invalidRequest(message: string): SearchError {
  return new SearchError('invalid-request', message)
}
