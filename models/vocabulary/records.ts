/** An object with an entry for each item. Unlike `Object.fromEntries`, it keeps the keys in its type. */
export function recordOf<Item, const Key extends string, V>(
  items: readonly Item[],
  entryOf: (item: Item) => readonly [Key, V],
): Record<Key, V> {
  return Object.fromEntries(items.map(entryOf)) as Record<Key, V>;
}
