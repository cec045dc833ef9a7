/** `Object.fromEntries` and computed keys lose the keys from an object's type. These two keep them. */

export function recordOf<Item, const Key extends string, V>(
  items: readonly Item[],
  entryOf: (item: Item) => readonly [Key, V],
): Record<Key, V> {
  return Object.fromEntries(items.map(entryOf)) as Record<Key, V>;
}

export function entry<const Key extends string, const V>(key: Key, value: V): Record<Key, V> {
  return { [key]: value } as Record<Key, V>;
}
