/** The text of a "rup/1" proof. */

export interface Step {
  /** The name by which later steps cite this lemma. */
  readonly clause?: number;
  /** 2v for variable v, and 2v + 1 for its negation. */
  readonly literals: Iterable<number>;
  /** Clauses that each force a literal once the lemma is supposed false. The last one is false. */
  readonly hints: Int32Array;
}

const DIGITS = Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", (digit) =>
  digit.charCodeAt(0),
);
const CHUNK = 1 << 18;

/** Yields the work done now and then. */
export function* writeSteps(
  steps: readonly Step[],
  numberOf: (clause: number) => number,
): Generator<number, string> {
  const decoder = new TextDecoder();
  let codes: number[] = [];
  const write = (number: number): void => {
    let rest = number;
    for (; rest >= 32; rest >>= 5) codes.push(DIGITS[32 + (rest & 31)]);
    codes.push(DIGITS[rest]);
  };
  let text = "";
  for (const step of steps) {
    for (const literal of step.literals) write(literal);
    write(0);
    for (const clause of step.hints) write(numberOf(clause));
    if (codes.length < CHUNK && step !== steps.at(-1)) continue;
    text += decoder.decode(new Uint8Array(codes));
    yield 2 * codes.length;
    codes = [];
  }
  return text;
}
