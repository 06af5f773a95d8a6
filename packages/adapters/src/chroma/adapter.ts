import type { Collection, Where } from 'chromadb'
import { checkAdapterOptions, checkClient } from '../shared/check-options.ts'
import { createAdapter } from '../shared/create-adapter.ts'
import { failure, invalidRequest } from '../shared/failure.ts'
import type { Adapter, AdapterOptions } from '../shared/types.ts'
import { isRecord } from '../shared/values.ts'
import { fromChroma } from './convert.ts'
import { diagnose } from './errors.ts'

const RESERVED = {
  queryEmbeddings: 'use `vector`',
  nResults: 'use `limit`',
  where: 'use `filter`',
  include: 'the adapter asks for all but the vectors',
}

type Native = Omit<
  Parameters<Collection['query']>[0],
  'queryEmbeddings' | 'nResults' | 'where' | 'include'
>

export type ChromaAdapter = Adapter<Where, Native>

/**
 * Searches a Chroma collection. The collection's own embedding function is used only through
 * `native.queryTexts`, since one filled with outside vectors may still name the default model.
 */
export function chromaAdapter(
  collection: Pick<Collection, 'name' | 'query'>,
  options: AdapterOptions = {},
): ChromaAdapter {
  checkClient('chromaAdapter', collection, 'query', 'a collection from `client.getCollection`')
  checkAdapterOptions('chromaAdapter', options)
  const { textField } = options

  return createAdapter<Where, Native>(
    {
      reserved: RESERVED,
      targets: ['queryTexts', 'queryURIs'],
      explain: (cause) =>
        failure(diagnose(cause), { database: 'Chroma', collection: collection.name, cause }),
      async search({ vector, vectorName, limit, filter, native, signal }) {
        if (vectorName !== undefined) {
          throw invalidRequest('A Chroma record has one vector. Leave out `vectorName`.')
        }
        const queryEmbeddings =
          (native?.queryTexts ?? native?.queryURIs) ? undefined : [await vector()]
        signal.throwIfAborted()
        const reply = await collection.query({
          ...native,
          queryEmbeddings,
          nResults: limit,
          where: toWhere(filter),
          include: ['documents', 'metadatas', 'uris', 'distances'],
        })
        return fromChroma(reply, { textField })
      },
    },
    options,
  )
}

/** Chroma's type allows no key or several, but its client takes exactly one. */
function toWhere(filter: Where | undefined): Where | undefined {
  if (filter === undefined) return undefined
  if (!isRecord(filter)) {
    throw invalidRequest("A Chroma `filter` is an object, such as { lang: 'en' }.")
  }
  const conditions = Object.entries(filter).map(([key, value]) => ({ [key]: value }) as Where)
  return conditions.length > 1 ? { $and: conditions } : conditions[0]
}
