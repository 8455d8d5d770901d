/**
 * A computation that can pause. It yields how much it has done since the last pause, in steps of about a
 * microsecond. Counting steps in place of time keeps every result repeatable.
 */
export type Work<Result> = Generator<number, Result, void>;

/** The steps that one plain pass over so many cells or intervals counts for. */
export function passOver(items: number): number {
  return 1 + (items >> 5);
}

/** Gives up after so many steps. */
export function* limited<Result>(work: Work<Result>, steps: number): Work<Result | undefined> {
  for (let spent = 0; spent < steps; ) {
    const { done, value } = work.next();
    if (done) return value;
    spent += value;
    yield value;
  }
  return undefined;
}
