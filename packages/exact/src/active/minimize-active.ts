/** The fewest active vertices for a number of colors, and the front of that trade. */
import { Budget, type Hypergraph, requireInteger } from "@cf/core";
import { type ExactOptions, narrow } from "../minimize.js";
import { type ActiveMinimum, Trade } from "./trade.js";

export interface ActiveOptions extends ExactOptions {
  /** The colors allowed. By default, the fewest that are found. */
  readonly k?: number;
}

/** Finding the fewest colors may take this share of the time. */
const COLOR_SHARE = 0.5;

/**
 * A coloring with the fewest active vertices within the colors allowed. If it has more than k colors, then
 * k is too few (`lowerBound` is above k) or was not decided in time.
 */
export async function minimizeActive(
  hypergraph: Hypergraph,
  options: ActiveOptions = {},
): Promise<ActiveMinimum> {
  const { k } = options;
  if (k !== undefined) requireInteger("k", k, 0);
  const budget = new Budget(options);
  const trade = await openTrade(hypergraph, k, options, budget);
  if (k === undefined || k >= trade.colors)
    await trade.search((colors) => ({ from: k ?? colors, to: k ?? colors }));
  return trade.best(Math.max(k ?? 0, trade.colors));
}

/**
 * The fewest active vertices for each number of colors, by rising colors and without dominated entries.
 * Every entry has the same bound on the colors, and a bound on the active vertices for its own colors.
 */
export async function paretoFront(
  hypergraph: Hypergraph,
  options: ExactOptions = {},
): Promise<ActiveMinimum[]> {
  const trade = await openTrade(hypergraph, undefined, options, new Budget(options));
  await trade.search((colors) => ({ from: colors, to: Infinity }));
  return trade.front();
}

async function openTrade(
  hypergraph: Hypergraph,
  k: number | undefined,
  options: ExactOptions,
  budget: Budget,
): Promise<Trade> {
  const share = k === undefined && !options.allOn ? COLOR_SHARE : 1;
  const minimum = await narrow(hypergraph, k, { ...options, ...budget.part(share) });
  return Trade.open(hypergraph, minimum, options.allOn ?? false, budget);
}
