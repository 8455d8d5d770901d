import type { IntervalHypergraph } from "@cf/core";

/** Two copies of `half` side by side, then one more interval, which ends the line. */
export function double(half: IntervalHypergraph, topLeft: number, topRight: number): IntervalHypergraph {
  const join = (ends: Int32Array, top: number): Int32Array => twice(ends, top, half.vertexCount);
  const [left, right] = [join(half.left, topLeft), join(half.right, topRight)];
  return { kind: "intervals", vertexCount: topRight + 1, left, right };
}

/** `values`, then `values` raised by `offset`, then `last`. */
export function twice(values: Int32Array, last: number, offset = 0): Int32Array {
  const joined = new Int32Array(2 * values.length + 1);
  joined.set(values);
  for (let i = 0; i < values.length; i++) joined[values.length + i] = values[i] + offset;
  joined[2 * values.length] = last;
  return joined;
}
