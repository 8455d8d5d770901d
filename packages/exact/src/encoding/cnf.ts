import type { Cnf } from "../engine/outside-solver.js";

/** Constants that may stand for a literal. They never reach a clause. */
export const TRUE: number = 2 ** 30 - 1;
export const FALSE: number = -TRUE;

/** A formula that grows. */
export class CnfBuilder implements Cnf {
  variableCount: number;
  clauseCount = 0;
  #buffer = new Int32Array(1024);
  #length = 0;

  constructor(variableCount = 0) {
    this.variableCount = variableCount;
  }

  /** The clauses so far. Later ones leave this array as it is. */
  get literals(): Int32Array {
    return this.#buffer.subarray(0, this.#length);
  }

  newVariable(): number {
    return ++this.variableCount;
  }

  /** The clause holds also if `excuse` does. */
  add(clause: ArrayLike<number>, excuse: number = FALSE): void {
    const buffer = this.#withRoom(clause.length + 2);
    let end = this.#length;
    for (let i = 0; i <= clause.length; i++) {
      const literal = i < clause.length ? clause[i] : excuse;
      if (literal === TRUE) return;
      if (literal !== FALSE) buffer[end++] = literal;
    }
    buffer[end] = 0;
    this.#length = end + 1;
    this.clauseCount++;
  }

  /** A copy that can grow on its own. */
  static from({ variableCount, literals }: Cnf): CnfBuilder {
    const copy = new CnfBuilder(variableCount);
    copy.#withRoom(literals.length).set(literals);
    copy.#length = literals.length;
    return copy;
  }

  #withRoom(more: number): Int32Array {
    if (this.#length + more > this.#buffer.length) {
      const larger = new Int32Array(2 * (this.#length + more));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    return this.#buffer;
  }
}
