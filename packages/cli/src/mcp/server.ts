import { McpServer } from '@modelcontextprotocol/server'
import manifest from '../../package.json' with { type: 'json' }
import { blockTools } from './block-tools.ts'
import { codecTools } from './codec-tools.ts'
import type { ToolContext } from './tool.ts'

/** The SDK asks for a server for each connection over stdio, and for each request over HTTP. */
export function serverFactory(context: ToolContext): () => McpServer {
  const tools = [...blockTools(context), ...codecTools(context)]
  return () => {
    const server = new McpServer(
      { name: 'toonrag', version: manifest.version },
      { capabilities: { tools: { listChanged: false } } },
    )
    for (const addTo of tools) addTo(server)
    return server
  }
}
