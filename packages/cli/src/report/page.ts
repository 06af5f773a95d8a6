import { type Hit, type PackOptions, type Packed, type Report, scrub } from '@toonrag/core'
import { inFlagTerms } from '../errors.ts'
import { formatCount, plural } from '../values.ts'
import { budgetChart, columnChart } from './charts.ts'
import { hitCards } from './hit-cards.ts'
import { Html, html } from './html.ts'
import { STYLE } from './style.ts'

/** The report as one page with no script and no request. It shows nothing that the options hide. */
export function renderPage(hits: Hit[], packed: Packed, options: PackOptions): string {
  const { report } = packed
  const query = options.query?.trim() && (scrub(options.query, { mask: options.mask }) as string)
  const title = query || `${plural(hits.length, 'hit')}, packed`
  const { name, exact } = report.tokenizer

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <title>${title} · toonrag</title>
        ${new Html(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>
          <p class="brand"><b>toonrag</b> ${exact ? 'tokens in' : 'tokens estimated by'} ${name}</p>
          <h1 dir="auto">${title}</h1>
          ${figures(report)}
        </header>
        <main>
          <div class="charts">${budgetChart(report)} ${columnChart(report)}</div>
          ${notes(report)} ${hitCards(hits, report, options)}
          <details class="card">
            <summary>The block, as the model reads it</summary>
            <pre>${packed.text}</pre>
          </details>
        </main>
      </body>
    </html>`.source
}

function figures({ tokens, budget, baselines, hits }: Report): Html {
  const inBlock = hits.filter(({ outcome }) => outcome !== 'dropped').length
  const cut = hits.filter(({ outcome }) => outcome === 'cut').length
  const items: [number, string][] = [
    [tokens, `tokens in the block${budget === undefined ? '' : `, budget ${formatCount(budget)}`}`],
    [baselines.json, 'as compact JSON'],
    [baselines.bareText, 'as bare text'],
    [inBlock, `of ${plural(hits.length, 'hit')} kept${cut > 0 ? `, ${cut} of them cut` : ''}`],
  ]
  return html`<ul class="figures">
    ${items.map(([figure, label]) => html`<li><b>${formatCount(figure)}</b> ${label}</li>`)}
  </ul>`
}

function notes({ warnings, fieldsLeftOut, masked }: Report): Html | false {
  const fields = fieldsLeftOut.map(({ path, reason }) => `${path} (${reason.replaceAll('-', ' ')})`)
  const masks = Object.entries(masked).map(([kind, count]) => `${count} ${kind}`)
  const rows = [
    ...warnings.map(({ message }) => ['Warning', inFlagTerms(message)]),
    ['Left out', fields.join(', ')],
    ['Masked', masks.join(', ')],
  ].filter(([, text]) => text !== '')
  return (
    rows.length > 0 &&
    html`<dl class="card notes">
      ${rows.map(
        ([label, text]) =>
          html`<dt>${label}</dt>
            <dd>${text}</dd>`,
      )}
    </dl>`
  )
}
