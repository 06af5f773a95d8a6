import { decode } from '@toon-format/toon'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { folderWith, toonrag } from '../../packages/cli/test/support.ts'
import { chroma } from '../databases/stores/chroma.ts'
import { milvus } from '../databases/stores/milvus.ts'
import { qdrant } from '../databases/stores/qdrant.ts'
import { mockHttp } from '../databases/support/mock-servers.ts'
import { startServer } from '../servers/index.ts'

const RECORDS = [
  { id: 1, vector: [1, 0], text: 'Refunds take five days.', metadata: { lang: 'en' } },
  { id: 2, vector: [0.8, 0.6], text: 'Les retours sont gratuits.', metadata: { lang: 'fr' } },
  { id: 3, vector: [0, 1], text: 'Write to help@example.com.', metadata: { lang: 'en' } },
]

const textsOf = (block) => decode(block).hits.map(({ text }) => text)

for (const store of [chroma, qdrant, milvus]) {
  const server = await startServer(store.database)
  afterAll(() => server?.stop())

  describe.skipIf(!server)(`toonrag search --${store.database}`, () => {
    let collection
    beforeAll(async () => {
      collection = await store.create(server, RECORDS)
    })
    afterAll(async () => {
      await collection?.drop()
      await collection?.close?.()
    })

    const search = (flags, options = { input: '[1, 0]' }) =>
      toonrag(
        ['search', `--${store.database}`, server.url, '-c', collection.name, ...flags],
        options,
      )

    it('prints the block alone, and `pack` prints the same from the saved reply', async () => {
      const cwd = folderWith({
        'vector.json': '[1, 0]',
        'reply.json': JSON.stringify(await collection.search([1, 0])),
      })
      const flags = ['--fields', 'lang', '--mask']
      const live = await search(['--vector', 'vector.json', ...flags], { cwd })
      expect(live).toMatchObject({ code: 0, stderr: '' })
      expect(textsOf(live.stdout)).toEqual([RECORDS[0].text, RECORDS[1].text, 'Write to [email].'])
      expect(await toonrag(['pack', 'reply.json', ...flags], { cwd })).toEqual(live)
    })

    it("applies the database's own filter", async () => {
      const { frenchOnly } = store
      const filter = typeof frenchOnly === 'string' ? frenchOnly : JSON.stringify(frenchOnly)
      const { stdout } = await search(['--vector', '-', '--filter', filter])
      expect(textsOf(stdout)).toEqual([RECORDS[1].text])
    })

    it('embeds a query', async () => {
      const { host, port } = await mockHttp(() => ({ body: { data: [{ embedding: [0, 1] }] } }))
      const embedding = ['--embed-url', `http://${host}:${port}/v1`, '--embed-model', 'small']
      const { stdout } = await search(['--query', 'Who do I ask?', '--limit', '1', ...embedding])
      expect(textsOf(stdout)).toEqual([RECORDS[2].text])
    })

    it('explains a missing collection in one line', async () => {
      expect(await search(['--vector', '-', '--collection', 'not_there'])).toEqual({
        code: 1,
        stdout: '',
        stderr: expect.stringMatching(/^error: .*has no such collection.*\n$/),
      })
    })
  })
}
