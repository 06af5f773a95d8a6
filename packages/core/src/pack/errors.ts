export type PackErrorCode = 'invalid-hit' | 'invalid-option' | 'limit-exceeded' | 'budget-too-small'

/** Why `pack` refused its input. */
export class PackError extends Error {
  override readonly name: string = 'PackError'
  readonly code: PackErrorCode

  constructor(code: PackErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

export class BudgetTooSmallError extends PackError {
  override readonly name: string = 'BudgetTooSmallError'
  readonly budget: number
  /** The least budget that gives a block for these hits and options. */
  readonly minimum: number

  constructor(budget: number, minimum: number) {
    super(
      'budget-too-small',
      `A budget of ${budget} tokens is too small for any row; the least that would do is ` +
        `${minimum}. Raise the budget, or show less metadata with "fields".`,
    )
    this.budget = budget
    this.minimum = minimum
  }
}

/** Names a wrong value without quoting any text, which may be private. */
export function kindOf(value: unknown): string {
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
