const MAX_ROUNDS = 9

export type Work<Input> = (input: Input) => unknown

/** Written to and never read, so that the compiler cannot drop the work of flattening. */
const sink = new Uint16Array(1)

/** Forces every string in a value to be built, since V8 puts off concatenation until a read. */
export function flatten<Value>(value: Value): Value {
  if (typeof value === 'string') sink[0] = value.charCodeAt(value.length >> 1)
  else if (Array.isArray(value)) value.forEach(flatten)
  else if (typeof value === 'object') for (const key in value) flatten(value[key])
  return value
}

/** Milliseconds that the work takes, with its result flattened. */
export function time(work: () => unknown): number {
  const start = performance.now()
  flatten(work())
  return performance.now() - start
}

export interface Rounds<Input> {
  /** Run untimed first, so that the compiler has settled. */
  warmUp: Input[]
  /** One entry a round. Each contestant meets each input once. */
  rounds: Input[][]
}

/** Each contestant's milliseconds in each round. They take turns to go first. */
export function race<Name extends string, Input>(
  contestants: Record<Name, Work<Input>>,
  { warmUp, rounds }: Rounds<Input>,
): Record<Name, number[]> {
  const names = Object.keys(contestants) as Name[]
  const run = (name: Name, inputs: Input[]): number =>
    sum(inputs.map((input) => time(() => contestants[name](input))))

  flatten([warmUp, rounds])
  const results = {} as Record<Name, number[]>
  for (const name of names) {
    run(name, warmUp)
    results[name] = []
  }
  rounds.forEach((inputs, round) => {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length]!
      results[name].push(run(name, inputs))
    }
  })
  return results
}

/** Cuts inputs, in order, into rounds of one size. */
export function inRounds<Input>(inputs: Input[], mostPerRound: number = Infinity): Input[][] {
  const count = Math.min(MAX_ROUNDS, inputs.length)
  const size = Math.min(mostPerRound, Math.floor(inputs.length / count))
  return Array.from({ length: count }, (_, round) => inputs.slice(round * size, (round + 1) * size))
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
