import { ANY_NUMBER, requireColumn } from "../arithmetic/columns.js";
import { sortByKey } from "./radix-sort.js";

/**
 * The indexes of `keys` in a stable order. A radix sort of the rounded keys does nearly all of the work, and
 * leaves `compare`, which has the last word, about one call for each index.
 */
export function orderBy(
  keys: Float64Array,
  compare = (i: number, j: number): number => keys[i] - keys[j],
): number[] {
  requireColumn("keys", keys, ANY_NUMBER);
  const rounded = new Uint32Array(keys.length);
  const indexes = new Int32Array(keys.length);
  const stepOf = gridOver(keys, 2 ** 32);
  for (let i = 0; i < keys.length; i++) {
    rounded[i] = stepOf(keys[i]);
    indexes[i] = i;
  }
  const { items } = sortByKey(rounded, indexes);
  const order = new Array<number>(items.length);
  for (let i = 0; i < items.length; i++) order[i] = items[i];
  return order.sort(compare);
}

/** Maps the span of the values onto the whole numbers below `steps`. */
export function gridOver(values: Float64Array, steps: number): (value: number) => number {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  const span = most - least || 1;
  return (value) => Math.min(steps - 1, Math.floor(((value - least) / span) * steps));
}
