import { BUDGETS, type Evidence } from './evidence.ts'

const SERIES = [
  { name: 'JSON', colour: '#8c959f', dashes: '2 4' },
  { name: 'bare text', colour: '#d97706', dashes: '6 4' },
  { name: 'toonrag', colour: '#0969da', dashes: 'none' },
]
const COLUMNS = 3
const PANEL = { width: 290, height: 215, left: 48, right: 26, top: 32, bottom: 34 }
const HEADER = 44

/** One panel a set, as an SVG with its own background, so that it reads on a dark page too. */
export function drawChart(results: Evidence[]): string {
  const width = COLUMNS * PANEL.width
  const height = HEADER + Math.ceil(results.length / COLUMNS) * PANEL.height
  const legend = SERIES.map((series, index) => {
    const x = width - 110 * (index + 1)
    return line(`${x},24 ${x + 26},24`, series) + `<text x="${x + 32}" y="28">${series.name}</text>`
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img"`,
    'font-family="system-ui, sans-serif" font-size="12" fill="#424a53">',
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    '<text x="16" y="28" font-size="15" font-weight="600">Evidence kept, by token budget</text>',
    ...legend,
    ...results.map(drawPanel),
    '</svg>\n',
  ].join('\n')
}

function drawPanel({ set, kept }: Evidence, index: number): string {
  const { width, height, left, right, top, bottom } = PANEL
  const x = (at: number): number =>
    Math.round(left + (at * (width - left - right)) / (BUDGETS.length - 1))
  const y = (percent: number): number =>
    Math.round(10 * (top + (1 - percent / 100) * (height - top - bottom))) / 10

  const grid = [0, 25, 50, 75, 100].map(
    (percent) =>
      `<path d="M${left} ${y(percent)}H${width - right}" stroke="#e6e9ed"/>` +
      `<text x="${left - 6}" y="${y(percent) + 4}" text-anchor="end">${percent}%</text>`,
  )
  const ticks = BUDGETS.map(
    (budget, at) => `<text x="${x(at)}" y="${y(0) + 17}" text-anchor="middle">${budget}</text>`,
  )
  const lines = SERIES.map((series) =>
    line(kept[series.name]!.map((percent, at) => `${x(at)},${y(percent)}`).join(' '), series),
  )
  const title = set.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  const corner = `${(index % COLUMNS) * width} ${HEADER + Math.floor(index / COLUMNS) * height}`
  return [
    `<g transform="translate(${corner})">`,
    `<text x="${left}" y="18" font-weight="600">${title}</text>`,
    ...grid,
    ...ticks,
    ...lines,
    '</g>',
  ].join('\n')
}

function line(points: string, { colour, dashes }: (typeof SERIES)[number]): string {
  const stroke = `stroke="${colour}" stroke-width="2" stroke-dasharray="${dashes}"`
  return `<polyline points="${points}" fill="none" ${stroke}/>`
}
