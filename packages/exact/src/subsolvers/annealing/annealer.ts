/**
 * Simulated annealing by the heat-bath rule: a vertex draws its new color with the odds exp(-cost / T). A unit of T is
 * the weight that fails for each vertex, but at least that of an average edge.
 */

import { type Coloring, edgeCount, seededRandom, tableEntry } from "@cf/core";
import type { Task } from "../../engine/task.js";
import { TUNING } from "../../engine/tuning.js";
import { clipped, mayHave, type Question } from "../../model/instance.js";
import { ColorMasks } from "./color-masks.js";

export class Annealer {
  readonly masks: ColorMasks;
  readonly #question: Question;
  readonly #random: () => number;
  /** For each vertex and color. The first goal counts in full, and each later one only breaks ties. */
  readonly #prices: Float64Array;
  readonly #costs: Float64Array;
  /** How many more visits each vertex skips, since its color was far the best. */
  readonly #skips: Uint8Array;
  readonly #edgeWeight: number;
  #spent = 0;

  /** Without a goal, every edge weighs 1. */
  static *of(question: Question, start: Coloring): Task<Annealer> {
    const annealer = new Annealer(question);
    for (const [v, color] of clipped(question, start).entries()) {
      annealer.masks.recolor(v, color);
      if (annealer.masks.work > TUNING.stepWork) yield annealer.#takeWork();
    }
    return annealer;
  }

