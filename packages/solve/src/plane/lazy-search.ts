/** Every task where the edges are too many to list: plans from a smaller problem, bounds from a sample. */
import { type Bound, type Budget, type Coloring, countActive, countColors } from "@cf/core";
import type { Scanner } from "@cf/geometry";
import type { Outcome, Task } from "../model.js";
import type { SolveOptions } from "../options.js";
import { runTask } from "../run-task.js";
import type { Reduction } from "./cover.js";
import { LazyEdges } from "./lazy-edges.js";
import { holdsEverywhere } from "./scan-check.js";

/** A plan with stations off serves as well with all of those on one more color. */
export function inVariant(coloring: Coloring, { allOn }: SolveOptions): Coloring {
  return allOn && coloring.includes(0) ? coloring.map((color) => color + 1) : coloring;
}

export class LazySearch {
  readonly edges: LazyEdges;
  readonly #scanner: Scanner;
  readonly #reduction: Reduction | undefined;
  readonly #options: SolveOptions;
  readonly #budget: Budget;
  #best: Coloring;
  #bound: Bound = { lowerBound: 0, core: [] };

  /** `first` has been checked. */
  constructor(
    scanner: Scanner,
    first: Coloring,
    reduction: Reduction | undefined,
    options: SolveOptions,
    budget: Budget,
  ) {
    this.edges = new LazyEdges(scanner, options);
    this.#scanner = scanner;
    this.#best = first;
    this.#reduction = reduction;
    this.#options = options;
    this.#budget = budget;
  }

  /** The cores number the edges of the sample. */
  async run(task: Task): Promise<Outcome<number>[]> {
    const { method, allOn } = this.#options;
    const k = "k" in task ? task.k : undefined;
    const wantsActive = task.kind === "active" || task.kind === "front";
    if (this.edges.sample.count > 0) {
      this.#bound = { lowerBound: 1, core: [0], certificate: { kind: "nesting/1", tree: { edge: 0 } } };
    }
    if (method === "hitting") return [this.#outcome(this.#best)];
    await this.#narrow(k, wantsActive ? 0.4 : 0.9);
    if (!allOn) this.#best = await this.#switchOff(this.#best);
    const allowed = k ?? countColors(this.#best);
    if (!wantsActive || countColors(this.#best) > allowed) return [this.#outcome(this.#best)];
    if (allOn) return [{ ...this.#outcome(this.#best), activeLowerBound: this.#best.length }];
    return task.kind === "front" ? this.#front(allowed) : [await this.#fewestActive(allowed, this.#best, 1)];
  }

  /** Easy bounds first, so that the search for plans knows where to stop. */
  async #narrow(k: number | undefined, share: number): Promise<void> {
    const isOpen = (): boolean => {
      const [colors, { lowerBound }] = [countColors(this.#best), this.#bound];
      this.#budget.report({ phase: "adding edges", colors, lowerBound });
      return !this.#budget.expired && (k === undefined ? lowerBound < colors : lowerBound <= k && k < colors);
    };
    const nextBelow = (): number => k ?? countColors(this.#best) - 1;
    const raise = (part: number): Promise<boolean> => this.#decide(this.#bound.lowerBound, part * share);
    while (isOpen() && (await raise(0.05)));
    while (isOpen() && (await this.#decideReduced(nextBelow(), 0.5 * share)));
    while (isOpen() && this.#bound.lowerBound < nextBelow() && (await raise(0.4)));
    while (isOpen() && (await this.#decide(nextBelow(), share)));
  }

  /** Resolves to whether it found the answer. */
  async #decide(k: number, share: number): Promise<boolean> {
    const outcome = await this.edges.solve({ kind: "decide", k }, this.#budget.part(share));
    const { coloring, lowerBound, core, certificate } = outcome;
    if (lowerBound > this.#bound.lowerBound) this.#bound = { lowerBound, core, certificate };
    this.#best = coloring ?? this.#best;
    return coloring !== undefined || lowerBound > k;
  }

  /** Resolves to whether it found a plan with k colors. */
  async #decideReduced(k: number, share: number): Promise<boolean> {
    const inner = k - (this.#reduction?.spent ?? 0) - (this.#options.allOn ? 1 : 0);
    const plan = inner > 0 ? await this.#solveReduced({ kind: "decide", k: inner }, share) : undefined;
    if (!plan || countColors(plan) > k) return false;
    this.#best = plan;
    return true;
  }

  /** The plans of a cover are switched off already, but not those that spent colors on the way. */
  async #switchOff(coloring: Coloring): Promise<Coloring> {
    return this.#reduction?.spent === 0 ? coloring : this.edges.switchOff(coloring, this.#budget.part());
  }

  async #fewestActive(k: number, known: Coloring, share: number): Promise<Outcome<number>> {
    const inner = k - (this.#reduction?.spent ?? 0);
    const reduced =
      inner > 0 ? await this.#solveReduced({ kind: "active", k: inner }, 0.4 * share) : undefined;
    const {
      coloring,
      activeLowerBound = 0,
      activeCertificate,
    } = await this.edges.solve({ kind: "active", k }, this.#budget.part(0.9 * share));
    const best = [reduced, coloring].reduce<Coloring>(
      (least, plan) =>
        plan && countColors(plan) <= k && countActive(plan) < countActive(least) ? plan : least,
      known,
    );
    return { ...this.#outcome(best), activeLowerBound, activeCertificate };
  }

  /** One more color at a time, until as few stations are on as with any number. */
  async #front(fewest: number): Promise<Outcome<number>[]> {
    const found = [await this.#fewestActive(fewest, this.#best, 0.4)];
    const last = await this.#fewestActive(this.#best.length, found[0].coloring ?? this.#best, 0.5);
    const colorsOf = ({ coloring = this.#best }: Outcome<number>): number => countColors(coloring);
    const activeOf = ({ coloring = this.#best }: Outcome<number>): number => countActive(coloring);
    for (let k = fewest + 1; k < colorsOf(last) && !this.#budget.expired; k++) {
      const { coloring = this.#best } = found[found.length - 1];
      if (countActive(coloring) <= activeOf(last)) break;
      found.push(await this.#fewestActive(k, coloring, 0.5));
    }
    const sorted = [...found, last].sort((a, b) => colorsOf(a) - colorsOf(b) || activeOf(a) - activeOf(b));
    return sorted.filter((entry, i) =>
      sorted.slice(0, i).every((other) => activeOf(other) > activeOf(entry)),
    );
  }

  async #solveReduced(task: Task, share: number): Promise<Coloring | undefined> {
    if (!this.#reduction) return undefined;
    // Its bounds are not the problem's, so its progress is not passed on.
    const options = { ...this.#options, ...this.#budget.part(share), allOn: false, onProgress: undefined };
    const [{ coloring }] = await runTask(this.#reduction.hypergraph, task, options);
    const plan = coloring && inVariant(this.#reduction.expand(coloring), this.#options);
    return plan && checked(this.#scanner, plan, this.#budget);
  }

  #outcome(coloring: Coloring): Outcome<number> {
    return { ...this.#bound, coloring, outOfMemory: this.edges.isFull };
  }
}

/** A coloring that must be valid, or nothing if its check was stopped. */
export async function checked(
  scanner: Scanner,
  coloring: Coloring,
  budget: Budget,
): Promise<Coloring | undefined> {
  const holds = await holdsEverywhere(scanner, coloring, budget.part());
  if (holds === false) throw new Error("a coloring by the geometry does not check");
  return holds ? coloring : undefined;
}
