import { fileURLToPath } from 'node:url'
import { defineConfig, type UserConfig } from 'tsdown'

const ENTRIES: Record<string, Record<string, string>> = {
  core: { index: 'index.ts' },
  adapters: { qdrant: 'qdrant/index.ts', chroma: 'chroma/index.ts', milvus: 'milvus/index.ts' },
  langchain: { langchain: 'index.ts', middleware: 'middleware.ts' },
  cli: { bin: 'bin.ts' },
}

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

function build(folder: string, packages: string[]): UserConfig {
  const entries = packages.flatMap((name) =>
    Object.entries(ENTRIES[name]!).map(([entry, file]) => [
      entry,
      path(`packages/${name}/src/${file}`),
    ]),
  )
  return { cwd: path(folder), entry: Object.fromEntries(entries), fixedExtension: false, dts: true }
}

// The all-in-one package takes the four from source, by the paths in tsconfig.json, because npm
// builds it on a git install and knows nothing of the workspace.
export default defineConfig(
  process.env.TOONRAG_BUILD === 'packages'
    ? Object.keys(ENTRIES).map((name) => build(`packages/${name}`, [name]))
    : build('.', Object.keys(ENTRIES)),
)
