/** One limit on the colors in one component: local search from above takes turns with bounds from below. */
import { type Budget, seededRandom } from "@cf/core";
import { clipped } from "../../general/palette.js";
import { Tally, tallyColors } from "../../general/tally.js";
import { SLICE, shared, type Task } from "../../general/work.js";
import type { Search } from "../schedule.js";
import { raiseByCores } from "./cores.js";
import { raiseByFractions } from "./fractional.js";
import { HitTally } from "./hit-tally.js";
import { offer } from "./offer.js";
import type { ActiveQuestion } from "./question.js";
import { SwapSearch } from "./swaps.js";

/** HiGHS is not loaded for a question that takes less work than this. */
const HIGHS_DELAY = 1_000_000;

export function searchComponent(question: ActiveQuestion): Search {
  const { hypergraph, k, ledger } = question;
  const size = hypergraph.members.length;
  const tasks = shared<never>([
    { task: lowerBySwaps(question), share: 1 },
    { task: raiseByCores(question), share: 1, delay: 100 * size },
    ...(k === Infinity ? [{ task: raiseByFractions(question), share: 16, delay: HIGHS_DELAY }] : []),
  ]);
  let effort = SLICE + 200 * size;
  const step = async (budget: Budget): Promise<boolean> => {
    for (let work = 0; work < effort && !ledger.isProven(k) && !(await budget.pause()); ) {
      const turn = await tasks.next();
      if (turn.done) return false;
      work += turn.value;
    }
    effort = Math.min(2 * effort, 100 * SLICE + 200 * size);
    return true;
  };
  return { step, close: () => tasks.return(undefined) };
}

async function* lowerBySwaps(question: ActiveQuestion): Task<undefined> {
  const { hypergraph, k, ledger, seed } = question;
  if (k < Infinity && k > tallyColors(question)) return;
  const size = hypergraph.members.length;
  const { coloring } = ledger.best(k);
  const tally = yield* k === Infinity
    ? HitTally.of(question, coloring)
    : Tally.of(question, clipped(coloring, k, false));
  const search = new SwapSearch(hypergraph, tally, ledger.best(k).active, seededRandom(seed));
  for (let unreported = 0; ; ) {
    search.record = Math.min(search.record, ledger.best(k).active);
    const work = search.run(ledger.bound(k), Math.min(SLICE, 100 * size));
    unreported += work;
    // Handing a coloring in takes linear time, so it is not done for every gain.
    if (unreported >= 10 * size || search.record <= ledger.bound(k)) {
      const best = search.takeBest();
      if (best) offer(question, best);
      unreported = 0;
    }
    yield work;
  }
}
