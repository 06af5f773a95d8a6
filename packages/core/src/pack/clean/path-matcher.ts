/** What is left to match of a path. A list, so that two ways to one place give the same object. */
interface Pattern {
  /** The path as the user wrote it. */
  path: string
  /** Absent once the whole path has matched. */
  next?: { segment: string; rest: Pattern }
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
    this.patterns = patterns.filter(({ next }) => next)
    this.found = found
    this.matches = inherited || this.patterns.length < patterns.length
    for (const { path, next } of patterns) if (!next) found.add(path)
  }

  static of(paths: readonly string[]): PathMatcher {
    const patterns = paths.map((path) => toPattern(path, segmentsOf(path)))
    return new PathMatcher(patterns, new Set(), false)
  }

  /** Matches a path with or without a wrapper, since a miss would leak what it was meant to hide. */
  static ofPrivate(paths: readonly string[] = []): PathMatcher {
    const patterns = paths.flatMap((path) => {
      const given = segmentsOf(path)
      const bare = given.length > 1 && given[0] === 'metadata' ? given.slice(1) : given
      const forms = [bare, ...WRAPPERS.map((wrapper) => [wrapper, ...bare])]
      return forms.map((segments) => toPattern(path, segments))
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
    const remaining = new Set([...this.patterns, ...advance(this.patterns, String(index))])
    return new PathMatcher([...remaining], this.found, this.matches)
  }
}

function segmentsOf(path: string): string[] {
  return path.replace(/(?<=.)\[(\d*|\*)\]/g, (_, index: string) => `.${index || '*'}`).split('.')
}

function toPattern(path: string, segments: string[]): Pattern {
  return segments.reduceRight<Pattern>((rest, segment) => ({ path, next: { segment, rest } }), {
    path,
  })
}

function advance(patterns: readonly Pattern[], segment: string): readonly Pattern[] {
  return patterns.flatMap((pattern) => {
    const { next } = pattern
    if (!next) return pattern
    return next.segment === segment || next.segment === '*' ? next.rest : []
  })
}
