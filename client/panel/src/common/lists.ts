/** Groups in the order in which they first appear. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sortBy<T>(items: Iterable<T>, rank: (item: T) => number): T[] {
  return [...items].sort((a, b) => rank(a) - rank(b));
}

export const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));
