/** A reported failure without its related symptoms, and then each of those. */
export function partsOf<F extends { readonly related?: readonly F[] }>({
  related = [],
  ...own
}: F): (F | Omit<F, 'related'>)[] {
  return [own, ...related];
}
