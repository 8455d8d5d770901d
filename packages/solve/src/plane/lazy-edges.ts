/**
 * Solves on a sample of the edges, adds some that the answer fails, and repeats. The sample's edges are real,
 * so its lower bounds hold; and a coloring counts once it has passed a check against all of them.
 */
import { Budget, type Coloring, countColors, type RunOptions } from "@cf/core";
import { Cell, EdgeTable, type Scanner, smallestCells } from "@cf/geometry";
import type { Outcome, Task } from "../model.js";
import type { SolveOptions } from "../options.js";
import { runTask } from "../run-task.js";
import { holdsEverywhere } from "./scan-check.js";

const MOST_INCIDENCES = 10_000_000;
/** A search for few active stations would use any time that it is given, and it must run many times. */
const ACTIVE_SHARE = 0.1;

export class LazyEdges {
  readonly sample: EdgeTable;
  readonly #scanner: Scanner;
  readonly #options: SolveOptions;

  constructor(scanner: Scanner, options: SolveOptions) {
    this.sample = new EdgeTable(scanner.stationCount);
    this.#scanner = scanner;
    this.#options = options;
  }

  get isFull(): boolean {
    return this.sample.incidences > MOST_INCIDENCES;
  }

  /** Starts the sample with the smallest edges. Resolves to the size of the largest edge, if it saw all. */
  async seed(run: RunOptions): Promise<number | undefined> {
    let deepest = 0;
    const measure = (cell: Cell): boolean => {
      if (cell.size > deepest) deepest = cell.size;
      return true;
    };
    return (await this.#add(measure, undefined, run)) === undefined ? undefined : deepest;
  }

  /** The outcome has a coloring only if that has at most k colors and serves every edge. */
  async solve(task: Task & { readonly k: number }, run: RunOptions): Promise<Outcome<number>> {
    const budget = new Budget(run);
    for (let start: Coloring | undefined; ; ) {
      const part = budget.part(task.kind === "active" ? ACTIVE_SHARE : 1);
      const [outcome] = await runTask(this.sample.hypergraph, task, {
        ...this.#options,
        ...part,
        onProgress: undefined,
        start,
      });
      const { coloring } = outcome;
      const holds =
        coloring && countColors(coloring) <= task.k ? await this.#test(coloring, budget) : undefined;
      if (holds !== false) return holds ? outcome : { ...outcome, coloring: undefined };
      start = coloring;
    }
  }

  /** A valid coloring again, in which no station can be switched off alone; unless it is stopped. */
  async switchOff(coloring: Coloring, run: RunOptions): Promise<Coloring> {
    const budget = new Budget(run);
    const exact = await import("@cf/exact");
    for (;;) {
      const fewer = await exact.switchOff(this.sample.hypergraph, coloring, budget);
      const holds = await this.#test(fewer, budget);
      if (holds !== false) return holds ? fewer : coloring;
    }
  }

  /** False if the coloring fails, and then the sample has grown. Nothing if time or memory ran out. */
  async #test(coloring: Coloring, budget: Budget): Promise<boolean | undefined> {
    if (this.isFull || (await budget.pause())) return undefined;
    const added = await this.#add((cell) => cell.uniqueColors === 0, coloring, budget.part());
    if (added !== 0) return added === undefined ? undefined : false;
    const holds = await holdsEverywhere(this.#scanner, coloring, budget.part());
    if (holds === false) throw new Error("a coloring without known conflicts does not check");
    return holds;
  }

  async #add(
    wanted: (cell: Cell) => boolean,
    coloring: Coloring | undefined,
    run: RunOptions,
  ): Promise<number | undefined> {
    const n = this.#scanner.stationCount;
    const options = { ...run, coloring, spread: coloring !== undefined, room: 20_000 + 10 * n };
    const { cells, finished } = await smallestCells(this.#scanner, wanted, options);
    const cell = new Cell(n);
    for (const { stations, mark } of cells) {
      cell.clear();
      for (const v of stations) cell.add(v);
      cell.markAt(...mark);
      this.sample.add(cell);
    }
    return finished ? cells.length : undefined;
  }
}
