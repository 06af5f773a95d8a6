import type { SingleBar } from 'cli-progress'

const QUIET_MILLISECONDS = 500

/** Passes chunks through, and draws a bar on a terminal once the work has proved long. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  label: string,
  total: number | undefined,
): AsyncGenerator<Uint8Array, void> {
  const began = performance.now()
  let bar: SingleBar | undefined
  let done = 0
  try {
    for await (const chunk of chunks) {
      done += chunk.length
      if (!bar && performance.now() - began > QUIET_MILLISECONDS) bar = await startBar(label, total)
      bar?.update(done, { megabytes: Math.round(done / 1e6) })
      yield chunk
    }
  } finally {
    bar?.stop()
  }
}

async function startBar(label: string, total: number | undefined): Promise<SingleBar> {
  const { default: library } = await import('cli-progress')
  const share = total === undefined ? '' : '{bar} {percentage}% '
  const bar = new library.SingleBar(
    { format: `${label} ${share}{megabytes} MB`, clearOnComplete: true, linewrap: true },
    library.Presets.shades_classic,
  )
  bar.start(total ?? Infinity, 0, { megabytes: 0 })
  return bar
}
