import { fileURLToPath } from 'node:url'
import { defineConfig } from 'tsdown'

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url))

/** The all-in-one package. npm builds it on a git install, so it reads no workspace link. */
export default defineConfig({
  entry: {
    index: source('core/src/index.ts'),
    qdrant: source('adapters/src/qdrant/index.ts'),
    chroma: source('adapters/src/chroma/index.ts'),
    milvus: source('adapters/src/milvus/index.ts'),
    langchain: source('langchain/src/index.ts'),
    middleware: source('langchain/src/middleware.ts'),
    bin: source('cli/src/bin.ts'),
  },
  fixedExtension: false,
  dts: true,
})
