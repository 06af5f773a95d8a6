import { fileURLToPath } from 'node:url'
import { createContext, runInContext } from 'node:vm'
import cl100k from 'js-tiktoken/ranks/cl100k_base'
import o200k from 'js-tiktoken/ranks/o200k_base'
import { build } from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import * as core from '../src/index.ts'

const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url))
const codec = 'encode, encodeLines, decode, decodeFromLines, decodeStreamSync, decodeStream'

/** Bundles a program as an application would, with `toonrag` standing for the given code. */
async function bundle(program, { toonrag, external = [], format = 'iife' } = {}) {
  const modules = new Map([['\0program', program]])
  if (toonrag) modules.set('\0toonrag', toonrag)
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'program',
        enforce: 'pre',
        resolveId(id) {
          if (modules.has(`\0${id}`)) return `\0${id}`
          if (id === 'toonrag') return entry
          return id.startsWith('js-tiktoken/') ? this.resolve(id, entry) : undefined
        },
        load: (id) => modules.get(id),
      },
    ],
    build: {
      write: false,
      minify: false,
      rollupOptions: {
        input: 'program',
        external,
        preserveEntrySignatures: 'strict',
        output: { format, name: 'toonrag' },
      },
    },
  })
  return output[0].code
}

function rankTablesIn(code) {
  return [o200k, cl100k].filter((table) => code.includes(table.bpe_ranks.slice(-200))).length
}

describe('a bundle', () => {
  it('of the codec alone holds no rank table', async () => {
    const code = await bundle(`export { ${codec} } from 'toonrag'`)
    expect(rankTablesIn(code)).toBe(0)
    expect(code.length).toBeLessThan(200_000)
  })

  // The package ships as one file, where `sideEffects: false` cannot drop the counter's modules.
  it('of the codec holds none when core comes as a single module either', async () => {
    const options = { external: [/^js-tiktoken/], format: 'es' }
    const toonrag = await bundle(`export * from 'toonrag'`, options)
    expect(toonrag).toContain('js-tiktoken/ranks/o200k_base')
    expect(rankTablesIn(await bundle(`export { ${codec} } from 'toonrag'`, { toonrag }))).toBe(0)
  })

  it('of the counter holds both', async () => {
    expect(rankTablesIn(await bundle(`export { countTokens } from 'toonrag'`))).toBe(2)
  })
})

describe('without Node’s globals or code from strings', () => {
  // Every browser and worker has these two, but a bare context has not.
  const webGlobals = { TextDecoder, TextEncoder }
  const context = createContext(webGlobals, { codeGeneration: { strings: false, wasm: false } })
  const run = (code) => runInContext(code, context)

  beforeAll(async () => run(await bundle(`export * from 'toonrag'`)))

  it('the sandbox is as bare as it claims', () => {
    expect(run('[typeof Buffer, typeof process, typeof require].join()')).toBe(
      'undefined,undefined,undefined',
    )
    expect(() => run('eval("1")')).toThrow(/Code generation from strings disallowed/)
    expect(() => run('new Function("")')).toThrow(/Code generation from strings disallowed/)
  })

  const hits = [
    { text: 'Refunds take five days. Write to help@example.com.', metadata: { tags: ['a', 'b'] } },
    { text: '退款需要五天。'.repeat(40), metadata: { page: 2 } },
  ]

  it.each([
    ['encode', [{ hits }]],
    ['decode', ['rows[2]{id,name}:\n  1,"a, b"\n  2,é']],
    ['countTokens', ['Refunds, 退款 and 😀']],
    ['countTokens', ['Refunds, 退款 and 😀', { model: 'gpt-4' }]],
    ['pack', [hits]],
    ['pack', [hits, { budget: 60, query: 'How long do refunds take?', mask: true }]],
  ])('%s gives what it gives in Node', (name, parameters) => {
    const result = run(`JSON.stringify(toonrag.${name}(...${JSON.stringify(parameters)}))`)
    expect(result).toBe(JSON.stringify(core[name](...parameters)))
  })
})
