import type { StandardIssue } from './standard-schema.ts'

const SHOWN_ISSUES = 10

export interface SchemaIssue {
  /** The keys and indexes that lead from the root to the value at fault. */
  path: PropertyKey[]
  message: string
}

/** Valid TOON whose value the schema refuses. */
export class ToonSchemaError extends TypeError {
  override readonly name: string = 'ToonSchemaError'
  readonly issues: SchemaIssue[]
  /** What the text decoded to. */
  readonly value: unknown

  constructor(found: readonly StandardIssue[], value: unknown) {
    const issues = found.map(({ path = [], message }) => ({
      path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
      message,
    }))
    super(describeIssues(issues), { cause: found })
    this.issues = issues
    this.value = value
  }
}

function describeIssues(issues: readonly SchemaIssue[]): string {
  const lines = issues
    .slice(0, SHOWN_ISSUES)
    .map(({ path, message }) => `- ${showPath(path)}: ${message}`)
  if (issues.length > SHOWN_ISSUES) lines.push(`- and ${issues.length - SHOWN_ISSUES} more`)
  return ['The TOON does not match the schema. Correct these values:', ...lines].join('\n')
}

function showPath(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
  return steps.join('').replace(/^\./, '') || 'the whole value'
}
