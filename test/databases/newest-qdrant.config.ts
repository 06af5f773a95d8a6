import { mergeConfig } from 'vitest/config'
import config from '../../vitest.config.ts'

/** Swaps in the client that scripts/test-newest-qdrant.sh installed. */
export default mergeConfig(config, {
  resolve: {
    alias: [{ find: '@qdrant/js-client-rest', replacement: process.env.TOONRAG_QDRANT_CLIENT }],
  },
})
