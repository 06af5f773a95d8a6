import type { Hit, HitReport, PackOptions, Report } from '@toonrag/core'
import { scrubHit } from '../privacy.ts'
import { stringify } from '../values.ts'
import { type Html, html } from './html.ts'

const MERGES = {
  duplicate: 'a repeat, written once',
  contained: 'within another hit',
  stitched: 'joined to its neighbour',
}
/** The first of these that the block shows names a hit. */
const NAMING_FIELDS = ['title', 'section', 'name', 'source', 'url']

export function hitCards(hits: Hit[], report: Report, options: PackOptions): Html {
  const shown = new Set(report.columns.map(({ name }) => name))
  const cards = report.hits.map((outcome) =>
    card(scrubHit(hits[outcome.index]!, options), outcome, shown),
  )
  return html`<section>
    <div class="heading">
      <h2>Hits, best first</h2>
      <p><mark>kept</mark> <del>cut</del></p>
    </div>
    ${
      cards.length > 0
        ? html`<ol class="hits">
            ${cards}
          </ol>`
        : html`<p class="card">There are no hits.</p>`
    }
  </section>`
}

function card(hit: Hit, report: HitReport, shown: Set<string>): Html {
  const { index, outcome, ref, merged } = report
  const fields = Object.entries(hit.metadata ?? {}).filter(([name]) => shown.has(name))
  const name = NAMING_FIELDS.map((key) => fields.find(([other]) => other === key)?.[1]).find(
    (value) => typeof value === 'string',
  )
  const facts = [
    merged && MERGES[merged],
    hit.score !== undefined && `score ${Number(hit.score.toPrecision(3))}`,
    hit.distance !== undefined && `distance ${Number(hit.distance.toPrecision(3))}`,
  ].filter(Boolean)
  const text = hit.text ?? stringify(Object.fromEntries(fields))

  return html`<li class="card ${outcome}">
    <div class="about">
      <span class="rank">${index + 1}</span>
      <h3 dir="auto">${name}</h3>
      <small>${facts.join(' · ')}</small>
      <span class="badge">${outcome}${ref !== undefined && ` · ref ${ref}`}</span>
    </div>
    ${paragraph(marked(text, keptParts(hit, text, report)))}
  </li>`
}

function keptParts(hit: Hit, text: string, { outcome, kept }: HitReport): [number, number][] {
  if (outcome === 'dropped') return []
  return kept && hit.text !== undefined ? kept : [[0, text.length]]
}

function marked(text: string, kept: [number, number][]): Html[] {
  const cut = (part: string): Html => (part.trim() ? html`<del>${part}</del>` : html`${part}`)
  const parts: Html[] = []
  let from = 0
  for (const [start, end] of kept) {
    parts.push(cut(text.slice(from, start)), html`<mark>${text.slice(start, end)}</mark>`)
    from = end
  }
  return [...parts, cut(text.slice(from))]
}

/** Apart, so that no formatter adds white space to an element that shows it. */
function paragraph(parts: Html[]): Html {
  return html`<p dir="auto">${parts}</p>`
}
