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

/** Runs a shortcut, which may fail, and a sure way in turns of so many steps and a third as many. */
export function* race<Result>(
  shortcut: Work<Result | undefined>,
  sure: Work<Result>,
  steps: number,
): Work<Result> {
  let failed = false;
  function* watched(): Work<Result | undefined> {
    const result = yield* shortcut;
    failed = true;
    return result;
  }
  for (const attempt = watched(); ; ) {
    const result = (yield* limited(attempt, steps)) ?? (yield* limited(sure, failed ? Infinity : steps / 3));
    if (result !== undefined) return result;
  }
}
