/** These, and all that `next` leads to from them, nearest first. A long chain needs no recursion. */
export function closureOf<Item>(
  start: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
): Set<Item> {
  const found = new Set(start)
  for (const item of found) for (const each of next(item)) found.add(each)
  return found
}
