import { Option } from 'commander'

export interface BlockFlags {
  output?: string
  json?: boolean
  report?: boolean
  html?: string
}

export function outputFlag(): Option {
  return new Option('-o, --output <file>', 'write to a file, which a failed run leaves as it was')
}

export function blockFlags(): Option[] {
  return [
    outputFlag(),
    new Option('--report', 'say on stderr where the tokens went'),
    new Option('--json', 'print { text, tokens, refs, report } as JSON'),
    new Option('--html <file>', 'also write the report as one self-contained page'),
  ]
}
