// Does what the `chroma` command does, which refuses Windows on x64 although it has a binding.
import { createRequire } from 'node:module'

const suffix = { linux: '-gnu', win32: '-msvc' }[process.platform] ?? ''
const binding = `chromadb-js-bindings-${process.platform}-${process.arch}${suffix}`
const requireFromChroma = createRequire(createRequire(import.meta.url).resolve('chromadb'))

let chroma
try {
  chroma = requireFromChroma(binding)
} catch (error) {
  console.error(`Chroma's server (${binding}) does not load on this machine: ${error.message}`)
  process.exit(1)
}
chroma.cli(['chroma', ...process.argv.slice(2)])
