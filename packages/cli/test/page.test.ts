import { pack } from '@toonrag/core'
import { describe, expect, it } from 'vitest'
import { renderPage } from '../src/report/page.ts'

const pageOf = (hits, options = {}) => renderPage(hits, pack(hits, options), options)
const textsIn = (page, tag) =>
  [...page.split('<ol')[1].matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs'))].map(([, text]) =>
    text.trim(),
  )

describe('the report page', () => {
  it('marks what the block kept and what it cut, after masking', () => {
    const filler = 'Parcels leave the depot on weekdays. '.repeat(20)
    const hits = [
      { text: `Write to someone.with.a.long.name@example.com. ${filler}Refunds take five days.` },
    ]
    const options = { budget: 40, query: 'refunds', mask: true }
    const page = pageOf(hits, options)
    expect(textsIn(page, 'mark').join(' ')).toContain('Refunds take five days.')
    for (const kept of textsIn(page, 'mark')) expect(pack(hits, options).text).toContain(kept)
    expect(textsIn(page, 'del').join(' ')).toContain('Parcels leave')
  })

  it("keeps users' text as text", () => {
    const markup = '"><u id=x>&amp;'
    const page = pageOf([{ text: markup, metadata: { title: markup, [markup]: 1 } }], {
      query: markup,
    })
    expect(page).not.toContain('<u id')
    expect(page).toContain('&#34;&#62;&#60;u id=x&#62;&#38;amp;')
  })

  it('shows nothing that the options hide', () => {
    const metadata = { title: 'hidden1', name: 'hidden2', source: 'hidden3', page: 1 }
    const hits = [{ text: 'Ask hidden4@example.com.', metadata }, { metadata }]
    const options = {
      omit: ['title'],
      redact: ['name'],
      fields: ['title', 'name', 'page'],
      mask: true,
    }
    expect(pageOf(hits, { ...options, query: 'hidden5@example.com' })).not.toMatch(/hidden\d/)
  })

  it('has no script, link or broken figure, even with no hits', () => {
    expect(pageOf([], { budget: 50 })).not.toMatch(
      /<script|<link|src=|url\(|NaN|Infinity|undefined/,
    )
  })
})
