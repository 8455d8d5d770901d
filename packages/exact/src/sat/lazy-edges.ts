/**
 * Edges added lazily: an edge joins the problem only once a plan leaves it unserved. Where edges far outnumber
 * vertices, as faces do in the plane, about one in ten ever does. The sample's edges are real, so its bounds hold.
 */

import type { Coloring } from "@cf/core";
import { Formula, formulaSize } from "../encoding/formula.js";
import { inSlices, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import { clipped, type Question } from "../model/instance.js";
import { isServed } from "../model/served.js";
import { subinstance } from "../presolve/subinstance.js";
import { attempt, isRefutation, type Model, type Refutation } from "./attempt.js";
import { Session } from "./session.js";

/** Some of the edges, which may be listed or come from geometry. */
export interface Sample {
  /** Takes in some edges that the plan does not serve. "full" if there is no room or no time for that. */
  addUnserved(coloring: Coloring): Task<"added" | "none" | "full">;
}

/** A plan that serves every edge. `solve` gives one for the sample so far, or nothing to give up. */
export function* addEdgesLazily(
  sample: Sample,
  solve: (previous: Coloring | undefined) => Task<Coloring | undefined>,
): Task<Coloring | undefined> {
  for (let coloring = yield* solve(undefined); coloring; coloring = yield* solve(coloring)) {
    const outcome = yield* sample.addUnserved(coloring);
    if (outcome !== "added") return outcome === "none" ? coloring : undefined;
  }
  return undefined;
}

/** Like `attempt`, with one incremental solver. Gives `undefined` if even the needed edges are too many. */
export function* attemptLazily(
  question: Question,
  edges: Int32Array,
  weights: Int32Array,
): Task<Refutation | Model | undefined> {
  const part = subinstance(question, edges);
  const formula = yield* Formula.ofVertices(part, question.k);
  const sample = new ListedSample(part, formula);
  let isRefuted = false;
  const colors = yield* Session.with(formula.cnf, { ...question, stable: true }, (session) =>
    addEdgesLazily(sample, function* (previous) {
      if (!previous) return clipped(part, new Int32Array(part.vertices.length));
      isRefuted = (yield* session.solve()) === "unsatisfiable";
      yield 50 * formula.cnf.variableCount;
      return isRefuted ? undefined : formula.decode(session.solver.value);
    }),
  );
  if (!isRefuted) return colors && { vertices: part.vertices, colors };
  // A certificate needs the proof for the formula that the checker builds.
  const outcome = yield* attempt(
    question,
    Int32Array.from(sample.edges, (e) => edges[e]),
    weights,
  );
  return isRefutation(outcome) ? outcome : undefined;
}

class ListedSample implements Sample {
  readonly edges: number[] = [];
  readonly #question: Question;
  readonly #formula: Formula;
  #size = 0;

  constructor(question: Question, formula: Formula) {
    this.#question = question;
    this.#formula = formula;
  }

  /** Smallest first, as those are the cheapest to add and the hardest to serve; and none that mostly overlap. */
  *addUnserved(coloring: Coloring): Task<"added" | "none" | "full"> {
    const { hypergraph, k } = this.#question;
    const { offsets, members } = hypergraph;
    const bySize: number[][] = [];
    yield* inSlices(offsets.length - 1, (from, to) => {
      for (let e = from; e < to; e++) {
        if (isServed(this.#question, e, coloring)) continue;
        bySize[offsets[e + 1] - offsets[e]] ??= [];
        bySize[offsets[e + 1] - offsets[e]].push(e);
      }
    });
    const touched = new Uint8Array(hypergraph.vertexCount);
    const before = this.edges.length;
    // At most doubling keeps the formula from growing far past what a refutation needs.
    const most = 2 * this.#size + 20_000 * k;
    for (const e of bySize.flat()) {
      const vertices = members.subarray(offsets[e], offsets[e + 1]);
      if (this.#size >= most) break;
      if (2 * vertices.reduce((sum, v) => sum + touched[v], 0) > vertices.length) continue;
      this.#size += formulaSize(this.#question, k, [e]);
      for (const v of vertices) touched[v] = 1;
      this.edges.push(e);
    }
    if (this.#size > TUNING.largestFormula) return "full";
    yield* this.#formula.addEdges(this.edges.slice(before));
    return this.edges.length > before ? "added" : "none";
  }
}
