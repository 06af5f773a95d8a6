import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const cwd = fileURLToPath(new URL('../..', import.meta.url))

async function run(example) {
  const args = ['--import', 'tsx', `examples/${example}.ts`]
  return (await promisify(execFile)(process.execPath, args, { cwd })).stdout
}

test('the chain example ends in a resolved citation and a report', async () => {
  const output = await run('langchain-chain')
  expect(output).toMatch(/\[\d\] https:\/\/example\.com\/help\/refunds\n\nTokens +\d+ of 100/)
})

test('the agent example cites both of its searches and totals them', async () => {
  const output = await run('langchain-agent')
  expect(output).toContain('[3]{id,item,status,total}:')
  expect(output).toMatch(/\[\d\] \S+\/shipping\n {2}\[1\d\] \S+\/refunds\n\n2 searches: \d+ tokens/)
})
