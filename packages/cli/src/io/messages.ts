const CLEAR_LINE = '\r\x1b[K'

/** Writes to stderr, over any progress bar. Quoted input cannot steer the terminal. */
export function say(message: string): void {
  const printable = message.replace(
    /[^\P{Cc}\n]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}${printable}\n`)
}

/** Tells of something assumed or changed, which did not stop the work. */
export type Note = (message: string) => void

export function noteAbout(name: string): Note {
  return (message) => say(`note: ${name}: ${message}`)
}
