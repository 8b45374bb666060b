/** Gives a list methods of its own that copying and serialising pass over. */
export function withHiddenMethods<Item>(list: Item[], methods: Record<string, unknown>): Item[] {
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(list, name, { value });
  return list;
}
