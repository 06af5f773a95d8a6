interface Pattern {
  /** The path as the user wrote it. */
  path: string
  /** The segments that are still to match. */
  rest: readonly string[]
}

/** The keys that frameworks keep metadata under, and under which a converter may leave some. */
const WRAPPERS = ['metadata', 'meta', '_excluded']

/** Follows a walk down a value, and tells when the walk has reached one of the given paths. */
export class PathMatcher {
  private readonly patterns: readonly Pattern[]
  /** The paths that some walk from the same root has reached. */
  readonly found: Set<string>
  /** Whether this place is at or below one of the paths. */
  readonly matches: boolean

  private constructor(patterns: readonly Pattern[], found: Set<string>, inherited: boolean) {
    this.patterns = patterns.filter(({ rest }) => rest.length > 0)
    this.found = found
    this.matches = inherited || this.patterns.length < patterns.length
    for (const { path, rest } of patterns) if (rest.length === 0) found.add(path)
  }

  static of(paths: readonly string[]): PathMatcher {
    const patterns = paths.map((path) => ({ path, rest: segmentsOf(path) }))
    return new PathMatcher(patterns, new Set(), false)
  }

  /** Matches a path with or without a wrapper, since a miss would leak what it was meant to hide. */
  static ofPrivate(paths: readonly string[] = []): PathMatcher {
    const patterns = paths.flatMap((path) => {
      const given = segmentsOf(path)
      const bare = given.length > 1 && given[0] === 'metadata' ? given.slice(1) : given
      const forms = [bare, ...WRAPPERS.map((wrapper) => [wrapper, ...bare])]
      return forms.map((rest) => ({ path, rest }))
    })
    return new PathMatcher(patterns, new Set(), false)
  }

  /** Whether a path goes on below this place. */
  get leadsDeeper(): boolean {
    return this.patterns.length > 0
  }

  /** A key with dots in it counts as the path that it spells. */
  enterKey(key: string): PathMatcher {
    if (!this.leadsDeeper) return this
    const remaining = segmentsOf(key).reduce(advance, this.patterns)
    return new PathMatcher(remaining, this.found, this.matches)
  }

  /** A path may name an item's index, or pass through the array as if it were not there. */
  enterItem(index: number): PathMatcher {
    if (!this.leadsDeeper) return this
    const remaining = [...this.patterns, ...advance(this.patterns, String(index))]
    return new PathMatcher(remaining, this.found, this.matches)
  }
}

function segmentsOf(path: string): string[] {
  return path.replace(/(?<=.)\[(\d*|\*)\]/g, (_, index: string) => `.${index || '*'}`).split('.')
}

function advance(patterns: readonly Pattern[], segment: string): readonly Pattern[] {
  return patterns
    .filter(({ rest }) => rest.length === 0 || rest[0] === segment || rest[0] === '*')
    .map(({ path, rest }) => ({ path, rest: rest.slice(1) }))
}
