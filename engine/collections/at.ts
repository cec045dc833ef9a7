/** An element that must exist. A wrong index is a bug in the engine, and must not pass as `undefined`. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no element ${index} among ${items.length}.`);
  return item;
}

/** `at` for the inner loops. It sees one kind of array only, so that the compiler inlines it to a plain load. */
export function int(items: Int32Array, index: number): number {
  return items[index] as number;
}

/** The same for costs. */
export function real(items: Float64Array, index: number): number {
  return items[index] as number;
}
