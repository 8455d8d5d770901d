/** Some of a scanner's edges. They are real, so their lower bounds hold; a plan counts once it has passed them all. */

import type { Budget, Coloring } from "@cf/core";
import { Cell, EdgeTable, holdsEverywhere, type Scanner, smallestCells } from "@cf/geometry";
import { verifyColoring } from "@cf/verify";
import { enter, named } from "../engine/statistics.js";
import { type Task, waitFor } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import type { Sample } from "../sat/lazy-edges.js";

export class CellSample implements Sample {
  readonly edges: EdgeTable;
  readonly #scanner: Scanner;
  readonly #budget: Budget;
  /** The cells that the last scan met. */
  #visits = 0;

  constructor(scanner: Scanner, budget: Budget) {
    this.edges = new EdgeTable(scanner.stationCount);
    this.#scanner = scanner;
    this.#budget = budget;
  }

  get isFull(): boolean {
    return this.edges.incidences > TUNING.mostSampleIncidences;
  }

  /** Starts with the smallest edges. Resolves to the size of the largest edge, if it saw all. */
  async seed(): Promise<number | undefined> {
    let deepest = 0;
    const measure = (cell: Cell): boolean => {
      if (cell.size > deepest) deepest = cell.size;
      return true;
    };
    return (await this.#add(measure, undefined, TUNING.seedingTime)) === undefined ? undefined : deepest;
  }

  *addUnserved(coloring: Coloring): Task<"added" | "none" | "full"> {
    if (this.isFull || this.#budget.expired || !enter("lazy edges")) return "full";
    const added = yield* waitFor(this.#add((cell) => cell.uniqueColors === 0, coloring));
    yield 30 * this.#visits;
    if (added !== 0) return added === undefined ? "full" : "added";
    return (yield* this.checked(coloring)) ? "none" : "full";
  }

  checked(coloring: Coloring): Task<Coloring | undefined> {
    return named("check", waitFor(checked(this.#scanner, coloring, this.#budget)));
  }

  async #add(
    wanted: (cell: Cell) => boolean,
    coloring?: Coloring,
    timeShare = 1,
  ): Promise<number | undefined> {
    const n = this.#scanner.stationCount;
    const options = {
      ...this.#budget.part(timeShare),
      coloring,
      spread: coloring !== undefined,
      room: 20_000 + 10 * n,
    };
    this.#visits = 0;
    const { cells, finished } = await smallestCells(
      this.#scanner,
      (cell) => ++this.#visits > 0 && wanted(cell),
      options,
    );
    const cell = new Cell(n);
    for (const { stations, mark } of cells) {
      cell.clear();
      for (const v of stations) cell.add(v);
      cell.markAt(...mark);
      this.edges.add(cell);
    }
    return finished ? cells.length : undefined;
  }
}

/** A coloring that must be valid, or nothing if its check was stopped. */
export async function checked(
  scanner: Scanner,
  coloring: Coloring,
  budget: Budget,
): Promise<Coloring | undefined> {
  const holds = await holdsEverywhere(scanner, coloring, verifyColoring, budget.part());
  if (holds === false) throw new Error("a coloring by the geometry does not check");
  return holds ? coloring : undefined;
}
