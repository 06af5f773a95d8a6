import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import * as reference from '@toon-format/toon'
import { describe, expect, test } from 'vitest'
import { decodeStream, decodeStreamSync, encodeLines } from '../../src/toon/index.ts'
import { assemble, collect } from './support.ts'

describe.each(Object.entries({ decodeStream, decodeStreamSync }))('%s', (_, decoder) => {
  test('gives each row of an endless table before it pulls the next line', async () => {
    const source = { rows: 0, isClosed: false }
    function* lines() {
      try {
        yield '[1000000000000]{id,tag{name}}:'
        while (true) yield `  ${++source.rows},x`
      } finally {
        source.isClosed = true
      }
    }

    const events = decoder(lines())
    expect(source.rows).toBe(0)
    for await (const { value } of events) {
      if (typeof value === 'number') expect(source.rows).toBe(value)
      if (value === 100) break
    }
    expect(source).toEqual({ rows: 100, isClosed: true })
  })

  test('gives the rows before a fault, then throws', async () => {
    const values = []
    const read = async () => {
      for await (const event of decoder(['[3]{a}:', '  1', '  2'])) {
        if (event.type === 'primitive') values.push(event.value)
      }
    }
    await expect(read()).rejects.toThrow('declares 3 rows')
    expect(values).toEqual([1, 2])
  })

  test('passes on an error of its source unchanged', async () => {
    const error = new SyntaxError('from the source')
    function* lines() {
      yield 'a: 1'
      throw error
    }
    await expect(collect(decoder(lines()))).rejects.toBe(error)
  })

  test('when not strict, reports declared counts and every repeated key', async () => {
    const lines = ['a[5]{x,x}:', '  1,2', 'a: 3']
    const options = { strict: false }
    expect(await collect(decoder(lines, options))).toEqual([
      ...reference.decodeStreamSync(lines, options),
    ])
  })
})

test('decodeStream reads from readline', async () => {
  const input = Readable.from(['\ufeffrows[2]{a}:\r', '\n  1\r\n ', ' 2\r\n'])
  const events = await collect(decodeStream(createInterface({ input, crlfDelay: Infinity })))
  expect(assemble(events)).toEqual({ rows: [{ a: 1 }, { a: 2 }] })
})

test('encodeLines reads a row for writing only when its line is asked for', () => {
  const reads = []
  const rows = [0, 1, 2].map((id) => ({
    get id() {
      reads.push(id)
      return id
    },
  }))
  const lines = encodeLines(rows)[Symbol.iterator]()
  expect(lines.next().value).toBe('[3]{id}:')
  reads.length = 0
  expect(lines.next().value).toBe('  0')
  expect(reads).toEqual([0])
})

test('two encodeLines can take turns', () => {
  const left = encodeLines({ a: 1, b: 2 })[Symbol.iterator]()
  const right = encodeLines({ c: 3, d: 4 })[Symbol.iterator]()
  const lines = [left, right, left, right].map((each) => each.next().value)
  expect(lines).toEqual(['a: 1', 'c: 3', 'b: 2', 'd: 4'])
})
