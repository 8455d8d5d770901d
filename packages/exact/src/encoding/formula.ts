/**
 * What "served" means, as clauses. Variable `v * k + c` says that vertex v has color c. Unless it is simplified,
 * this is the very formula that the checker builds, so the shape and order of the clauses are fixed.
 */

import { type Coloring, edgeCount } from "@cf/core";
import { inSlices, type Task } from "../engine/task.js";
import { TUNING } from "../engine/tuning.js";
import {
  asksForUniqueColor,
  equalColorsClash,
  type Instance,
  isSoft,
  mayHave,
  symmetryOf,
} from "../model/instance.js";
import {
  clash,
  interferersAreNested,
  interferersEnd,
  jammedColors,
  needOf,
  serverPlaces,
  serversOf,
  strongerEnd,
} from "../model/served.js";
import { addAtLeast, addAtMostOne } from "./cardinality.js";
import { CnfBuilder, FALSE, TRUE } from "./cnf.js";

export interface FormulaOptions {
  /** A vertex with one allowed color becomes a constant. No certificate can cite such a formula. */
  readonly simplified?: boolean;
  /** Small edges get the same clauses as large ones. */
  readonly regular?: boolean;
}

export class Formula {
  readonly cnf: CnfBuilder;
  /** For each edge, the literal that says that it fails. */
  readonly fails: number[] = [];
  /** The clauses of the i-th edge added have the numbers above `clauseEnds[i]`, up to `clauseEnds[i + 1]`. */
  readonly clauseEnds: number[] = [];
  readonly instance: Instance;
  readonly colors: readonly number[];
  readonly #options: FormulaOptions;
  /** Each vertex's only color if that is a constant, or -1. */
  readonly #precolored: Int32Array;
  /** Variables that are made on first use. */
  readonly #on: Int32Array;
  readonly #disturbs = new Map<number, number>();
  readonly #spoils = new Map<number, number>();

  /** A formula with the vertices' clauses, and those of no edge yet. */
  static *ofVertices(instance: Instance, k: number, options: FormulaOptions = {}): Task<Formula> {
    const formula = new Formula(instance, k, options);
    yield* inSlices(instance.hypergraph.vertexCount, (from, to) => {
      for (let v = from; v < to; v++) formula.#addVertex(v);
    });
    formula.clauseEnds.push(formula.cnf.clauseCount);
    return formula;
  }

  static *of(instance: Instance, k: number, options?: FormulaOptions): Task<Formula> {
    const formula = yield* Formula.ofVertices(instance, k, options);
    yield* formula.addEdges(new Int32Array(edgeCount(instance.hypergraph)).map((_, e) => e));
    return formula;
  }

  private constructor(instance: Instance, k: number, options: FormulaOptions) {
    const n = instance.hypergraph.vertexCount;
    this.cnf = new CnfBuilder(n * k);
    this.instance = instance;
    this.colors = Array.from({ length: k }, (_, i) => i + 1);
    this.#options = options;
    this.#precolored = new Int32Array(n).fill(-1);
    this.#on = new Int32Array(n);
  }

  *addEdges(edges: Iterable<number>): Task<void> {
    const { cnf } = this;
    const soft = isSoft(this.instance);
    let reported = cnf.clauseCount;
    for (const e of edges) {
      this.fails[e] = soft ? cnf.newVariable() : FALSE;
      this.#addEdge(e, this.fails[e]);
      this.clauseEnds.push(cnf.clauseCount);
      if (10 * (cnf.clauseCount - reported) < TUNING.stepWork) continue;
      yield 10 * (cnf.clauseCount - reported);
      reported = cnf.clauseCount;
    }
    yield 10 * (cnf.clauseCount - reported);
  }

  /**
   * Symmetry breaking. Where all colors are alike, lets color c come only after color c - 1 along the vertices in the heaviest and
   * smallest edges. Any solution can be renamed so. Returns those vertices.
   */
  breakSymmetry(weights?: Int32Array): number[] {
    const { hypergraph } = this.instance;
    if (symmetryOf(this.instance) !== "any") return [];
    const pressure = new Float64Array(hypergraph.vertexCount);
    for (let e = 0; e < edgeCount(hypergraph); e++) {
      const servers = serversOf(hypergraph, e);
      for (const v of servers) pressure[v] += (weights?.[e] ?? 1) / servers.length;
    }
    const symmetryOrder = [...pressure.keys()]
      .sort((a, b) => pressure[b] - pressure[a])
      .slice(0, TUNING.symmetryBreakingVertices);
    symmetryOrder.forEach((v, i) => {
      for (const color of this.colors.slice(1)) {
        this.cnf.add([
          -this.has(v, color),
          ...symmetryOrder.slice(0, i).map((earlier) => this.has(earlier, color - 1)),
        ]);
      }
    });
    return symmetryOrder;
  }

