// Runs a server until standard input closes, then stops it and removes its folder.
// The system closes that pipe however the parent ends, so even a crash leaves nothing behind.
import { spawn } from 'node:child_process'
import { rmSync } from 'node:fs'

const [folder, command, ...args] = process.argv.slice(2)
const server = spawn(command, args, {
  cwd: folder,
  stdio: ['ignore', 'inherit', 'inherit'],
  windowsHide: true,
})

// The data is about to be deleted, so there is nothing for the server to save.
const stop = () => server.kill('SIGKILL')
process.stdin.on('close', stop).resume()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

server.on('error', (error) => console.error(error.message))
server.on('close', () => {
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
  process.exit()
})
