// Nothing here may import `langchain`: that turns on async-local storage, which hides lost config.
import { Document } from '@langchain/core/documents'
import { BaseRetriever } from '@langchain/core/retrievers'

export const DOCUMENTS = [
  ['refunds', 'Refunds reach the original card within five working days.'],
  ['shipping', 'Parcels ship on weekdays from the depot in Leeds.'],
  ['gifts', 'Gift cards expire after two years.'],
].map(([id, pageContent]) => new Document({ id, pageContent, metadata: { topic: id } }))

/** Only a query can tell that the last sentence is the one to keep. */
export const LONG_DOCUMENT = new Document({
  pageContent: [
    ...Array.from({ length: 40 }, (_, day) => `On day ${day} the office opened as usual.`),
    'The warranty lasts seven years.',
  ].join(' '),
})

export const PRIVATE_DOCUMENT = new Document({
  id: 'ada@example.com',
  pageContent: 'Write to ada@example.com about refunds.',
  metadata: { secret: 'hunter2', owner: 'Lovelace', serial: 2n ** 70n, seen: new Date(0) },
})
export const PRIVACY = { omit: ['secret'], redact: ['owner'], mask: ['email'] }
export const PRIVATE_WORDS = /hunter2|Lovelace|ada@/

/** A real retriever, which also shows `find` the config that it was called with. */
export class TestRetriever extends BaseRetriever {
  lc_namespace = ['test']
  configs = []

  constructor(find = () => DOCUMENTS) {
    super()
    this.find = find
  }

  invoke(query, config) {
    this.configs.push(config)
    return super.invoke(query, config)
  }

  async _getRelevantDocuments(query) {
    return this.find(query)
  }
}

export function numbered(query, count) {
  return Array.from(
    { length: count },
    (_, index) => new Document({ id: `${query}-${index}`, pageContent: `${query} fact ${index}.` }),
  )
}

export const never = () => new Promise(() => {})
export const faultOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )
