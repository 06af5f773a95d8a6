import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** Runs a TypeScript file from the project's root, as a user would. */
export function runScript(args, env = {}) {
  const child = spawn(process.execPath, ['--import', 'tsx', ...args], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production', ...env },
  })
  const finished = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  const result = finished.then(([stdout, stderr, [code]]) => ({ stdout, stderr, code }))
  return Object.assign(result, { child })
}
