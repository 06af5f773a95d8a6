import { Command, Option } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import { connectionFlags } from './flags/connection.ts'
import { charsetFlag, dataFlags, lineLimitFlag, replyFlags } from './flags/input.ts'
import { blockFlags, outputFlag } from './flags/output.ts'
import { packFlags, privacyFlags, tokenizerFlags } from './flags/pack.ts'
import { amount, wholeNumber } from './flags/parsers.ts'
import { httpFlags, policyFlags } from './flags/service.ts'

interface Definition {
  name: string
  summary: string
  /** What the file argument holds. */
  file?: string
  /** Under their headings in the help. */
  flags: Record<string, Option[]>
  examples: string[]
  /** Imported only when the command runs, so that none pays for another's libraries. */
  load: () => Promise<{ run: (flags: never, file?: string) => Promise<void> }>
}

const USAGE_EXIT_CODE = 2

const indentFlag = (): Option =>
  new Option('--indent <n>', 'spaces for each level of the TOON (default: 2)').argParser(
    wholeNumber(1, 16),
  )

const COMMANDS: Definition[] = [
  {
    name: 'search',
    summary: 'search a Qdrant, Chroma or Milvus collection and print the block',
    flags: {
      Database: connectionFlags(),
      Search: [
        new Option('--vector <file>', 'the query vector as JSON, or - for stdin'),
        new Option('-n, --limit <n>', 'the most hits to fetch (default: 10)').argParser(
          wholeNumber(1),
        ),
      ],
      Packing: packFlags(),
      Privacy: privacyFlags(),
      Output: blockFlags(),
    },
    examples: [
      'search --qdrant http://localhost:6333 -c docs --vector query.json --budget 800',
      'search --chroma http://localhost:8000 -c docs -q "How do refunds work?" \\\n' +
        '      --embed-url http://localhost:11434/v1 --embed-model nomic-embed-text --html report.html',
    ],
    load: () => import('./commands/search.ts'),
  },
  {
    name: 'pack',
    summary: 'print the block for saved hits',
    file: "a database's reply, LangChain documents or plain records",
    flags: {
      Packing: packFlags(),
      Privacy: privacyFlags(),
      Input: [...dataFlags(), ...replyFlags()],
      Output: blockFlags(),
    },
    examples: [
      'pack hits.json --budget 500 --query "How do refunds work?" --report',
      'pack hits.json --fields title,url --mask --html report.html',
    ],
    load: () => import('./commands/pack.ts'),
  },
  {
    name: 'encode',
    summary: 'convert JSON, NDJSON, YAML, CSV or TONL to TOON',
    file: 'the data',
    flags: {
      Input: dataFlags(),
      NDJSON: [
        new Option('--batch <n>', 'for a live stream: write each n records as they come')
          .argParser(wholeNumber(1))
          .conflicts('path'),
        new Option('--no-fill', 'write an exact list when keys differ, not a table with nulls'),
        lineLimitFlag(),
      ],
      Privacy: privacyFlags(),
      Output: [
        outputFlag(),
        new Option('--delimiter <name>', 'what separates cells').choices(['comma', 'tab', 'pipe']),
        indentFlag(),
      ],
    },
    examples: [
      'encode orders.csv -o orders.toon',
      "encode export.json --path '$.users[?@.active == true]' --omit password --mask",
      'encode --batch 100 --skip-invalid < events.pipe',
    ],
    load: () => import('./commands/encode.ts'),
  },
  {
    name: 'decode',
    summary: 'convert TOON to JSON or NDJSON',
    file: 'a TOON document',
    flags: {
      Input: [
        new Option('--key <name>', 'take only what is under this key of the root'),
        new Option('--no-strict', 'forgive wrong counts, repeated keys and uneven indents'),
        indentFlag(),
        charsetFlag(),
        lineLimitFlag(),
      ],
      Output: [
        outputFlag(),
        new Option('--ndjson', 'write a line for each record (default for -o *.ndjson, *.jsonl)'),
        new Option('--compact', 'write JSON without indentation'),
      ],
    },
    examples: ['decode orders.toon -o orders.json', 'decode block.toon --key hits --ndjson'],
    load: () => import('./commands/decode.ts'),
  },
  {
    name: 'stats',
    summary: 'compare the tokens of a file as JSON, YAML, TONL, TOON and packed hits',
    file: 'the data',
    flags: {
      Counting: [
        ...tokenizerFlags(),
        new Option('--price <dollars>', 'the price of a million input tokens').argParser(amount(0)),
      ],
      Input: [...dataFlags(), ...replyFlags()],
      Output: [outputFlag(), new Option('--json', 'print the figures as JSON')],
    },
    examples: ['stats hits.json --model gpt-4o --price 2.50', 'stats config.yaml --json'],
    load: () => import('./commands/stats.ts'),
  },
  {
    name: 'mcp',
    summary: 'give an MCP client budgeted search and packing, over stdio',
    flags: { Database: connectionFlags(), Packing: policyFlags(), Privacy: privacyFlags() },
    examples: [
      'mcp --chroma http://localhost:8000 -c docs --max-budget 4000 --mask \\\n' +
        '      --embed-url http://localhost:11434/v1 --embed-model nomic-embed-text',
    ],
    load: () => import('./commands/mcp.ts'),
  },
  {
    name: 'serve',
    summary: 'serve packing, search, conversion and the MCP tools over HTTP',
    flags: {
      Server: httpFlags(),
      Database: connectionFlags(),
      Packing: policyFlags(),
      Privacy: privacyFlags(),
    },
    examples: [
      'serve --port 8080',
      'serve --qdrant http://localhost:6333 -c docs --fields title,url --allow-host rag.example.com',
    ],
    load: () => import('./commands/serve.ts'),
  },
]

export function createProgram(): Command {
  const program = new Command('toonrag')
    .description('Search hits in, a token-budgeted, citable TOON block out.')
    .version(manifest.version)
    .showHelpAfterError('Add --help for the flags and examples.')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : USAGE_EXIT_CODE))
    .addHelpText('after', examplesText(COMMANDS.map(({ examples }) => examples[0]!)))
  for (const definition of COMMANDS) addCommand(program, definition)
  return program
}

function addCommand(program: Command, definition: Definition): void {
  const { name, summary, file, flags, examples, load } = definition
  const command = program.command(name).description(summary)
  if (file) command.argument('[file]', `${file} (default: stdin)`)
  for (const [heading, options] of Object.entries(flags)) {
    for (const option of options) command.addOption(option.helpGroup(`${heading}:`))
  }
  command.addHelpText('after', examplesText(examples)).action(async () => {
    const { run } = await load()
    await run(command.opts() as never, command.args[0])
  })
}

function examplesText(examples: string[]): string {
  return `\nExamples:\n${examples.map((example) => `  toonrag ${example}`).join('\n')}`
}
