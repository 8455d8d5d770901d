import { insistFits } from "../base/rejection.js";

const MOST_LITERALS = 2 ** 25;

/** Clauses, numbered from 1. Clause i is `literals[ends[i - 1]]` up to, not including, `literals[ends[i]]`. */
export class Clauses {
  count = 0;
  literals: Int32Array = new Int32Array(256);
  ends: Int32Array = new Int32Array(256);
  variableCount: number;

  constructor(variableCount: number) {
    this.variableCount = variableCount;
  }

  newVariable(): number {
    insistFits(this.variableCount < MOST_LITERALS);
    return ++this.variableCount;
  }

  add(clause: readonly number[]): void {
    const start = this.ends[this.count++];
    const end = start + clause.length;
    insistFits(end <= MOST_LITERALS);
    this.literals = withRoom(this.literals, end);
    this.ends = withRoom(this.ends, this.count + 1);
    for (let i = 0; i < clause.length; i++) this.literals[start + i] = clause[i];
    this.ends[this.count] = end;
  }
}

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const longer = new Int32Array(Math.ceil(1.5 * length));
  longer.set(array);
  return longer;
}
