import { Document, type DocumentInterface } from '@langchain/core/documents'
import {
  type Hit,
  type Packed,
  type PrivacyOptions,
  type Ref,
  type Report,
  scrub,
} from '@toonrag/core'
import { isRecord } from './values.ts'

/** Plain JSON, with `omit`, `redact` and `mask` applied. `resolveCitations` takes it as it is. */
export interface BlockMetadata {
  refs: Ref[]
  report: Report
}

export type BlockDocument = Document<BlockMetadata>

export function toBlockDocument(packed: Packed, privacy: PrivacyOptions): BlockDocument {
  const refs = packed.refs.map(({ ref, hits }) => ({
    ref,
    hits: hits.map((hit) => toStoredHit(hit, privacy)),
  }))
  return new Document({ pageContent: packed.text, metadata: { refs, report: packed.report } })
}

/** Checkpointers and traces keep what they are given, so they get no more than the model may see. */
export function toStoredHit(hit: Hit, { omit, redact, mask }: PrivacyOptions): Hit {
  const { id, score, distance, text, metadata } = hit
  const stored = {
    id: id == null ? undefined : scrub(id, { mask }),
    score: Number.isFinite(score) ? score : undefined,
    distance: Number.isFinite(distance) ? distance : undefined,
    text: text == null ? undefined : scrub(text, { mask }),
    metadata: metadata == null ? undefined : scrub(metadata, { omit, redact, mask }),
  }
  const json = JSON.stringify(stored, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  )
  return JSON.parse(json) as Hit
}

/** Known by its shape, since it may have been through a checkpointer. */
export function isBlockMetadata(value: unknown): value is BlockMetadata {
  if (!isRecord(value) || !Array.isArray(value.refs)) return false
  return isRecord(value.report) && isRecord(value.report.savedBy)
}

export function isBlockDocument(document: DocumentInterface | undefined): boolean {
  return isBlockMetadata(document?.metadata)
}
