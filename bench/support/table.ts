import { availableParallelism, cpus, totalmem } from 'node:os'

/** A Markdown table that also lines up in a terminal. Columns of figures go to the right. */
export function formatTable(header: string[], rows: string[][]): string {
  const columns = header.map((title, column) => {
    const cells = rows.map((row) => row[column] ?? '')
    return {
      width: Math.max(3, title.length, ...cells.map((cell) => cell.length)),
      numeric: cells.every((cell) => /^(?:$|[-+<]?\s?\d)/.test(cell)),
    }
  })
  const line = (cells: string[]): string => {
    const padded = columns.map(({ width, numeric }, column) => {
      const cell = cells[column] ?? ''
      return numeric ? cell.padStart(width) : cell.padEnd(width)
    })
    return `| ${padded.join(' | ')} |`
  }
  const rule = columns.map(({ width, numeric }) => '-'.repeat(width - 1) + (numeric ? ':' : '-'))
  return [header, rule, ...rows].map(line).join('\n')
}

export function describeHardware(): string {
  const processor = cpus()[0]?.model.trim() ?? 'unknown processor'
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`
  return `${processor}, ${availableParallelism()} cores, ${memory}, ${system}`
}
