/**
 * The two lanes of the search. The descent lowers the number of colors and the ascent raises the lower bound.
 * Neither hears of the other, so what each finds, and after how much work, depends on the seed alone.
 */
import type { Bound, Coloring } from "@cf/core";
import { bareBound, certify } from "./certify.js";
import { decide } from "./decide.js";
import { localSearch } from "./local-search.js";
import { type Colored, clipped, renamed } from "./palette.js";
import type { Question, Setting } from "./question.js";
import { Tally, tallyColors } from "./tally.js";
import { type Task, within } from "./work.js";

/** Work done, a coloring, or a bound. A bound that is not `final` is followed by its certified form. */
export type News = number | Colored | { readonly bound: Bound; readonly final: boolean };
export type Lane = AsyncGenerator<News, void, void>;

/** The ascent decides `from`, `from + 1` and so on up to `to`, and stops at the first that suffices. */
export interface Climb {
  readonly from: number;
  readonly to: number;
  readonly start: Coloring;
}

export async function* ascend(setting: Setting, { from, to, start }: Climb): Lane {
  for (let k = from; k <= to; k++) {
    const question = { ...setting, k };
    const verdict = yield* decide(question, start);
    if (!verdict) return;
    if (verdict instanceof Int32Array) return yield renamed(verdict);
    yield { bound: bareBound(k, verdict.formula), final: false };
    yield { bound: yield* certify(question, verdict, verdict.weights), final: true };
  }
}

/** Takes one color away at a time. `hint` may have conflicts; it is repaired first if it has fewer colors. */
export async function* descend(setting: Setting, first: Colored, hint: Colored): Lane {
  const searching = !setting.satOnly && tallyColors(setting) >= 1;
  const mostColors = searching ? tallyColors(setting) : Infinity;
  let best = first;
  const repairing = 2_000_000 + 50 * setting.hypergraph.members.length;
  for (let k = Math.max(hint.colors, 1); searching && k < Math.min(best.colors, mostColors); k++) {
    const repaired = yield* within(repairing, search({ ...setting, k }, hint.coloring));
    if (repaired) {
      best = renamed(repaired);
      yield best;
    }
  }
  // An outside solver may own the machine, so only the ascent calls it.
  while (best.colors > 1 && (searching || !setting.outside)) {
    const question = { ...setting, k: Math.min(best.colors - 1, mostColors) };
    const verdict = yield* (searching ? search : decide)(question, best.coloring);
    if (!(verdict instanceof Int32Array)) return;
    best = renamed(verdict);
    yield best;
  }
}

async function* search(question: Question, start: Coloring): Task<Coloring> {
  const tally = yield* Tally.of(question, clipped(start, question.k, question.allOn));
  return yield* localSearch(question, tally, question.seed);
}
