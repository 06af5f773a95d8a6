import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { MarkdownTextSplitter } from '@langchain/textsplitters'
import { lexer } from 'marked'

export interface Chunk {
  text: string
  metadata: { file: string; section?: string }
}

const MARKDOWN = /\.(?:md|mdx|markdown)$/i
const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n---[ \t]*(?:\n|$)/
const splitter = new MarkdownTextSplitter({ chunkSize: 800, chunkOverlap: 120 })

/** Chunks every Markdown file below a folder. A file that cannot be read goes to `onSkip`. */
export async function readMarkdownFolder(
  folder: string,
  onSkip: (message: string) => void,
): Promise<Chunk[]> {
  const entry = await stat(folder).catch(() => undefined)
  if (!entry) throw new Error(`There is no folder at ${folder}.`)
  if (!entry.isDirectory()) throw new Error(`${folder} is a file. Give the folder that holds it.`)

  const files = await findMarkdown(folder)
  if (files.length === 0) throw new Error(`${folder} has no .md, .mdx or .markdown file.`)
  const chunks: Chunk[][] = []
  for (const file of files) {
    try {
      chunks.push(await readMarkdownFile(folder, file))
    } catch (error) {
      onSkip(`Skipped ${file}: ${(error as Error).message}`)
    }
  }
  const all = chunks.flat()
  if (all.length === 0) throw new Error(`The Markdown files in ${folder} have no text to index.`)
  return all
}

/** Chunks one file, section by section. */
export async function readMarkdownFile(folder: string, file: string): Promise<Chunk[]> {
  const markdown = decodeText(await readFile(join(folder, file)))
  const chunks: Chunk[] = []
  for (const { heading, body } of splitSections(markdown)) {
    const metadata = heading ? { file, section: heading } : { file }
    for (const text of await splitter.splitText(body)) chunks.push({ text, metadata })
  }
  return chunks
}

async function findMarkdown(root: string, prefix = ''): Promise<string[]> {
  const files: string[][] = []
  for (const entry of await readdir(join(root, prefix), { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
    const path = prefix + entry.name
    if (entry.isDirectory()) files.push(await findMarkdown(root, `${path}/`))
    else if (MARKDOWN.test(entry.name)) files.push([path])
  }
  return files.flat().sort()
}

/** Reads UTF-8, or UTF-16 with a byte-order mark. Nothing else says what it is, so it is refused. */
function decodeText(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex')
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8'
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new Error(`it is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, { cause })
  }
  if (text.includes('\0'))
    throw new Error(
      'it has NUL bytes, as binary files and unmarked UTF-16 do. Save it as UTF-8 text.',
    )
  return text.replace(/\r\n?/g, '\n')
}

function splitSections(markdown: string): { heading: string; body: string }[] {
  let section = { heading: '', body: '' }
  const sections = [section]
  for (const token of lexer(markdown.replace(FRONT_MATTER, ''))) {
    if (token.type === 'heading') {
      section = { heading: token.text, body: '' }
      sections.push(section)
    } else {
      section.body += token.raw
    }
  }
  return sections
}
