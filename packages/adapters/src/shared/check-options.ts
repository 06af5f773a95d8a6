import { invalidRequest } from './failure.ts'
import type { Measure } from './replies.ts'
import type { AdapterOptions, SearchOptions } from './types.ts'
import { describe, isPlainRecord, isRecord } from './values.ts'

export function checkNames(owner: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) {
    throw invalidRequest(`${owner} takes an object of options, but got ${describe(options)}.`)
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown !== undefined) {
    throw invalidRequest(`${owner} has no option \`${unknown}\`. It takes ${known.join(', ')}.`)
  }
}

export function checkName(option: string, value: unknown): void {
  if (typeof value === 'string' && value !== '') return
  throw invalidRequest(`\`${option}\` must be a name, but is ${value ? describe(value) : 'empty'}.`)
}

/** Checks a converter's options, of which `own` are the database's. */
export function checkConvertOptions(
  owner: string,
  options: AdapterOptions,
  own: readonly string[] = [],
): void {
  checkNames(owner, options, [...own, 'textField'])
  if (options.textField !== undefined) checkName('textField', options.textField)
}

export function checkAdapterOptions(
  owner: string,
  options: AdapterOptions,
  own: readonly string[] = [],
): void {
  checkConvertOptions(owner, options, [...own, 'embed', 'timeout'])
  checkTimeout(options.timeout)
  if (options.embed !== undefined && typeof options.embed !== 'function') {
    throw invalidRequest('`embed` must be a function, such as (text) => model.embedQuery(text).')
  }
}

export function checkClient(owner: string, client: unknown, method: string, wanted: string): void {
  if (isRecord(client) && typeof client[method] === 'function') return
  throw invalidRequest(`${owner} takes ${wanted}, but got ${describe(client)}.`)
}

export function checkSearchOptions(options: SearchOptions<unknown, unknown>): void {
  const { query, limit, filter, threshold, native, signal, timeout } = options
  if (query !== undefined && typeof query !== 'string') {
    throw invalidRequest(
      `\`query\` must be text, but is ${describe(query)}. Vectors go in \`vector\`.`,
    )
  }
  if (limit !== undefined && !(Number.isSafeInteger(limit) && limit >= 1)) {
    throw invalidRequest(`\`limit\` must be a whole number from 1, but is ${show(limit)}.`)
  }
  if (filter !== undefined && typeof filter !== 'string' && !isPlainRecord(filter)) {
    throw invalidRequest(
      `\`filter\` must be the database's own filter, but is ${describe(filter)}.`,
    )
  }
  if (threshold !== undefined && !Number.isFinite(threshold)) {
    throw invalidRequest(`\`threshold\` must be a finite number, but is ${show(threshold)}.`)
  }
  if (native !== undefined && !isPlainRecord(native)) {
    throw invalidRequest(`\`native\` must be an object, but is ${describe(native)}.`)
  }
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw invalidRequest(`\`signal\` must be an AbortSignal, but is ${describe(signal)}.`)
  }
  checkTimeout(timeout)
}

/** `reserved` maps each native option that the adapter sets itself to what to do instead. */
export function checkNative(native: object, reserved: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(native)) {
    if (value !== undefined && Object.hasOwn(reserved, name)) {
      throw invalidRequest(`\`native.${name}\` cannot be set: ${reserved[name]}.`)
    }
  }
}

function checkTimeout(timeout: unknown): void {
  if (timeout === undefined || (typeof timeout === 'number' && timeout > 0)) return
  throw invalidRequest(`\`timeout\` must be milliseconds above 0, but is ${show(timeout)}.`)
}

function show(value: unknown): string {
  return typeof value === 'number' ? String(value) : describe(value)
}

/** Where the numbers of a named metric go. `measures` lists a database's metrics. */
export function measureOf(
  metric: string | undefined,
  measures: Readonly<Record<string, Measure>>,
): Measure | undefined {
  if (metric === undefined) return undefined
  if (Object.hasOwn(measures, metric)) return measures[metric]
  const known = Object.keys(measures).join(', ')
  throw invalidRequest(`The metric ${JSON.stringify(metric)} is not one of ${known}.`)
}
