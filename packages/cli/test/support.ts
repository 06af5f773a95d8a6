import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const loader = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href

export const replyPath = here('fixtures/qdrant-reply.json')
export const reply = JSON.parse(readFileSync(replyPath, 'utf8'))

/** How to start the command from its source, with none of this machine's keys or proxies. */
export function launch(args, env) {
  return {
    command: process.execPath,
    args: ['--import', loader, here('../src/bin.ts'), ...args],
    env: { PATH: process.env.PATH, TSX_TSCONFIG_PATH: here('../../../tsconfig.json'), ...env },
  }
}

export function start(args, { cwd, env } = {}) {
  const how = launch(args, env)
  return spawn(how.command, how.args, { cwd, env: how.env })
}

export async function toonrag(args, { input, ...options } = {}) {
  const child = start(args, options)
  child.stdin.on('error', () => {}).end(input)
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, stdout, stderr }
}

/** A folder that holds these files until the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'toonrag-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}
