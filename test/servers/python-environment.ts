import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { lock } from 'proper-lockfile'
import { MissingServer } from './missing.ts'

const run = promisify(execFile)
const CACHE = fileURLToPath(new URL('../../.cache', import.meta.url))
const VERSION_CHECK = 'import sys, venv; assert sys.version_info >= (3, 11); print(sys.version)'
const WAIT_UP_TO_20_MINUTES = { retries: 2400, factor: 1, minTimeout: 500 }

export function pythonFile(name: string): string {
  return fileURLToPath(new URL(`python/${name}`, import.meta.url))
}

/** The path of a Python with the pinned packages, which are installed on first use. */
export async function pythonEnvironment(): Promise<string> {
  const { command, version } = await findPython()
  const requirements = pythonFile('requirements.txt')
  const constraints = pythonFile('constraints.txt')
  const hash = createHash('sha256').update(version)
  for (const file of [requirements, constraints]) hash.update(readFileSync(file))
  const folder = join(CACHE, `python-${hash.digest('hex').slice(0, 12)}`)
  const python = join(folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python')
  const readyMark = join(folder, 'ready')
  if (existsSync(readyMark)) return python

  // Test files start in parallel: one installs while the others wait.
  await mkdir(CACHE, { recursive: true })
  const release = await lock(folder, {
    realpath: false,
    stale: 60_000,
    retries: WAIT_UP_TO_20_MINUTES,
  })
  try {
    if (existsSync(readyMark)) return python
    process.stderr.write(`Installing the Python test servers in ${folder}, once.\n`)
    await rm(folder, { recursive: true, force: true })
    await run(command, ['-m', 'venv', folder])
    await run(python, ['-m', 'pip', 'install', '--quiet', '-r', requirements, '-c', constraints])
    await writeFile(readyMark, '')
    return python
  } catch (cause) {
    throw new MissingServer(`the Python packages did not install. ${cause.message}`, { cause })
  } finally {
    await release()
  }
}

async function findPython(): Promise<{ command: string; version: string }> {
  const chosen = process.env.TOONRAG_PYTHON
  for (const command of chosen ? [chosen] : ['python3', 'python']) {
    const result = await run(command, ['-c', VERSION_CHECK]).catch(() => undefined)
    if (result) return { command, version: result.stdout }
  }
  throw new MissingServer('Python 3.11 or later was not found (TOONRAG_PYTHON can name one)')
}
