// The peer: it splits the lines of a file and parses each, and does nothing else.
import { createReadStream } from 'node:fs'

let rest = ''
let count = 0
for await (const chunk of createReadStream(process.argv[2], 'utf8')) {
  const lines = (rest + chunk).split('\n')
  rest = lines.pop()
  for (const line of lines) if (JSON.parse(line)) count++
}
console.log(`[${count}]`)
