// Type-checks every `ts` block in the manual, runs those that are followed by their output, and
// follows the links between pages.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'

/** Under `examples`, so that a sample can import whatever an example can. */
const FOLDER = 'examples/.cache/samples'
const SAMPLE = /^```ts\n([^]*?)^```\n(?:\n<!-- output -->\n\n```\w*\n([^]*?)^```)?/gm
const LINK = /\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g

interface Sample {
  file: string
  output?: string
}

function writeSamples(page: string): Sample[] {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(SAMPLE)].map(({ 1: code, 2: output, index }) => {
    const line = text.slice(0, index).split('\n').length
    const file = join(FOLDER, `${basename(page, '.md')}-line-${line}.ts`)
    writeFileSync(file, `${code}\nexport {}\n`)
    return { file, output }
  })
}

function wrongOutput({ file, output }: Sample): string[] {
  if (output === undefined) return []
  const printed = execFileSync('npx', ['tsx', file], { encoding: 'utf8' })
  return printed === output ? [] : [`${file} does not print what its page shows, but:\n${printed}`]
}

function anchorsOf(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

function brokenLinks(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(LINK)].flatMap(([link, path, anchor]) => {
    const target = path ? resolve(dirname(page), path) : page
    const works = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
    return works ? [] : [`${page}: ${link} leads nowhere`]
  })
}

function typeErrors(): string[] {
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: { isolatedDeclarations: false, declaration: false },
    include: ['.'],
    exclude: [],
  }
  writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify(config))
  try {
    execFileSync('npx', ['tsc', '--project', FOLDER], { stdio: 'inherit' })
    return []
  } catch {
    return ['Some samples do not type-check.']
  }
}

rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER, { recursive: true })

const manual = readdirSync('docs').filter((name) => name.endsWith('.md'))
const pages = ['README.md', ...manual.map((name) => join('docs', name))]
const samples = pages.flatMap(writeSamples)
const faults = [...typeErrors(), ...samples.flatMap(wrongOutput), ...pages.flatMap(brokenLinks)]

console.log(faults.join('\n') || `Checked ${samples.length} samples on ${pages.length} pages.`)
process.exitCode = faults.length > 0 ? 1 : 0
