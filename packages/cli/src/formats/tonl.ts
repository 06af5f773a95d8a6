import { randomUUID } from 'node:crypto'
import { decodeTONL } from 'tonl'
import { inputError } from '../errors.ts'
import { exactInteger, isRecord } from '../values.ts'
import type { Reading } from './read.ts'

/** A bare value that the library would strip of its zeros, round, or turn into a string. */
const FRAGILE_NUMBER = /(?<=[:,|;\t] *|^ +)-?(?:0\d+|\d{16,})(?= *(?:[,|;\t]|$))/gm
const HEADER = /^[^:"{\n]*\{[^}\n]*\}:/gm

export function readTonl(text: string, { name }: Reading): unknown {
  // Such values go through the library as words, and get their digits back afterwards.
  const marker = `n${randomUUID().replaceAll('-', '')}`
  const unmark = (marked: string): string => marked.replaceAll(marker, '')

  function restore(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(restore)
    if (isRecord(value)) {
      const entries = Object.entries(value).map(([key, item]) => [unmark(key), restore(item)])
      return Object.fromEntries(entries)
    }
    if (typeof value !== 'string') return value ?? null
    const plain = unmark(value)
    return plain !== value && /^-?[1-9]\d*$/.test(plain) ? exactInteger(plain) : plain
  }

  try {
    const marked = text
      .replace(FRAGILE_NUMBER, `${marker}$&`)
      // The hint would refuse those words, and other numbers are read the same without it.
      .replace(HEADER, (header) => header.replaceAll(':f64', ''))
      .replace(/^[ \t]+$/gm, '')
    return restore(decodeTONL(marked, { strict: true }))
  } catch (cause) {
    const [reason = ''] = unmark((cause as Error).message).split('\n')
    throw inputError(name, undefined, `The TONL is not valid: ${reason}`, cause)
  }
}
