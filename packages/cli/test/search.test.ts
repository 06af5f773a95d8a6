import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createEmbedder, keyFor, vectorIn } from '../src/search/embed.ts'
import { loadClient } from '../src/search/load-client.ts'
import { folderWith, reply, toonrag } from './support.ts'

/** `answer` gives a status and a body, or nothing to leave the request hanging. */
async function mock(answer) {
  const requests = []
  const server = createServer(async (request, response) => {
    const { url, headers, method } = request
    requests.push({ url, headers, body: method === 'POST' ? await json(request) : undefined })
    const [status, body] = answer(url) ?? []
    if (status)
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}

describe('search', () => {
  it('embeds the query, and gives each key only to its own server', async () => {
    const embedder = await mock(() => [200, { data: [{ embedding: [1, 0] }] }])
    const settings = {
      result: { config: { params: { vectors: { size: 2, distance: 'Cosine' } } } },
    }
    const qdrant = await mock((url) => [200, url.includes('/query') ? reply : settings])
    const { stdout } = await toonrag(
      [
        'search',
        '--qdrant',
        `${qdrant.url}/behind/proxy`,
        '-c',
        'docs',
        '-q',
        'refunds',
        '-n',
        '6',
      ].concat('--embed-url', `${embedder.url}/v1/`, '--embed-model', 'small'),
      { env: { QDRANT_API_KEY: 'key-q', TOONRAG_EMBED_KEY: 'key-e' } },
    )
    expect(stdout).toContain('Returns are free')
    expect(embedder.requests).toMatchObject([
      {
        url: '/v1/embeddings',
        headers: { authorization: 'Bearer key-e' },
        body: { model: 'small', input: 'refunds' },
      },
    ])
    expect(qdrant.requests.at(-1)).toMatchObject({
      url: '/behind/proxy/collections/docs/points/query',
      headers: { 'api-key': 'key-q' },
      body: { query: [1, 0], limit: 6 },
    })
    expect(JSON.stringify(qdrant.requests)).not.toContain('key-e')
    expect(JSON.stringify(embedder.requests)).not.toContain('key-q')
  })

  it.each(['--qdrant', '--chroma', '--milvus'])('gives up on a silent %s server', async (flag) => {
    const { url } = await mock(() => undefined)
    const flags = [flag, url, '-c', 'docs', '--vector', '-', '--timeout', '0.3']
    expect(await toonrag(['search', ...flags], { input: '[1,0]' })).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: .*\n$/),
    })
  })

  it('refuses credentials in a URL, without repeating them', async () => {
    const { url, requests } = await mock(() => [200, {}])
    const flags = ['--qdrant', url.replace('//', '//me:secret@'), '-c', 'docs', '--vector', '-']
    const { stderr } = await toonrag(['search', ...flags], { input: '1 0' })
    expect(stderr).toMatch(/takes no credentials/)
    expect([stderr.includes('secret'), requests]).toEqual([false, []])
  })
})

describe('the embedder', () => {
  it.each([
    [401, { error: { message: 'Wrong key abc' } }, 'HTTP 401. Check TOONRAG_EMBED_KEY.'],
    [404, { error: { message: 'No such model' } }, 'HTTP 404. No such model'],
    [200, { data: [] }, 'The reply holds no embedding. Check --embed-url.'],
  ])('explains a reply of %i', async (status, body, message) => {
    const { url } = await mock(() => [status, body])
    const embed = createEmbedder({ embedUrl: url, embedModel: 'small' })
    await expect(embed('a', {})).rejects.toMatchObject({ message })
  })

  it("keeps OpenAI's key for OpenAI", () => {
    const env = { OPENAI_API_KEY: 'key' }
    expect(keyFor(new URL('https://api.openai.com/v1'), env)).toBe('key')
    expect(keyFor(new URL('https://example.com/v1'), env)).toBeUndefined()
  })

  it('takes one vector, and never the first of several', () => {
    expect(vectorIn({ embeddings: [[1, 2]] })).toEqual([1, 2])
    expect(vectorIn([[1], [2]])).toBeUndefined()
  })
})

describe('a client', () => {
  it('is named when it is missing, and found in the working folder', async () => {
    const folder = folderWith()
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder)
    onTestFinished(() => cwd.mockRestore())
    await expect(loadClient('some-client')).rejects.toThrow('npm install some-client')

    mkdirSync(join(folder, 'node_modules/some-client'), { recursive: true })
    writeFileSync(join(folder, 'node_modules/some-client/index.js'), 'exports.Client = 1')
    expect(await loadClient('some-client')).toMatchObject({ Client: 1 })
  })
})
