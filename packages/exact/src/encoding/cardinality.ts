/** Clauses that count literals. Certificates cite them by number, so their shape and order are fixed. */
import { type CnfBuilder, FALSE, TRUE } from "./cnf.js";

/** Up to this many variables, listing the pairs solves faster than a tree of helper variables. */
const PAIRWISE = 8;
const GROUP = 3;

/** At most one of `literals` is true while `guard` is. */
export function addAtMostOne(cnf: CnfBuilder, literals: readonly number[], guard: number = TRUE): void {
  const queue = literals.filter((literal) => literal !== FALSE);
  const known = queue.indexOf(TRUE);
  if (known >= 0) {
    for (const other of queue.toSpliced(known, 1)) cnf.add([-guard, -other]);
    return;
  }
  const forbidPairs = (from: number, to: number): void => {
    for (let i = from; i < to; i++) for (let j = i + 1; j < to; j++) cnf.add([-guard, -queue[i], -queue[j]]);
  };
  let head = 0;
  for (; queue.length - head > PAIRWISE; head += GROUP) {
    const anyOfGroup = cnf.newVariable();
    forbidPairs(head, head + GROUP);
    for (let i = head; i < head + GROUP; i++) cnf.add([-queue[i], anyOfGroup]);
    queue.push(anyOfGroup);
  }
  forbidPairs(head, queue.length);
}

/** At least `count` of `literals` are true, unless `excuse` is. Size O(count) for each literal. */
export function addAtLeast(
  cnf: CnfBuilder,
  count: number,
  literals: readonly number[],
  excuse: number,
): void {
  // After each round, `last[i]` says that literal i + round is true, and that as many before it are.
  let last = literals;
  for (let round = 1; round < count; round++) {
    const next: number[] = [];
    for (let i = 0, earlier = FALSE; i + 1 < last.length; i++) {
      const soFar = cnf.newVariable();
      next.push(cnf.newVariable());
      cnf.add([-soFar, last[i], earlier]);
      cnf.add([-next[i], soFar]);
      cnf.add([-next[i], literals[i + round]]);
      earlier = soFar;
    }
    last = next;
  }
  cnf.add(last, excuse);
}

/** Counts true literals in unary, as a tree of sums. Clauses are added only for the counts that are asked for. */
export class Totalizer {
  readonly size: number;
  readonly #halves: readonly [Totalizer, Totalizer] | undefined;
  /** Entry i is implied when more than i literals are true. */
  readonly #outputs: number[] = [];

  constructor(literals: readonly number[]) {
    this.size = literals.length;
    const half = this.size >> 1;
    if (half === 0) this.#outputs.push(literals[0]);
    else this.#halves = [new Totalizer(literals.slice(0, half)), new Totalizer(literals.slice(half))];
  }

  /** A literal that is true whenever `count` or more of the literals are, for `count` in 1..size. */
  atLeast(count: number, cnf: CnfBuilder): number {
    for (let sum = this.#outputs.length + 1; this.#halves && sum <= count; sum++) {
      const [first, second] = this.#halves;
      const output = cnf.newVariable();
      this.#outputs.push(output);
      for (let i = Math.max(0, sum - second.size); i <= Math.min(sum, first.size); i++) {
        const clause = [output];
        if (i > 0) clause.push(-first.atLeast(i, cnf));
        if (i < sum) clause.push(-second.atLeast(sum - i, cnf));
        cnf.add(clause);
      }
    }
    return this.#outputs[count - 1];
  }
}