  decode(isTrue: (variable: number) => boolean): Coloring {
    return this.#precolored.map((color, v) =>
      color >= 0 ? color : (this.colors.find((c) => isTrue(this.has(v, c))) ?? 0),
    );
  }

  has(v: number, color: number): number {
    const precolored = this.#precolored[v];
    if (precolored >= 0) return precolored === color ? TRUE : FALSE;
    return v * this.colors.length + color;
  }

  isOn(v: number): number {
    if (this.#precolored[v] >= 0) return this.#precolored[v] > 0 ? TRUE : FALSE;
    if (this.#on[v] === 0) {
      this.#on[v] = this.cnf.newVariable();
      this.cnf.add([-this.#on[v], ...this.#hasAny(v)]);
      for (const has of this.#hasAny(v)) this.cnf.add([-has, this.#on[v]]);
    }
    return this.#on[v];
  }

  /** The colors that v may have, 0 included. */
  colorsOf(v: number): number[] {
    return [0, ...this.colors].filter((color) => mayHave(this.instance.rule, v, color));
  }

  #addVertex(v: number): void {
    const own = this.colorsOf(v);
    if (this.#options.simplified && own.length === 1) this.#precolored[v] = own[0];
    if (own[0] !== 0) this.cnf.add(this.#hasAny(v));
    addAtMostOne(this.cnf, this.#hasAny(v));
    for (const color of this.colors) if (!own.includes(color)) this.cnf.add([-this.has(v, color)]);
  }

  #addEdge(e: number, fails: number): void {
    const { cnf, instance } = this;
    const { hypergraph, rule, goals } = instance;
    const servers = Array.from(serversOf(hypergraph, e));
    const need = needOf(instance, e);
    // This follows from the rest, but makes the cores of costs easy to see.
    const on = goals.length > 0 ? servers.map((v) => this.isOn(v)) : undefined;
    if (on) addAtLeast(cnf, need, on, fails);
    if (rule.colorless) return;
    if (servers.length <= 3 && asksForUniqueColor(instance) && !this.#options.regular) {
      this.#addSmallEdge(servers, fails);
    } else if (interferersAreNested(hypergraph, e)) {
      const serving = this.colors.map(() => cnf.newVariable());
      addAtLeast(cnf, need, serving, fails);
      for (const color of this.colors) this.#addServingColor(e, color, serving[color - 1]);
    } else {
      const serving = serverPlaces(hypergraph, e).map((at) => this.#serves(e, at));
      addAtLeast(cnf, need, serving, fails);
    }
  }

  /** No variables of its own, and many times faster for it: some vertex is on, and a third differs from any pair. */
  #addSmallEdge(members: readonly number[], fails: number): void {
    this.cnf.add(
      members.flatMap((v) => this.#hasAny(v)),
      fails,
    );
    for (let i = 0; i < members.length; i++) {
      for (let j = i + 1; j < members.length; j++) {
        const third = members.length === 3 ? this.#hasAny(members[3 - i - j]) : [];
        for (const color of this.colors) {
          const pair = [-this.has(members[i], color), -this.has(members[j], color)];
          this.cnf.add([...pair, ...third.toSpliced(color - 1, 1)], fails);
        }
      }
    }
  }

  /**
   * Lets `serving` be true only if the first server with this color serves the edge. Any other member that disturbs
   * the color must then lie beyond its interferers. Size O(s) where all are interferers of all. On surveys, a variable for
   * each color takes a tenth of the conflicts of one for each server.
   */
  #addServingColor(e: number, color: number, serving: number): void {
    const { cnf, instance } = this;
    const { hypergraph } = instance;
    const { offsets, members } = hypergraph;
    const servers = serverPlaces(hypergraph, e).filter((at) => !jammedColors(instance, at).includes(color));
    const ends = servers.map((at) => interferersEnd(hypergraph, e, at));
    const holders = servers.map((at) => this.has(members[at], color));
    cnf.add([-serving, ...holders]);
    addAtMostOne(
      cnf,
      holders.filter((_, i) => servers[i] < ends[0]),
      serving,
    );
    /** The holders whose interferers end before the place at hand. */
    const clear: number[] = [];
    for (let at = offsets[e], i = 0; at < offsets[e + 1]; at++) {
      while (ends[clear.length] <= at) clear.push(holders[clear.length]);
      const holds = servers[i] === at ? holders[i++] : FALSE;
      const disturbs = this.#disturbsColor(members[at], color);
      if (disturbs !== holds) cnf.add([-serving, -disturbs, holds, ...clear]);
      for (let j = i; holds !== FALSE && servers[j] < ends[i - 1]; j++) {
        if (servers[j] >= ends[0]) cnf.add([-serving, -holds, -holders[j], ...clear]);
      }
    }
  }

  /**
   * A literal that is true only if the member at `at` serves edge e. Whether two stations clash is one variable
   * for all their edges. Where the strongest must serve, that beats a variable for each color.
   */
  #serves(e: number, at: number): number {
    const { cnf, instance } = this;
    const { offsets, members } = instance.hypergraph;
    const v = members[at];
    const serves = cnf.newVariable();
    cnf.add([-serves, this.isOn(v)]);
    const stronger = strongerEnd(instance, e, at);
    for (let other = offsets[e], end = interferersEnd(instance.hypergraph, e, at); other < end; other++) {
      if (other === at) continue;
      cnf.add([
        -serves,
        -(other < stronger ? this.isOn(members[other]) : this.#spoilsServer(members[other], v)),
      ]);
    }
    for (const color of jammedColors(instance, at)) cnf.add([-serves, -this.has(v, color)]);
    return serves;
  }

  /** A literal that is true if the interferer's color clashes with the server's. */
  #spoilsServer(interferer: number, server: number): number {
    if (this.#precolored[server] > 0) return this.#disturbsColor(interferer, this.#precolored[server]);
    const n = this.#precolored.length;
    const key =
      this.instance.rule.uniqueMax || interferer > server ? interferer * n + server : server * n + interferer;
    let spoils = this.#spoils.get(key);
    if (spoils !== undefined) return spoils;
    spoils = this.cnf.newVariable();
    this.#spoils.set(key, spoils);
    const disturbs = this.colors.map((color) => this.#disturbsColor(interferer, color));
    for (const color of this.colors) this.cnf.add([-this.has(server, color), -disturbs[color - 1], spoils]);
    return spoils;
  }

  /** A literal that is true if v has a color that clashes with this one. */
  #disturbsColor(v: number, color: number): number {
    const { rule } = this.instance;
    if (equalColorsClash(rule)) return this.has(v, color);
    if (this.#precolored[v] >= 0)
      return this.#precolored[v] > 0 && clash(rule, color, this.#precolored[v]) ? TRUE : FALSE;
    let disturbs = this.#disturbs.get(this.has(v, color));
    if (disturbs !== undefined) return disturbs;
    disturbs = this.cnf.newVariable();
    this.#disturbs.set(this.has(v, color), disturbs);
    for (const own of this.colors) if (clash(rule, color, own)) this.cnf.add([-this.has(v, own), disturbs]);
    return disturbs;
  }

  #hasAny(v: number): number[] {
    return this.colors.map((color) => this.has(v, color));
  }
}

/** About the incidences times colors of a plain formula of the same size. */
export function formulaSize(instance: Instance, k: number, edges?: ArrayLike<number>): number {
  const { hypergraph } = instance;
  const { offsets } = hypergraph;
  const sizeOf = (e: number): number => {
    if (hypergraph.kind === "sets" || instance.rule.colorless) return k * (offsets[e + 1] - offsets[e]);
    let pairs = 0;
    for (let at = offsets[e]; at < offsets[e + 1]; at++) pairs += hypergraph.prefix[at] + k;
    return pairs / 5;
  };
  let size = 0;
  for (let i = (edges?.length ?? edgeCount(hypergraph)) - 1; i >= 0; i--)
    size += sizeOf(edges ? edges[i] : i);
  return size;
}
