import type { CleanHit } from '../clean/clean-hits.ts'
import { groupBy } from '../lists.ts'
import { documentOf, mayBeNeighbours, UNNAMED } from './document.ts'
import { findRepeats } from './find-repeats.ts'
import { type Member, membersAt, type Passage, passageOf } from './passage.ts'
import { mayFold, provesOverlap } from './proof.ts'

/** With no metadata to say that two hits are of one document, the overlap has to show that too. */
const MIN_UNNAMED_OVERLAP = 40

/** One distinct text, and how it hangs together with the others. */
interface Chunk {
  text: string
  hits: CleanHit[]
  documents?: Map<string, CleanHit[]>
  isContained?: boolean
  inner: { chunk: Chunk; offset: number }[]
  next?: Overlap
  previous?: Chunk
}

interface Overlap {
  left: Chunk
  right: Chunk
  length: number
}

/** Folds duplicate and contained texts, and stitches overlapping chunks. The result is in rank order. */
export function mergeHits(hits: readonly CleanHit[]): Passage[] {
  const hasText = (hit: CleanHit): boolean => hit.text.trim() !== ''
  const chunks = [...groupBy(hits.filter(hasText), (hit) => hit.text)].map(
    ([text, hits]): Chunk => ({ text, hits, inner: [] }),
  )
  link(unambiguous(foldContained(chunks)))

  const heads = chunks.filter((chunk) => !chunk.isContained && !chunk.previous)
  const passages = [...heads.map(assemble), ...hits.filter((hit) => !hasText(hit)).map(passageOf)]
  return passages.sort((a, b) => a.members[0]!.hit.index - b.members[0]!.hit.index)
}

/** Returns the overlaps within one document that the same search comes across. */
function foldContained(chunks: Chunk[]): Overlap[] {
  const overlaps: Overlap[] = []
  findRepeats(
    chunks.map(({ text }) => text),
    {
      contained(innerIndex, outerIndex, offset) {
        const chunk = chunks[innerIndex]!
        const outer = chunks[outerIndex]!
        if (chunk.isContained) return
        const isOneDocument = sharedDocuments(chunk, outer).some((name) => name !== UNNAMED)
        if (!mayFold(chunk.text, outer.text, offset, isOneDocument)) return
        outer.inner.push({ chunk, offset })
        chunk.isContained = true
      },
      overlap(leftIndex, rightIndex, length) {
        const overlap = { left: chunks[leftIndex]!, right: chunks[rightIndex]!, length }
        if (mayStitch(overlap)) overlaps.push(overlap)
      },
    },
  )
  return overlaps.filter(({ left, right }) => !left.isContained && !right.isContained)
}

function sharedDocuments(a: Chunk, b: Chunk): string[] {
  return [...hitsByDocument(a).keys()].filter((name) => hitsByDocument(b).has(name))
}

function hitsByDocument(chunk: Chunk): Map<string, CleanHit[]> {
  return (chunk.documents ??= groupBy(chunk.hits, documentOf))
}

function mayStitch({ left, right, length }: Overlap): boolean {
  if (!provesOverlap(left.text, right.text, length)) return false
  return sharedDocuments(left, right).some((name) => {
    if (name === UNNAMED && length < MIN_UNNAMED_OVERLAP) return false
    const rightHits = hitsByDocument(right).get(name)!
    return hitsByDocument(left)
      .get(name)!
      .some((a) => rightHits.some((b) => mayBeNeighbours(a, b)))
  })
}

/** Where the same words lead into two chunks, or out of two, there is no telling which is meant. */
function unambiguous(overlaps: Overlap[]): Overlap[] {
  const rivals = new Set(
    (['left', 'right'] as const).flatMap((side) =>
      [...groupBy(overlaps, (overlap) => `${overlap[side].hits[0]!.index},${overlap.length}`)]
        .map(([, alike]) => alike)
        .filter((alike) => alike.length > 1)
        .flat(),
    ),
  )
  return overlaps.filter((overlap) => !rivals.has(overlap))
}

/** Longest first, so that each chunk is joined to its nearest neighbour. */
function link(overlaps: Overlap[]): void {
  const otherEnd = new Map<Chunk, Chunk>()
  for (const overlap of overlaps.sort((a, b) => b.length - a.length)) {
    const { left, right } = overlap
    const head = otherEnd.get(left) ?? left
    const tail = otherEnd.get(right) ?? right
    const closesRing = head === right
    if (left.next || right.previous || closesRing) continue
    left.next = overlap
    right.previous = left
    otherEnd.set(head, tail).set(tail, head)
  }
}

function assemble(head: Chunk): Passage {
  let text = head.text
  const placed = [{ chunk: head, offset: 0 }]
  for (let overlap = head.next; overlap; overlap = overlap.right.next) {
    placed.push({ chunk: overlap.right, offset: text.length - overlap.length })
    text += overlap.right.text.slice(overlap.length)
  }
  const members: Member[] = []
  for (const { chunk, offset } of placed) {
    members.push(...membersAt(chunk.hits, offset))
    for (const inner of chunk.inner) placed.push({ ...inner, offset: offset + inner.offset })
  }
  return { text, members: members.sort((a, b) => a.hit.index - b.hit.index) }
}
