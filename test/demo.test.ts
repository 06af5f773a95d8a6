import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { countTokens, decode } from 'toonrag'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { embed } from '../examples/support/lexical-embedder.ts'
import { startLocalServer } from '../examples/support/local-server.ts'
import { readMarkdownFolder } from '../examples/support/read-markdown.ts'
import { runScript } from './databases/support/run-script.ts'

const PAGE =
  '# Café\n\nRefunds take five days.\n\n```sh\n# no heading\n```\n\nShipping\n---\n\nOn weekdays.\n'

function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'toonrag-demo-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

const demo = (args, env) => runScript(['examples/demo.ts', ...args], env)
const blockIn = (stdout) => stdout.split('\n\n')[1]
const serverFolders = (temp) =>
  readdirSync(temp).filter((name) => name.startsWith('toonrag-server'))

describe('the demo', () => {
  it('answers its own question within the budget, and leaves nothing behind', async () => {
    const temp = folderWith()
    const { stdout, stderr, code } = await demo([], { TMPDIR: temp, TEMP: temp })
    expect(code, stderr).toBe(0)
    const block = blockIn(stdout)
    expect(decode(block).hits[0].text).toMatch(/same decoded key.*MUST error/)
    expect(countTokens(block)).toBeLessThanOrEqual(500)
    expect(stdout).toContain(`${countTokens(block)} of 500`)
    expect(serverFolders(temp)).toEqual([])
  })

  it('reads a folder relative to where npm was called', async () => {
    const INIT_CWD = folderWith({ 'my docs/help/a.md': PAGE })
    const { stdout } = await demo(['my docs', 'How long do refunds take?'], { INIT_CWD })
    expect(decode(blockIn(stdout)).hits[0].text).toContain('five days')
    expect(stdout).toContain('help/a.md')
  })

  it.each([
    [['nowhere', 'why?'], /There is no folder at .*nowhere/],
    [['.'], /and then a question/],
  ])('explains what is wrong with %j', async (args, message) => {
    const result = await demo(args, { INIT_CWD: folderWith() })
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(message) })
  })
})

describe('a local server', () => {
  it.each(['SIGINT', 'SIGKILL'])('goes, with its data, when its owner gets %s', async (signal) => {
    const temp = folderWith()
    const script = `const { startChroma } = await import('./examples/support/start-chroma.ts')
      console.log((await startChroma()).url)`
    const { child } = runScript(['--input-type=module', '--eval', script], {
      TMPDIR: temp,
      TEMP: temp,
    })
    const url = await new Promise((resolve) => {
      child.stdout.on('data', (data) => resolve(String(data).trim()))
    })
    expect((await fetch(`${url}/api/v2/heartbeat`)).ok).toBe(true)
    expect(serverFolders(temp)).toHaveLength(1)

    child.kill(signal)
    await vi.waitFor(() => expect(serverFolders(temp)).toEqual([]), { timeout: 20_000 })
    await expect(fetch(`${url}/api/v2/heartbeat`)).rejects.toThrow()
  })

  it('says why it did not start', async () => {
    const command = () => [process.execPath, '--eval', 'console.error("no licence")']
    await expect(startLocalServer('It', command)).rejects.toThrow('It did not start.\nno licence')
    await expect(startLocalServer('It', () => ['no-such-server'])).rejects.toThrow(/ENOENT/)
  })
})

describe('the Markdown reader', () => {
  const utf16 = Buffer.from(`\ufeff${PAGE}`, 'utf16le')

  it.each(
    Object.entries({
      plain: PAGE,
      'a byte-order mark': `\ufeff${PAGE}`,
      'Windows line ends': PAGE.replaceAll('\n', '\r\n'),
      'UTF-16LE': utf16,
      'UTF-16BE': Buffer.from(utf16).swap16(),
      'front matter': `---\ndraft: true\n---\n${PAGE}`,
    }),
  )('finds the same sections with %s', async (_, content) => {
    expect(await readMarkdownFolder(folderWith({ 'a.MD': content }), expect.unreachable)).toEqual([
      {
        text: 'Refunds take five days.\n\n```sh\n# no heading\n```',
        metadata: { file: 'a.MD', section: 'Café' },
      },
      { text: 'On weekdays.', metadata: { file: 'a.MD', section: 'Shipping' } },
    ])
  })

  it('names the files that it cannot read, and reads the rest', async () => {
    const files = { 'a.md': PAGE, 'old.md': Buffer.from(PAGE, 'latin1'), 'raw.md': 'a\0b\0' }
    const skipped = []
    const chunks = await readMarkdownFolder(folderWith(files), (message) => skipped.push(message))
    expect(chunks).toHaveLength(2)
    expect(skipped.join('\n')).toMatch(/old\.md: it is not valid UTF-8.*\n.*raw\.md: it has NUL/)
  })

  it.each([
    [{ 'a.txt': 'text', 'node_modules/a.md': PAGE, '.git/a.md': PAGE }, '', /has no \.md/],
    [{ 'a.md': ' \n' }, '', /no text to index/],
    [{ 'a.md': PAGE }, 'a.md', /is a file/],
  ])('refuses a folder with nothing to index (%#)', async (files, name, message) => {
    await expect(readMarkdownFolder(join(folderWith(files), name))).rejects.toThrow(message)
  })
})

it('embeds texts that share words nearer than texts that do not', () => {
  const dot = (a, b) => embed(a).reduce((sum, value, index) => sum + value * embed(b)[index], 0)
  expect(dot('Quoting', 'the quotes')).toBeCloseTo(1)
  expect(dot('退款', '退款需要五天')).toBeGreaterThan(dot('退款', '包裹已发出'))
  expect(dot('?', '?')).toBeCloseTo(1)
})
