export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Binary search: the first index at which `test` holds, given that it holds from there on. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(items[middle]!)) high = middle
    else low = middle + 1
  }
  return low
}

export function sum<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let total = 0
  for (const item of items) total += amountOf(item)
  return total
}

/** The first of the items with the least cost. */
export function cheapest<T>(items: readonly T[], costOf: (item: T) => number): T {
  const costs = items.map(costOf)
  return items[costs.reduce((best, cost, index) => (cost < costs[best]! ? index : best), 0)]!
}
