import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'

const root = new URL('..', import.meta.url)
const manifest = (folder) =>
  JSON.parse(readFileSync(new URL(`${folder}/package.json`, root), 'utf8'))
const packages = readdirSync(new URL('packages', root)).map((name) => manifest(`packages/${name}`))

it.each(['dependencies', 'peerDependencies'])('the root package has the %s of the four', (kind) => {
  const needed = packages
    .flatMap((one) => Object.entries(one[kind] ?? {}))
    .filter(([name]) => !name.startsWith('@toonrag/'))
  expect(manifest('.')[kind]).toEqual(Object.fromEntries(needed))
})

it('the packages share one version', () => {
  for (const { version } of packages) expect(version).toBe(manifest('.').version)
})
