/** A formula in conjunctive normal form. Variables count from 1, and a 0 ends each clause, as in DIMACS. */
export interface Cnf {
  readonly variableCount: number;
  readonly literals: Int32Array;
}

/** A formula that grows. */
export class CnfBuilder implements Cnf {
  variableCount: number;
  clauseCount = 0;
  #buffer = new Int32Array(1024);
  #length = 0;

  constructor(variableCount = 0) {
    this.variableCount = variableCount;
  }

  get literals(): Int32Array {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Reserves `count` variables in a row and returns the first. */
  newVariables(count = 1): number {
    this.variableCount += count;
    return this.variableCount - count + 1;
  }

  add(clause: readonly number[]): void {
    if (this.#length + clause.length >= this.#buffer.length) {
      const larger = new Int32Array(2 * (this.#length + clause.length));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    for (let i = 0; i < clause.length; i++) this.#buffer[this.#length++] = clause[i];
    this.#buffer[this.#length++] = 0;
    this.clauseCount++;
  }
}
