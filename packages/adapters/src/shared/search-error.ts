export type SearchErrorCode =
  | 'wrong-dimension'
  | 'missing-collection'
  | 'unauthorized'
  | 'unreachable'
  | 'timeout'
  | 'aborted'
  | 'rate-limited'
  | 'embed-failed'
  | 'invalid-request'
  | 'invalid-reply'
  | 'server-error'

/** A search that failed, or a reply that holds no search result. `cause` is the client's error. */
export class SearchError extends Error {
  override readonly name = 'SearchError'
  readonly code: SearchErrorCode

  constructor(code: SearchErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
