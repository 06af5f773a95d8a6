import { once } from 'node:events'
import { readdirSync, readFileSync, statSync, chmodSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fromQdrant } from '@toonrag/adapters/qdrant'
import { countTokens, pack } from '@toonrag/core'
import { describe, expect, it, vi } from 'vitest'
import { folderWith, reply, replyPath, start, toonrag } from './support.ts'

describe('toonrag', () => {
  it('has examples in its help, and exits with 2 on a wrong flag', async () => {
    expect((await toonrag(['encode', '--help'])).stdout).toContain('Examples:\n  toonrag encode')
    expect(await toonrag(['pack', '--budget', '1k'])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('Give a whole number'),
    })
  })

  it('names a missing file, with no stack trace', async () => {
    expect(await toonrag(['encode', 'nothing.json'])).toEqual({
      code: 1,
      stdout: '',
      stderr: 'error: Cannot read nothing.json: no such file or directory.\n',
    })
  })

  it('ends quietly when its reader leaves', async () => {
    const cwd = folderWith({ 'a.ndjson': '{"a":"some text"}\n'.repeat(200_000) })
    const child = start(['encode', 'a.ndjson'], { cwd })
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [0, null]])
  })

  it('leaves the output as it was after a failure, and names file, line and cause', async () => {
    const cwd = folderWith({ 'a.toon': 'a: 1\nb[3]: 1,2\n', 'a.json': 'before' })
    const { code, stderr } = await toonrag(['decode', 'a.toon', '-o', 'a.json'], { cwd })
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: a\.toon:2: .*3.*\n$/)])
    expect(readdirSync(cwd)).toEqual(['a.json', 'a.toon'])
    expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe('before')
  })

  it('leaves the output as it was when interrupted', async () => {
    const cwd = folderWith({ 'a.toon': 'before' })
    const child = start(['encode', '--batch', '1', '-o', 'a.toon'], { cwd })
    await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(2), { timeout: 30_000 })
    child.kill('SIGTERM')
    expect(await once(child, 'close')).toEqual([null, 'SIGTERM'])
    expect(readdirSync(cwd)).toEqual(['a.toon'])
    expect(readFileSync(join(cwd, 'a.toon'), 'utf8')).toBe('before')
  })

  it('can write over its own input, and keeps the permissions', async () => {
    const cwd = folderWith({ 'a.jsonl': '{"a":1}\n' })
    chmodSync(join(cwd, 'a.jsonl'), 0o600)
    await toonrag(['encode', 'a.jsonl', '-o', 'a.jsonl'], { cwd })
    expect(readFileSync(join(cwd, 'a.jsonl'), 'utf8')).toBe('[1]{a}:\n  1\n')
    expect(statSync(join(cwd, 'a.jsonl')).mode & 0o777).toBe(0o600)
  })
})

describe('encode and decode', () => {
  const ndjson = '{"id":18446744073709551615,"to":"é"}\n{"id":2,"to":"b"}\n{"id":3,"to":"c"}\n'

  it.each([[[]], [['--batch', '2']]])(
    'round-trip UTF-16 NDJSON from a pipe with %j',
    async (flags) => {
      const encoded = await toonrag(['encode', ...flags], {
        input: Buffer.from(`\ufeff${ndjson}`, 'utf16le'),
      })
      const decoded = await toonrag(['decode', '--ndjson'], { input: encoded.stdout })
      expect(decoded).toEqual({ code: 0, stdout: ndjson, stderr: '' })
    },
  )

  it('stops at a bad line, or skips and counts it', async () => {
    const input = '{"a":1}\n{"a":\n{"a":2,"b":3}\n'
    expect(await toonrag(['encode'], { input })).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^error: stdin:2: .*--skip-invalid/),
    })
    expect(await toonrag(['encode', '--skip-invalid'], { input })).toEqual({
      code: 0,
      stdout: '[2]{a,b}:\n  1,null\n  2,3\n',
      stderr: expect.stringMatching(/1 missing value.*--no-fill.*\n.*Skipped 1 invalid line: 2/),
    })
  })

  it('writes a live batch while its input is still open', async () => {
    const child = start(['encode', '--batch', '100'])
    child.stdin.write('{"a":1}\n')
    expect(String(await once(child.stdout, 'data'))).toBe('batch1[1]{a}:\n  1\n')
    child.stdin.end()
    await once(child, 'close')
  })

  it.each(['json', 'ndjson'])('masks %s, and tells of a path that hid nothing', async (from) => {
    const record = '{"id":18446744073709551615,"to":"a@example.com","key":1,"pin":2}'
    const flags = ['--mask-only', 'email', '--omit', 'key', '--omit', 'kye', '--redact', 'pin']
    const input = from === 'json' ? `[${record}]` : record
    expect(await toonrag(['encode', '--from', from, ...flags], { input })).toEqual({
      code: 0,
      stdout: '[1]{id,to,pin}:\n  18446744073709551615,"[email]","[redacted]"\n',
      stderr: 'note: stdin: No field matches kye, so it hid nothing.\n',
    })
  })
})

