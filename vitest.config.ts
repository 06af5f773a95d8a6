import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

/** Tests run on the source, under the names that users import. */
const alias = [
  { find: /^(?:toonrag|@toonrag\/core)$/, replacement: `${packages}/core/src/index.ts` },
  { find: /^@?toonrag\/langchain$/, replacement: `${packages}/langchain/src/index.ts` },
  {
    find: /^@?toonrag\/langchain\/middleware$/,
    replacement: `${packages}/langchain/src/middleware.ts`,
  },
  {
    find: /^(?:toonrag|@toonrag\/adapters)\/(qdrant|chroma|milvus)$/,
    replacement: `${packages}/adapters/src/$1/index.ts`,
  },
]

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 600_000,
  },
})
