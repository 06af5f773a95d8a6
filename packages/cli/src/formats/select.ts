import library, { type JSONPathQuery, type JSONValue } from 'json-p3'
import { CliError } from '../errors.ts'
import { mapLeaves } from '../values.ts'

/** A path that can match only once gives that value. Any other gives an array of its matches. */
export function select(value: unknown, path: string): unknown {
  const query = compile(path)
  // The library cannot compare a bigint, so it searches a copy, and the original gives the values.
  const copy = mapLeaves(value, (leaf) => (typeof leaf === 'bigint' ? Number(leaf) : leaf))
  const matches = query
    .query(copy as JSONValue)
    .locations()
    .map((steps) => steps.reduce((parent, step) => (parent as never)[step], value))
  if (matches.length === 0) throw new CliError(`--path ${path} selects nothing.`)
  return query.singularQuery() ? matches[0] : matches
}

function compile(path: string): JSONPathQuery {
  const rooted = path.startsWith('$') ? path : `$${/^[.[]/.test(path) ? '' : '.'}${path}`
  try {
    return library.jsonpath.compile(rooted)
  } catch (cause) {
    throw new CliError(`--path is not valid JSONPath: ${(cause as Error).message}.`, { cause })
  }
}
