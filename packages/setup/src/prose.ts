/** "a", "a and b", or "a, b and 3 more". */
export function listSome(names: readonly string[], most = 2): string {
  const parts =
    names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return parts.length > 1
    ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`
    : (parts[0] ?? "");
}

export const count = (amount: number, noun: string) =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** The first lines of a long list, and one that counts the rest. */
export function shorten(
  lines: readonly string[],
  most: number,
  describeRest = (left: number) => `and ${left} more`,
): string[] {
  return lines.length > most + 1
    ? [...lines.slice(0, most), describeRest(lines.length - most)]
    : [...lines];
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}
