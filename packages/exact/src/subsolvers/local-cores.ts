/** Looks for a few edges that rule k colors out by themselves. That works on inputs of any size. */

import { type Coloring, edgeCount, seededRandom } from "@cf/core";
import { formulaSize } from "../encoding/formula.js";
import { type Task, within } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Question } from "../model/instance.js";
import { subinstance } from "../presolve/subinstance.js";
import { attempt, isRefutation, type Refutation } from "../sat/attempt.js";
import { Region } from "./region.js";
import type { Tally } from "./tabu/tally.js";

/** Tries ever larger regions around a heavy unserved edge, then starts over elsewhere with more effort. */
export function* refuteRegions(question: Question, tally: Tally): Task<Refutation | undefined> {
  const { hypergraph, k, seed } = question;
  const { weights, unserved } = tally;
  const random = seededRandom(seed);
  const perIncidence = formulaSize(question, k) / hypergraph.members.length;
  for (let effort = TUNING.firstRegionWork; tally.unservedCount > 0; effort *= 1.3) {
    const first = bestOf(
      64,
      () => unserved[Math.floor(random() * tally.unservedCount)],
      (e) => weights[e],
    );
    const region = new Region(question, weights, first);
    // Beyond this, SAT on the whole is the better bet.
    const largest = Math.min(
      effort / TUNING.loadingWork / perIncidence,
      TUNING.largestFormula / 8 / perIncidence,
      hypergraph.members.length / 3,
    );
    for (let size = TUNING.firstRegion; size <= largest && !region.closed; size = 2 * region.incidences) {
      yield* region.grow(size);
      if (region.incidences > 2 * largest) break;
      const outcome = yield* within(2 * effort, attempt(question, Int32Array.from(region.edges), weights));
      if (isRefutation(outcome)) return outcome;
    }
    if (largest < TUNING.firstRegion && effort > TUNING.firstRegionWork * perIncidence) break;
    yield TUNING.firstRegionWork / 100;
  }
  return undefined;
}

/**
 * Runs `decide` on ever larger parts of a large hypergraph, as if nothing else were there. The parts lie where
 * `start` needed its rarest colors. Most values of k fall long before the whole could even be set up.
 */
export function* refuteParts(
  question: Question,
  start: Coloring,
  decide: (question: Question, start: Coloring) => Task<Refutation | Coloring | undefined>,
): Task<Refutation | undefined> {
  const { hypergraph, seed } = question;
  const { offsets, members } = hypergraph;
  const random = seededRandom(seed);
  const weights = new Int32Array(edgeCount(hypergraph)).fill(1);
  const rarest = (e: number): number =>
    members.subarray(offsets[e], offsets[e + 1]).reduce((most, v) => Math.max(most, start[v]), 0);
  for (let size = TUNING.firstPart; size < Math.min(members.length / 4, TUNING.largestPart); size *= 1.3) {
    const first = bestOf(1000, () => Math.floor(random() * weights.length), rarest);
    const region = new Region(question, weights, first);
    yield* region.grow(size);
    const part = subinstance(question, Int32Array.from(region.edges));
    const verdict = yield* within(
      TUNING.partWork * size,
      decide(
        part,
        part.vertices.map((v) => start[v]),
      ),
    );
    if (!isRefutation(verdict)) continue;
    // The part keeps the order of the vertices, so its formula is also that of the same edges in the whole.
    region.edges.forEach((e, i) => {
      weights[e] = verdict.weights[i];
    });
    return { ...verdict, edges: verdict.edges.map((i) => region.edges[i]), weights };
  }
  return undefined;
}

function bestOf(tries: number, draw: () => number, score: (e: number) => number): number {
  const drawn = Array.from({ length: tries }, draw);
  const scores = drawn.map(score);
  return drawn[scores.indexOf(Math.max(...scores))];
}
