// Runs a server until standard input closes, then stops it and removes its folder.
// The system closes that pipe however the parent ends, so even a crash leaves nothing behind.
import { spawn } from 'node:child_process'
import { rmSync } from 'node:fs'

const [folder, command, ...args] = process.argv.slice(2)
const server = spawn(command, args, {
  cwd: folder,
  stdio: ['ignore', 'pipe', 'pipe'],
  windowsHide: true,
})

// Read here, since a parent that is busy would let the pipe fill and the server hang.
let output = ''
const keep = (text) => (output = `${output}${text}`.slice(-4000))
server.stdout.on('data', keep)
server.stderr.on('data', keep)

// The data is about to be deleted, so there is nothing for the server to save.
const stop = () => server.kill('SIGKILL')
process.stdin.on('close', stop).resume()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

server.on('error', (error) => keep(error.message))
// The parent may be gone by the time there is something to tell it.
process.stderr.on('error', () => {})
server.on('close', () => {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
  process.stderr.write(output, () => process.exit())
})