  private constructor(question: Question) {
    const { hypergraph, rule, goals, k, seed } = question;
    const weights = goals[0]?.failing ?? new Float64Array(edgeCount(hypergraph)).fill(1);
    this.masks = new ColorMasks(question, weights);
    this.#question = question;
    this.#random = seededRandom(seed);
    this.#costs = new Float64Array(k + 1);
    this.#skips = new Uint8Array(hypergraph.vertexCount);
    this.#edgeWeight = this.masks.failing / weights.length || 1;
    const scales = goals.map(({ colors }, goal) =>
      goal === 0
        ? 1
        : (this.#edgeWeight * 1e-3 ** goal) / (colors?.values.reduce((a, b) => Math.max(a, b), 1) ?? 1),
    );
    this.#prices = new Float64Array(hypergraph.vertexCount * (k + 1)).map((_, at) => {
      const [v, color] = [Math.floor(at / (k + 1)), at % (k + 1)];
      const price = goals.reduce(
        (sum, { colors }, goal) => sum + (colors ? scales[goal] * tableEntry(colors, v, color) : 0),
        0,
      );
      return mayHave(rule, v, color) ? price : Infinity;
    });
  }

  /** Anneals the whole coloring. A sweep visits every vertex once. */
  *anneal(sweeps: number): Task<void> {
    yield* this.#cool(2, 0, 0);
    const unit = this.#unit;
    yield* this.#cool(sweeps, TUNING.firstTemperature * unit, TUNING.lastTemperature * unit);
    yield* this.#cool(3, 0, 0);
  }

  /**
   * Reheats one small region after another, each around an edge that fails, for so much work. A region that comes out
   * a little worse may stay, less so toward the end. Only vertices that are `isOwn` change.
   */
  *reheat(work: number, isOwn: (v: number) => boolean): Task<void> {
    const { masks } = this;
    for (let done = 0; done < work; ) {
      const region = this.#pickRegion(isOwn);
      if (region.length === 0) return;
      const colors = region.map((v) => masks.coloring[v]);
      const unit = this.#unit;
      const slack =
        TUNING.regionSlack * unit * Math.max(0, 0.8 - done / work) * -Math.log(1 - this.#random());
      const limit = masks.failing + this.#spent + slack;
      const sweeps = Math.ceil(TUNING.regionSweeps * region.length);
      for (let sweep = 0; sweep <= sweeps; sweep++) {
        const temperature =
          unit *
          TUNING.regionTemperature *
          (TUNING.lastTemperature / TUNING.regionTemperature) ** (sweep / sweeps);
        for (const v of region) this.#visit(v, sweep < sweeps ? temperature : 0);
      }
      if (masks.failing + this.#spent > limit)
        for (const [i, v] of region.entries()) this.#recolor(v, colors[i]);
      done += masks.work;
      yield this.#takeWork();
    }
  }

  get #unit(): number {
    return Math.max(this.#edgeWeight, this.masks.failing / this.masks.coloring.length);
  }

  *#cool(sweeps: number, from: number, to: number): Task<void> {
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const temperature = from && from * (to / from) ** (sweep / (sweeps - 1));
      for (let v = 0; v < this.#skips.length; v++) {
        if (temperature > 0 && this.#skips[v] > 0) this.#skips[v]--;
        else {
          const lead = this.#visit(v, temperature);
          this.#skips[v] =
            temperature &&
            Math.min(20, Math.max(0, (TUNING.skipsPerLead * lead) / temperature)) * 2 * this.#random();
        }
        if (this.masks.work > TUNING.stepWork) yield this.#takeWork();
      }
    }
  }

  /** Gives how much better the new color is than the next best. */
  #visit(v: number, temperature: number): number {
    const costs = this.#costs;
    for (let color = 0; color < costs.length; color++) costs[color] = this.#prices[v * costs.length + color];
    this.masks.weigh(v, costs);
    // The least cost plus Gumbel noise is a draw with the heat-bath odds.
    let chosen = 0;
    for (let color = 0, least = Infinity; color < costs.length; color++) {
      const noisy = costs[color] + (temperature && temperature * Math.log(-Math.log(this.#random() + 1e-12)));
      if (noisy < least) [chosen, least] = [color, noisy];
    }
    this.#recolor(v, chosen);
    let next = Infinity;
    for (let color = 0; color < costs.length; color++)
      if (color !== chosen) next = Math.min(next, costs[color]);
    this.masks.work += 4 * costs.length;
    return next - costs[chosen];
  }

  #recolor(v: number, color: number): void {
    const row = v * this.#costs.length;
    this.#spent += this.#prices[row + color] - this.#prices[row + this.masks.coloring[v]];
    this.masks.recolor(v, color);
  }

  /** It grows along shared edges, mostly to their strong members. Empty if no edge fails that it could serve. */
  #pickRegion(isOwn: (v: number) => boolean): number[] {
    const { hypergraph, incident } = this.#question;
    const { offsets, members } = hypergraph;
    const random = this.#random;
    const m = edgeCount(hypergraph);
    const first = Math.floor(random() * m);
    let skipped = 0;
    const edge = (): number => (first + skipped) % m;
    while (skipped < m && (this.masks.isServed(edge()) || !isOwn(members[offsets[edge()]]))) skipped++;
    this.masks.work += 200 + (skipped >> 1);
    // Where every edge must be served, one that goes on failing gets heavier until it is.
    if (skipped < m && this.#question.goals.length === 0) this.masks.addWeight(edge(), TUNING.weightStep);
    const region = skipped < m ? [members[offsets[edge()]]] : [];
    const size = TUNING.smallestRegion * (TUNING.largestRegion / TUNING.smallestRegion) ** random();
    for (let tries = 0; region.length > 0 && region.length < size && tries < 20 * size; tries++) {
      const from = region[Math.floor(random() * region.length)];
      const e =
        tries < size / 2
          ? edge()
          : incident.edges[
              incident.offsets[from] +
                Math.floor(random() * (incident.offsets[from + 1] - incident.offsets[from]))
            ];
      const v = members[offsets[e] + Math.floor(random() ** 2 * (offsets[e + 1] - offsets[e]))];
      if (isOwn(v) && !region.includes(v)) region.push(v);
    }
    return region;
  }

  #takeWork(): number {
    const { work } = this.masks;
    this.masks.work = 0;
    return work;
  }
}