describe('pack', () => {
  it("prints the library's block, with the report on stderr", async () => {
    const flags = [
      '-b',
      '120',
      '-q',
      'gift card',
      '--fields',
      'title',
      '--show',
      'score',
      '--first-ref',
      '4',
    ]
    const { stdout, stderr } = await toonrag(['pack', replyPath, '--report', ...flags])
    const options = {
      budget: 120,
      query: 'gift card',
      fields: ['title'],
      show: ['score'],
      firstRef: 4,
    }
    expect(stdout).toBe(`${pack(fromQdrant(reply), options).text}\n`)
    expect(stderr).toMatch(/Tokens +\d+ of 120/)
  })

  it('hides in its JSON and its page what the block hides', async () => {
    const cwd = folderWith()
    const flags = ['--json', '--html', 'a.html', '--mask', '--omit', 'url']
    const { stdout } = await toonrag(['pack', replyPath, ...flags], { cwd })
    expect(JSON.parse(stdout).refs[0].hits[0].text).toContain('[email]')
    expect(stdout + readFileSync(join(cwd, 'a.html'), 'utf8')).not.toContain('example.com')
  })

  it('writes neither file if one cannot be written', async () => {
    const cwd = folderWith({ 'a.toon': 'before' })
    const { code } = await toonrag(['pack', replyPath, '-o', 'a.toon', '--html', 'no/a.html'], {
      cwd,
    })
    expect([code, readFileSync(join(cwd, 'a.toon'), 'utf8')]).toEqual([1, 'before'])
  })
})

describe('stats', () => {
  it('counts and prices each format', async () => {
    const { stdout } = await toonrag(['stats', replyPath, '--json', '--price', '2'])
    const { formats, packedSavedBy } = JSON.parse(stdout)
    const json = countTokens(JSON.stringify(reply))
    const packed = pack(fromQdrant(reply)).tokens
    expect(formats.map(({ format }) => format).join()).toBe(
      'json,json-indented,yaml,tonl,toon,packed',
    )
    expect(formats[0]).toEqual({ format: 'json', tokens: json, change: 0, cost: (json * 2) / 1e6 })
    expect(formats[5].tokens).toBe(packed)
    expect(packedSavedBy.layoutAndMerging + packedSavedBy.leftOut).toBe(json - packed)
  })

  it('says when TOON loses, and when its figures are estimates', async () => {
    const { stdout } = await toonrag(['stats', '--model', 'llama-3'], {
      input: '[[1,[2]],[[3],4]]',
    })
    expect(stdout).toMatch(/TOON loses here: it takes [\d.]+% more[^]*estimates/)
    expect(stdout).not.toContain('packed')
  })
})

it.each(['{"a":1}\n', '[{"a":1}]', '[\n  {\n    "a": 1\n  }\n]'])(
  'does not decode the JSON %j as if it were TOON',
  async (input) => {
    const { code, stdout, stderr } = await toonrag(['decode'], { input })
    expect([code, stdout]).toEqual([1, ''])
    expect(stderr).toContain('This looks like JSON.')
  },
)

it('refuses to write the block and the page to one file', async () => {
  const cwd = folderWith({ out: 'kept' })
  const args = ['pack', '-o', 'out', '--html', './out']
  const { code, stderr } = await toonrag(args, { cwd, input: '["a"]' })
  expect([code, readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([1, 'kept'])
  expect(stderr).toContain('Two outputs')
})
