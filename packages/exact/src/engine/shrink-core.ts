import type { Task } from "./task.js";

/**
 * Deletion-based core shrinking, for edges and for assumptions alike: tries the core without each item in turn.
 * `refute` gives a core among the items that it is handed, or nothing if it finds none.
 */
export function* shrinkCore<News = never>(
  first: readonly number[],
  refute: (items: number[]) => Task<readonly number[] | undefined, News>,
): Task<readonly number[], News> {
  let core = first;
  for (const dropped of first.toReversed()) {
    const others = core.filter((item) => item !== dropped);
    if (others.length > 0 && others.length < core.length) core = (yield* refute(others)) ?? core;
  }
  return core;
}
