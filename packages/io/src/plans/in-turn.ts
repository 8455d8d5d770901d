/** Hands out each of the `rows` once, by its key. Rows with the same key go in order. */
export function inTurn(
  rows: ArrayLike<number>,
  keyOf: (index: number) => string,
): (key: string) => number | undefined {
  const waiting = new Map<string, number[]>();
  for (let index = rows.length - 1; index >= 0; index--) {
    const key = keyOf(index);
    if (!waiting.get(key)?.push(rows[index])) waiting.set(key, [rows[index]]);
  }
  return (key) => waiting.get(key)?.pop();
}
