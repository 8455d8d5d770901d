/**
 * Decides one k. Three tasks take turns: local search, SAT on small regions around its hard spots, which finds
 * small cores in inputs of any size, and SAT on whole components, which in the end decides.
 */
import { type Coloring, edgeCount, seededRandom } from "@cf/core";
import { findWitnesses } from "@cf/verify";
import {
  attempt,
  attemptOutside,
  LARGEST_FORMULA,
  LOADING_WORK,
  type Model,
  type Refutation,
} from "./attempt.js";
import { localSearch } from "./local-search.js";
import { clipped } from "./palette.js";
import type { Question } from "./question.js";
import { components, Region } from "./region.js";
import { Tally, tallyColors } from "./tally.js";
import { shared, type Task, unless, within } from "./work.js";

export type Verdict = Coloring | (Refutation & { readonly weights: Int32Array });

/** The coloring in the making, as the SAT tasks see it. */
interface Draft {
  readonly coloring: Coloring;
  /** Higher for harder edges. */
  readonly weights: Int32Array;
  isServed(e: number): boolean;
  /** Where to look for a core. */
  hardSpot(random: () => number): number;
  recolor(v: number, color: number): void;
}

const FIRST_REGION = 64;
const FIRST_EFFORT = 1_000_000;
/** The share of SAT on whole components, where local search and SAT on regions have 1 each. */
const WHOLE_SHARE = 8;

/** Gives `undefined` if the formula is too large and nothing else is left to try. */
export async function* decide(question: Question, start: Coloring): Task<Verdict | undefined> {
  const { hypergraph, k, allOn, satOnly, outside, seed } = question;
  const coloring = clipped(start, k, allOn);
  const tally = satOnly || k > tallyColors(question) ? undefined : yield* Tally.of(question, coloring);
  const headStart = 200_000 + 10 * hypergraph.members.length;
  const found = tally && (yield* within(headStart, localSearch(question, tally, seed + 1)));
  if (found) return found;

  const draft = tally ? searchedDraft(tally) : plainDraft(question, coloring);
  if (outside) return yield* solveOutside(question, draft);
  const loading = LOADING_WORK * Math.min(hypergraph.members.length * k, LARGEST_FORMULA);
  return yield* shared<Verdict>([
    { task: solveRegions(question, draft), share: 1 },
    { task: solveComponents(question, draft), share: WHOLE_SHARE, delay: tally ? loading / 2 : 0 },
    ...(tally ? [{ task: localSearch(question, tally, seed + 2), share: 1 }] : []),
  ]);
}

/** Tries ever larger regions around a hard spot, then starts over elsewhere with more effort. */
async function* solveRegions(question: Question, draft: Draft): Task<Verdict> {
  const { hypergraph, k, seed } = question;
  const { weights } = draft;
  const random = seededRandom(seed);
  for (let effort = FIRST_EFFORT; ; effort *= 1.5) {
    const region = new Region(question, weights, draft.hardSpot(random));
    const largest = Math.min(effort / LOADING_WORK, LARGEST_FORMULA / 4) / k;
    for (let size = FIRST_REGION; size <= largest && !region.closed; size = 2 * region.incidences) {
      yield* region.grow(size);
      if (region.incidences > 2 * largest || 3 * region.incidences > 2 * hypergraph.members.length) break;
      const outcome = yield* within(2 * effort, attempt(question, Int32Array.from(region.edges), weights));
      if (outcome && "formula" in outcome) return { ...outcome, weights };
    }
    // Where regions cost next to nothing, this still hands the turn on.
    yield FIRST_EFFORT / 100;
  }
}

/** Local search touches unserved edges alone, so a component that is done stays done. */
async function* solveComponents(question: Question, draft: Draft): Task<Verdict | undefined> {
  const { weights } = draft;
  let complete = true;
  for (const { edges, incidences } of (yield* components(question)).sort(
    (a, b) => a.incidences - b.incidences,
  )) {
    if (edges.every(draft.isServed)) continue;
    if (incidences * question.k > LARGEST_FORMULA) {
      complete = false;
      continue;
    }
    const outcome = yield* unless(() => edges.every(draft.isServed), attempt(question, edges, weights));
    if (!outcome) continue;
    if ("formula" in outcome) return { ...outcome, weights };
    adopt(draft, outcome);
  }
  return complete ? draft.coloring : undefined;
}

/** One call takes all components that are not done, as starting a cluster may be slow. */
async function* solveOutside(question: Question, draft: Draft): Task<Verdict | undefined> {
  const open = (yield* components(question)).filter(({ edges }) => !edges.every(draft.isServed));
  if (open.length === 0) return draft.coloring;
  const edges = Int32Array.from(open.flatMap((component) => Array.from(component.edges)));
  const outcome = yield* attemptOutside(question, edges, draft.weights);
  if (!outcome || "formula" in outcome) return outcome && { ...outcome, weights: draft.weights };
  adopt(draft, outcome);
  return draft.coloring;
}

function adopt(draft: Draft, { vertices, colors }: Model): void {
  for (let i = 0; i < vertices.length; i++) draft.recolor(vertices[i], colors[i]);
}

function searchedDraft(tally: Tally): Draft {
  const { coloring, weights, unserved } = tally;
  return {
    coloring,
    weights,
    isServed: (e) => tally.isServed(e),
    hardSpot(random) {
      const some = Array.from({ length: 64 }, () => unserved[Math.floor(random() * tally.unservedCount)]);
      return some.reduce((best, e) => (weights[e] > weights[best] ? e : best));
    },
    recolor: (v, color) => tally.recolor(v, color),
  };
}

/** Without local search, an edge counts as hard if it lost its color when the start was clipped to k. */
function plainDraft({ hypergraph }: Question, coloring: Coloring): Draft {
  const witnesses = findWitnesses(hypergraph, coloring);
  const unserved = witnesses.map((witness, e) => (witness < 0 ? e : -1)).filter((e) => e >= 0);
  return {
    coloring,
    weights: new Int32Array(edgeCount(hypergraph)).fill(1),
    isServed: (e) => witnesses[e] >= 0,
    hardSpot: (random) => unserved[Math.floor(random() * unserved.length)] ?? 0,
    recolor(v, color) {
      coloring[v] = color;
    },
  };
}
