import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Hit } from 'toonrag'

export interface Chunk {
  id: string
  text?: string
  metadata: Record<string, unknown>
}

/** A question with its search already done. */
export interface Retrieval {
  query: string
  /** Strings that answer the question. May be empty. */
  evidence: string[]
  /** Best first. */
  hits: Hit[]
}

export interface Workload {
  name: string
  chunks: Chunk[]
  queries: Retrieval[]
}

interface QueryLine {
  query: string
  evidence?: string[]
  /** A line of chunks.jsonl, counted from 0, and its score. */
  hits: [number, number][]
}

/** Reads one workload folder, or every workload in a folder of them, in name order. */
export function loadWorkloads(path: string): Workload[] {
  const root = resolve(path)
  if (isWorkload(root)) return [loadWorkload(root)]
  const names = existsSync(root) ? readdirSync(root).sort() : []
  const folders = names.map((name) => join(root, name)).filter(isWorkload)
  if (folders.length === 0) {
    throw new Error(`No chunks.jsonl and queries.jsonl in ${root}, or in a folder just below it.`)
  }
  return folders.map(loadWorkload)
}

function isWorkload(folder: string): boolean {
  return existsSync(join(folder, 'chunks.jsonl')) && existsSync(join(folder, 'queries.jsonl'))
}

function loadWorkload(folder: string): Workload {
  const chunks = readJsonLines<Chunk>(join(folder, 'chunks.jsonl'))
  const queries = readJsonLines<QueryLine>(join(folder, 'queries.jsonl')).map((line) => ({
    query: line.query,
    evidence: line.evidence ?? [],
    hits: line.hits.map(([index, score]) => {
      const chunk = chunks[index]
      if (!chunk) throw new Error(`${folder}: a query names chunk ${index}, which is not there.`)
      return toHit(chunk, score)
    }),
  }))
  return { name: basename(folder), chunks, queries }
}

/** The key order is part of the JSON baseline. */
export function toHit({ id, text, metadata }: Chunk, score: number): Hit {
  return text === undefined ? { id, score, metadata } : { id, score, text, metadata }
}

function readJsonLines<Line>(file: string): Line[] {
  const lines = readFileSync(file, 'utf8').split('\n')
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line) as Line)
}
