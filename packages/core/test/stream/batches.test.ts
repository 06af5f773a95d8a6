import { PassThrough, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { decode } from '@toon-format/toon'
import { describe, expect, it } from 'vitest'
import { ndjsonToToonBatches } from '../../src/index.ts'
import { collect, toNdjson } from './support.ts'

const textOf = ({ value }) => Buffer.from(value).toString()

describe('ndjsonToToonBatches', () => {
  const ndjson = toNdjson([{ a: 1 }, { a: 2 }, { a: 3, b: 4 }])
  const toon = 'batch1[2]{a}:\n  1\n  2\nbatch2[1]{a,b}:\n  3,4\n'

  it('gives batches that are valid alone and together', async () => {
    const batches = []
    for await (const batch of ndjsonToToonBatches([ndjson], { batchSize: 2 })) {
      batches.push(Buffer.from(batch).toString())
    }
    const values = [{ batch1: [{ a: 1 }, { a: 2 }] }, { batch2: [{ a: 3, b: 4 }] }]
    expect(batches.map((batch) => decode(batch))).toEqual(values)
    expect(decode(batches.join(''))).toEqual({ ...values[0], ...values[1] })
  })

  it('works in a Node pipeline and between web streams', async () => {
    const convert = (source) => ndjsonToToonBatches(source, { batchSize: 2 })
    expect(await pipeline(Readable.from([ndjson]), convert, collect)).toBe(toon)
    const body = ReadableStream.from(convert(new Response(ndjson).body))
    expect(await new Response(body).text()).toBe(toon)
  })

  it('does not hold records back while the source is quiet', async () => {
    const source = new PassThrough()
    const batches = ndjsonToToonBatches(source, { maxWait: 5 })
    source.write('{"a":1}\n{"a"')
    expect(textOf(await batches.next())).toBe('batch1[1]{a}:\n  1\n')
    source.write(':2}\n')
    expect(textOf(await batches.next())).toBe('batch2[1]{a}:\n  2\n')
    expect(await batches.return()).toEqual({ done: true, value: undefined })
  })

  it('bounds a batch by its bytes too, reads on demand, and closes its source', async () => {
    let pulled = 0
    let isClosed = false
    function* endless() {
      try {
        for (; ; pulled++) yield `{"a":"${'x'.repeat(2 ** 20)}"}\n`
      } finally {
        isClosed = true
      }
    }
    const batches = ndjsonToToonBatches(endless(), { maxWait: Infinity })
    expect(textOf(await batches.next()).slice(0, 13)).toBe('batch1[4]{a}:')
    await batches.return()
    expect({ pulled, isClosed }).toEqual({ pulled: 3, isClosed: true })
  })

  it('gives the records before a bad line, then throws', async () => {
    const batches = ndjsonToToonBatches(['{"a":1}\noops\n{"a":2}\n'])
    expect(textOf(await batches.next())).toBe('batch1[1]{a}:\n  1\n')
    await expect(batches.next()).rejects.toMatchObject({ code: 'invalid-json', line: 2 })
  })

  it('writes one empty batch for no records', async () => {
    expect(await collect(ndjsonToToonBatches([]))).toBe('batch1: []\n')
  })

  it('refuses a bare string, which would be read by characters', () => {
    expect(() => ndjsonToToonBatches('{}')).toThrow(/\[chunk\]/)
  })
})
