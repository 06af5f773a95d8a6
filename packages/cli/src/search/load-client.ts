import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CliError } from '../errors.ts'

/** Looks beside this command, then in the working folder, as a global install or `npx` needs. */
export async function loadClient<Module>(name: string): Promise<Module> {
  if (resolveFrom(import.meta.url, name)) return importFrom(name)
  const path = resolveFrom(join(process.cwd(), 'package.json'), name)
  if (path) return importFrom(pathToFileURL(path).href)
  throw new CliError(`The database's client is not installed. Run: npm install ${name}`)
}

function resolveFrom(origin: string, name: string): string | undefined {
  try {
    return createRequire(origin).resolve(name)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined
    throw error
  }
}

async function importFrom<Module>(specifier: string): Promise<Module> {
  const module = await import(specifier)
  // Node cannot always see the names that a CommonJS module exports.
  return { ...module.default, ...module }
}
