import { decode } from '@toon-format/toon'
import { countTokens } from 'toonrag'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { chroma } from '../databases/stores/chroma.ts'
import { milvus } from '../databases/stores/milvus.ts'
import { qdrant } from '../databases/stores/qdrant.ts'
import { startServer } from '../servers/index.ts'
import { embeddings, overHttp, overStdio, serve } from './support.ts'

const MAX_BUDGET = 220

const clauses = (topic, count) =>
  Array.from({ length: count }, (_, index) => `${topic} rule ${index} holds all year.`).join(' ')
const record = (id, vector, text, lang = 'fr') => ({
  id,
  vector,
  text,
  metadata: { lang, title: `Page ${id}`, owner: 'owner-secret', team: 'team-secret' },
})
const RECORDS = [
  record(1, [1, 0], `Outside the filter. ${clauses('Foreign', 25)}`, 'en'),
  record(2, [0.96, 0.28], `Write to help@example.com. ${clauses('Refund', 30)}`),
  record(3, [0.8, 0.6], `Ask desk@example.com. ${clauses('Parcel', 12)}`),
  record(4, [0, 1], `Mail cards@example.com. ${clauses('Gift', 12)}`),
]
const masked = (index) => RECORDS[index].text.replace(/\S+@example.com/, '[email]')
const HIDDEN = /secret|@example|Foreign|Outside/
const query = 'Refund'

const embedder = await embeddings((text) => (text === 'Gift' ? [0, 1] : [1, 0]))
afterAll(embedder.stop)

const keysOf = ({ cut = [], dropped = [] }) => [...cut, ...dropped]

/** Follows `more` to its end, and joins the pages of each ref. */
async function readAll(mcp, keys) {
  const texts = {}
  while (keys) {
    const page = await mcp.call('get', { query, keys })
    expect(countTokens(page)).toBeLessThanOrEqual(MAX_BUDGET)
    expect(page).not.toMatch(HIDDEN)
    const { hits, more } = decode(page)
    for (const { ref, text } of hits) texts[ref] = (texts[ref] ?? '') + text.replaceAll('…', '')
    keys = more
  }
  return texts
}

for (const store of [chroma, qdrant, milvus]) {
  const database = await startServer(store.database)
  afterAll(() => database?.stop())

  describe.skipIf(!database)(`over ${store.database}`, () => {
    let collection, address, flags, mcp, server

    beforeAll(async () => {
      collection = await store.create(database, RECORDS)
      const { frenchOnly } = store
      address = [`--${store.database}`, database.url, '-c', collection.name, ...embedder.flags]
      flags = [
        ...address,
        ...['--filter', typeof frenchOnly === 'string' ? frenchOnly : JSON.stringify(frenchOnly)],
        ...['--max-budget', `${MAX_BUDGET}`, '--mask', '--show', 'score,distance'],
        ...['--omit', 'owner', '--fields', 'title,owner'],
      ]
      mcp = await overStdio(flags)
      server = await serve(flags)
    })
    afterAll(async () => {
      await Promise.all([mcp?.close(), server?.stop()])
      await collection?.drop()
      await collection?.close?.()
    })

    it('gets in full, page by page, every hit that a search cut or dropped', async () => {
      const text = await mcp.call('search', { query, budget: 1_000_000 })
      expect(countTokens(text)).toBeLessThanOrEqual(MAX_BUDGET)
      expect(text).not.toMatch(HIDDEN)
      const texts = await readAll(mcp, keysOf(decode(text)))
      expect(Object.values(texts)).toEqual([masked(1), masked(2), masked(3)])
    })

    it('numbers on from one search to the next', async () => {
      const first = decode(await mcp.call('search', { query }))
      const second = decode(await mcp.call('search', { query: 'Gift', limit: 1 }))
      const last = Math.max(...keysOf(first).map((key) => Number.parseInt(key)))
      expect(second.hits).toMatchObject([{ ref: last + 1, text: masked(3) }])
      expect(keysOf(second)).toEqual([])
    })

    it('gets from one process what another one cut', async () => {
      const replica = await overHttp(server)
      const block = decode(await replica.call('search', { query, firstRef: 21 }))
      expect(block.hits[0].ref).toBe(21)
      expect(await readAll(mcp, block.cut.slice(0, 1))).toEqual({ 21: masked(1) })
      await replica.close()
    })

    it('does not get a record outside the filter, even by its true key', async () => {
      const unfiltered = await overStdio([...address, '--mask', '--show', 'score,distance'])
      const { cut: keys } = decode(await unfiltered.call('search', { query, limit: 1, budget: 60 }))
      expect(await unfiltered.call('get', { query, keys })).toContain(RECORDS[0].text)
      await unfiltered.close()
      expect(await mcp.refusal('get', { query, keys })).toMatch(/^No hit for this query/)
    })

    it('refuses tool arguments that are the operator’s', async () => {
      for (const name of ['filter', 'collection', 'mask', 'fields', 'url']) {
        expect(await mcp.refusal('search', { query, [name]: 'x' })).toContain(name)
      }
    })

    it('POST /search hides in refs and report what the operator hides', async () => {
      const widest = { mask: false, omit: [], redact: [], budget: 1e6, limit: 1e6 }
      const { status, text, json } = await server.post('/search', { query, ...widest })
      expect(status).toBe(200)
      expect(text).not.toMatch(HIDDEN)
      expect(json.tokens).toBeLessThanOrEqual(MAX_BUDGET)
      expect(json.refs[0].hits[0].text).toBe(masked(1))
      expect(json.refs[0].hits[0].metadata).toEqual({ title: 'Page 2' })
      expect(text).not.toContain('"id":')

      const small = await server.post('/search', { vector: [1, 0], budget: 60 })
      expect(small.json.report.hits.at(-1).content.text).toBe(masked(3))
      expect(small.text).not.toMatch(HIDDEN)
    })

    it('POST /search refuses what it cannot search by', async () => {
      const codeFor = async (body) => (await server.post('/search', body)).json.error.code
      expect(await codeFor({ query, filter: {} })).toBe('invalid-request')
      expect(await codeFor({ query: ' ' })).toBe('invalid-request')
      expect(await codeFor({ vector: [1e300, 0] })).toBe('invalid-request')
      expect(await codeFor({ query, fields: ['team'] })).toBe('not-allowed')
      expect(await codeFor({ query, show: ['id'] })).toBe('not-allowed')
      expect(await codeFor({ vector: [1, 0, 0] })).toBe('wrong-dimension')
    })

    it('is ready until the collection goes, which is an error and never an empty block', async () => {
      expect((await server.get('/ready')).status).toBe(200)
      await collection.drop()
      await expect
        .poll(async () => (await server.get('/ready')).status, { timeout: 20_000 })
        .toBe(503)
      expect((await server.get('/health')).status).toBe(200)
      const { status, json } = await server.post('/search', { query: 'private words' })
      expect([status, json.error.code]).toEqual([502, 'missing-collection'])
      expect(await mcp.refusal('search', { query })).toContain('no such collection')
      expect(server.log()).toContain('missing-collection')
      expect(server.log()).not.toContain('private words')
    })
  })
}
