// An invented shop's help articles, and a stand-in for a model's reading of them.
import type { ChromaClient, Collection } from 'chromadb'
import { embed } from './lexical-embedder.ts'

const ARTICLES = {
  Refunds: [
    'Refunds reach the original card within five working days. Some banks show them a day later. We send an email when the money leaves us.',
    'Gift cards and engraved items get no refund. Sale items are refunded at the price paid. Postage is refunded only for faulty goods.',
  ],
  Shipping: [
    'Parcels leave our depot on weekdays. Orders placed before noon go out that day. A tracking link follows by email.',
    'A late parcel counts as lost after ten days. We then send a replacement at no charge. Customs can hold parcels that go abroad.',
  ],
  Returns: [
    'Goods can be returned within thirty days. Print the free label from your account. Keep the receipt until the refund arrives.',
    'Exchanges are sent when the return is scanned. Stock is held for a week. A different size costs nothing extra.',
  ],
}

export async function indexHelpCentre(client: ChromaClient): Promise<Collection> {
  const chunks = Object.entries(ARTICLES).flatMap(([title, texts]) => {
    const slug = title.toLowerCase()
    const metadata = { title, url: `https://example.com/help/${slug}`, lang: 'en' }
    return texts.map((text, index) => ({ id: `${slug}-${index + 1}`, text, metadata }))
  })
  const collection = await client.createCollection({
    name: `help-${crypto.randomUUID()}`,
    embeddingFunction: null,
    configuration: { hnsw: { space: 'cosine' } },
  })
  await collection.add({
    ids: chunks.map(({ id }) => id),
    embeddings: chunks.map(({ text }) => embed(text)),
    documents: chunks.map(({ text }) => text),
    metadatas: chunks.map(({ metadata }) => metadata),
  })
  return collection
}

/** The ref of the row in a prompt that has these words, for a scripted model to cite. */
export function refOfRow(prompt: string, words: string): number {
  const row = prompt.split('\n').find((line) => line.includes(words))
  if (row === undefined) throw new Error(`No row of the prompt says "${words}".`)
  return Number.parseInt(row, 10)
}
