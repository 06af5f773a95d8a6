import { isUtf8 } from 'node:buffer'
import { CHARSET_ADVICE, CliError, inputError, NOT_UTF8 } from '../errors.ts'
import { noteAbout } from './messages.ts'
import { peek } from './peek.ts'

const MARKS = [
  { hex: 'fffe0000', charset: 'utf-32' },
  { hex: '0000feff', charset: 'utf-32' },
  { hex: 'efbbbf', charset: 'utf-8' },
  { hex: 'fffe', charset: 'utf-16le' },
  { hex: 'feff', charset: 'utf-16be' },
]
const ARCHIVES = new Map([
  ['1f8b08', 'This is a gzip file. Pipe it through gunzip.'],
  ['504b03', 'This is a zip file or a spreadsheet. Unpack it, or save it as CSV.'],
])
const MARK_BYTES = 4
const LINE_FEED = 0x0a
const RETURN = 0x0d

/**
 * Every input passes through here, and leaves as UTF-8 without a byte-order mark. What claims to
 * be UTF-8 already is checked by its reader, which knows the line.
 */
export async function* toUtf8(
  source: AsyncIterable<Uint8Array>,
  name: string,
  charset: string | undefined,
): AsyncGenerator<Uint8Array, void> {
  let endsLinesWithReturn: boolean | undefined
  for await (const chunk of transcoded(source, name, charset)) {
    if (endsLinesWithReturn === undefined) {
      if (chunk.includes(LINE_FEED)) endsLinesWithReturn = false
      // A return at the very end may be the first half of a CRLF.
      else if (chunk.subarray(0, -1).includes(RETURN)) endsLinesWithReturn = true
    }
    yield endsLinesWithReturn ? chunk.map((byte) => (byte === RETURN ? LINE_FEED : byte)) : chunk
  }
}

async function* transcoded(
  source: AsyncIterable<Uint8Array>,
  name: string,
  given: string | undefined,
): AsyncGenerator<Uint8Array, void> {
  const { head, rest } = await peek(source, (bytes) => bytes.length >= MARK_BYTES)
  const start = head.toString('hex', 0, MARK_BYTES)
  const mark = MARKS.find(({ hex }) => start.startsWith(hex))
  const charset = mark?.charset ?? given ?? guessCharset(head, name)
  const decoder = createDecoder(charset, name)
  const first = head.subarray((mark?.hex.length ?? 0) / 2)

  if (decoder.encoding === 'utf-8') {
    yield first
    return yield* rest
  }
  const transcode = (bytes?: Uint8Array): Uint8Array => {
    try {
      return Buffer.from(decoder.decode(bytes, { stream: bytes !== undefined }))
    } catch (cause) {
      throw inputError(name, undefined, `The text is not ${charset}. Check --charset.`, cause)
    }
  }
  yield transcode(first)
  for await (const chunk of rest) yield transcode(chunk)
  yield transcode()
}

function guessCharset(head: Buffer, name: string): string {
  const advice = ARCHIVES.get(head.toString('hex', 0, 3))
  if (advice) throw inputError(name, undefined, advice)
  // No text holds a zero byte, but every ASCII character in UTF-16 does.
  const zeros = [...head.subarray(0, MARK_BYTES)].map((byte) => (byte === 0 ? '0' : 'x')).join('')
  if (zeros !== 'x0x0' && zeros !== '0x0x') return 'utf-8'
  const charset = zeros === 'x0x0' ? 'utf-16le' : 'utf-16be'
  noteAbout(name)(`Read as ${charset}, though it has no byte-order mark.`)
  return charset
}

function createDecoder(charset: string, name: string): InstanceType<typeof TextDecoder> {
  if (charset === 'utf-32') throw inputError(name, undefined, 'This is UTF-32. Save it as UTF-8.')
  try {
    return new TextDecoder(charset, { fatal: true })
  } catch (cause) {
    const examples = 'windows-1252, iso-8859-2, shift_jis or gbk'
    throw new CliError(`--charset ${charset} is not known. Try one such as ${examples}.`, { cause })
  }
}

/** The text of a whole input that has been through `toUtf8`, with line feeds for line ends. */
export function toText(bytes: Buffer, name: string): string {
  if (isUtf8(bytes)) return bytes.toString().replace(/\r\n?/g, '\n')
  const lines = bytes.toString('latin1').split('\n')
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1
  throw inputError(name, line, `${NOT_UTF8} ${CHARSET_ADVICE}`)
}
