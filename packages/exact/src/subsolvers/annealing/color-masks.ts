/**
 * A coloring that knows, for each edge and color, which members have that color, as a bit mask with the strongest
 * first. Only the first server in a mask can serve, and one AND with its interferers says whether it does. So one
 * pass over a vertex's edges gives the gain of every color. Members past the 31st are left out, so this only guides a
 * search. Where all members are alike, the mask is a count instead, and an edge may have any size.
 */

import { edgeCount } from "@cf/core";
import { equalColorsClash, type Question } from "../../model/instance.js";
import { clash, jammedColors, needOf, strongerEnd } from "../../model/served.js";

/**
 * An edge's row: the colors that serve it, its possible servers, where its entries in `interferers` end, the members
 * that alone spoil a server, and a mask for each color.
 */
const SERVING = 0;
const SERVERS = 1;
const BASE = 2;
const SPOILERS = 3;
const MASKS = 3;
export const MOST_MASK_COLORS = 30;

export class ColorMasks {
  readonly coloring: Int32Array;
  /** The weight of the edges that fail. */
  failing = 0;
  work = 0;
  readonly #question: Question;
  readonly #weights: Float64Array;
  readonly #rows: Int32Array;
  readonly #rowLength: number;
  /** Each vertex's edges and its bits there, first those that it may serve, and where those end. */
  readonly #edges: Int32Array;
  readonly #bits: Int32Array;
  readonly #servedEnds: Int32Array;
  /** For each member that may serve, its interferers. */
  readonly #interferers: Int32Array;
  /** For each edge, the interferers on which it hangs, and the color with which they fail it; 0 stands for their own. */
  readonly #critical: Int32Array;
  /** For each color, the others that spoil it. Absent if only equal colors do, and nothing else matters. */
  readonly #clashes: number[][] | undefined;

  /** Every vertex is off at first. It takes the weights over. */
  constructor(question: Question, weights: Float64Array) {
    const { hypergraph, incident, rule, k } = question;
    const { offsets, members } = hypergraph;
    const prefix = hypergraph.kind === "rivals" ? hypergraph.prefix : undefined;
    const rowLength = MASKS + k + 1;
    const rows = new Int32Array(edgeCount(hypergraph) * rowLength);
    const [edges, bits] = [new Int32Array(members.length), new Int32Array(members.length)];
    const interferers = prefix ? new Int32Array(members.length) : Int32Array.of(~1);
    const [first, last] = [incident.offsets.slice(), incident.offsets.slice(1)];
    for (let e = 0, row = 0; row < rows.length; e++, row += rowLength) {
      this.failing += weights[e];
      rows[row + BASE] = 31 + (prefix ? offsets[e] : 0);
      for (let at = offsets[e]; at < offsets[e + 1]; at++) {
        const bit = !prefix ? 1 : at - offsets[e] < 31 ? 1 << (at - offsets[e]) : 0;
        const mayServe = !prefix || (prefix[at] > 0 && bit > 0);
        const i = mayServe ? first[members[at]]++ : --last[members[at]];
        edges[i] = e;
        bits[i] = bit;
        if (mayServe) rows[row + SERVERS] |= bit;
        if (mayServe && prefix) interferers[at] = (0x7fffffff >> Math.max(0, 31 - prefix[at])) & ~bit;
      }
    }
    [this.#question, this.#weights, this.#rows, this.#rowLength] = [question, weights, rows, rowLength];
    [this.#edges, this.#bits, this.#servedEnds, this.#interferers] = [edges, bits, first, interferers];
    this.coloring = new Int32Array(hypergraph.vertexCount);
    this.#critical = new Int32Array(2 * weights.length);
    const hasMore = hypergraph.kind === "rivals" && (hypergraph.stronger || hypergraph.jammed);
    const colors = Array.from({ length: k + 1 }, (_, color) => color);
    if (hasMore || !equalColorsClash(rule) || rule.need > 1)
      this.#clashes = colors.map((own) =>
        colors.filter((other) => other > 0 && other !== own && clash(rule, own, other)),
      );
  }

  isServed(e: number): boolean {
    return this.#rows[e * this.#rowLength + SERVING] !== 0;
  }

  /** For an edge that fails. */
  addWeight(e: number, weight: number): void {
    this.#weights[e] += weight;
    this.failing += weight;
  }

  /** Adds to `costs[c]` the weight that would fail if v had color c, less some constant. */
  weigh(v: number, costs: Float64Array): void {
    const { offsets } = this.#question.incident;
    this.work += 10 + offsets[v + 1] - offsets[v];
    if (this.#clashes) this.#weighByRule(v, costs);
    else {
      this.#weighAsInterferer(v, costs);
      this.#weighAsServer(v, costs);
    }
  }

  recolor(v: number, color: number): void {
    const { offsets } = this.#question.incident;
    const rows = this.#rows;
    const old = this.coloring[v];
    if (old === color) return;
    this.coloring[v] = color;
    this.work += 10 + 2 * (offsets[v + 1] - offsets[v]);
    let lost = 0;
    for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) {
      const e = this.#edges[i];
      const row = e * this.#rowLength;
      const before = rows[row + SERVING];
      const spoilers = rows[row + SPOILERS];
      if (old > 0) this.#changeMask(row, old, -this.#bits[i]);
      if (color > 0) this.#changeMask(row, color, this.#bits[i]);
      if (this.#clashes) rows[row + SERVING] = Number(this.#meetsRule(e));
      const serving = rows[row + SERVING];
      if ((before === 0) !== (serving === 0)) lost += serving === 0 ? this.#weights[e] : -this.#weights[e];
      // A lone server may also have changed within its color.
      if (
        this.#clashes ||
        (serving === before && spoilers === rows[row + SPOILERS] && i >= this.#servedEnds[v])
      )
        continue;
      const only = 31 - Math.clz32(serving | 1);
      const isSingle = serving === 1 << only;
      const threats = isSingle ? this.#threatsTo(rows[row + MASKS + only], row) & ~rows[row + SPOILERS] : 0;
      this.#critical[2 * e] = serving === 0 ? rows[row + SPOILERS] : threats;
      this.#critical[2 * e + 1] = only;
    }
    this.failing += lost;
  }

  #changeMask(row: number, color: number, change: number): void {
    const rows = this.#rows;
    const before = rows[row + MASKS + color];
    const mask = before + change;
    rows[row + MASKS + color] = mask;
    if (((before | mask) & rows[row + SERVERS]) === 0) return;
    const spoiling = (mask & rows[row + SERVERS]) === 0 ? -1 : mask & this.#threatsTo(mask, row);
    rows[row + SERVING] = (rows[row + SERVING] & ~(1 << color)) | (spoiling === 0 ? 1 << color : 0);
    rows[row + SPOILERS] =
      (rows[row + SPOILERS] & ~before) | ((spoiling & (spoiling - 1)) === 0 ? spoiling : 0);
  }

  /** The interferers of the first server in a mask, which must have one. */
  #threatsTo(mask: number, row: number): number {
    const servers = mask & this.#rows[row + SERVERS];
    return this.#interferers[this.#rows[row + BASE] - Math.clz32(servers & -servers)];
  }

  #serves(mask: number, row: number): boolean {
    return (mask & this.#rows[row + SERVERS]) !== 0 && (mask & this.#threatsTo(mask, row)) === 0;
  }

  /** Most of a vertex's edges are of this kind, and whether one hangs on it is hard to predict, so there is no branch. */
  #weighAsInterferer(v: number, costs: Float64Array): void {
    const edges = this.#edges;
    const bits = this.#bits;
    const critical = this.#critical;
    const weights = this.#weights;
    const off = costs[0];
    costs[0] = 0;
    for (let i = this.#servedEnds[v], end = this.#question.incident.offsets[v + 1]; i < end; i++) {
      const e = edges[i];
      costs[critical[2 * e + 1]] += weights[e] * (1 - (Math.clz32(critical[2 * e] & bits[i]) >> 5));
    }
    if (this.coloring[v] > 0) costs[this.coloring[v]] += costs[0];
    costs[0] = off;
  }

  #weighAsServer(v: number, costs: Float64Array): void {
    const rows = this.#rows;
    const old = this.coloring[v];
    for (let i = this.#question.incident.offsets[v], end = this.#servedEnds[v]; i < end; i++) {
      const e = this.#edges[i];
      const row = e * this.#rowLength;
      const bit = this.#bits[i];
      let serving = rows[row + SERVING] & ~(1 << old);
      if ((serving & (serving - 1)) !== 0) continue;
      if (old > 0 && this.#serves(rows[row + MASKS + old] - bit, row)) serving |= 1 << old;
      if (serving === 0) {
        for (let color = 1; color < costs.length; color++)
          if (this.#serves(rows[row + MASKS + color] + (color === old ? 0 : bit), row))
            costs[color] -= this.#weights[e];
      } else if ((serving & (serving - 1)) === 0) {
        const color = 31 - Math.clz32(serving);
        if (!this.#serves(rows[row + MASKS + color] + (color === old ? 0 : bit), row))
          costs[color] += this.#weights[e];
      }
    }
  }

  /** Under other rules a color can spoil several, so each is tried. */
  #weighByRule(v: number, costs: Float64Array): void {
    const { offsets } = this.#question.incident;
    const rows = this.#rows;
    const old = this.coloring[v];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const e = this.#edges[i];
      const masks = e * this.#rowLength + MASKS;
      if (old > 0) rows[masks + old] -= this.#bits[i];
      for (let color = 0; color < costs.length; color++) {
        const bit = color > 0 ? this.#bits[i] : 0;
        rows[masks + color] += bit;
        if (!this.#meetsRule(e)) costs[color] += this.#weights[e];
        rows[masks + color] -= bit;
      }
      if (old > 0) rows[masks + old] += this.#bits[i];
    }
  }

  #meetsRule(e: number): boolean {
    const question = this.#question;
    const rows = this.#rows;
    const row = e * this.#rowLength;
    let missing = needOf(question, e);
    let on = 0;
    this.work += question.k;
    for (let color = 1; color <= question.k; color++) on |= rows[row + MASKS + color];
    for (let color = 1; color <= question.k && missing > 0; color++) {
      const mask = rows[row + MASKS + color];
      if (!this.#serves(mask, row)) continue;
      const at = rows[row + BASE] - Math.clz32(mask & -mask);
      let spoiling = on & ((1 << (strongerEnd(question, e, at) - question.hypergraph.offsets[e])) - 1);
      for (const other of this.#clashes?.[color] ?? [])
        spoiling |= rows[row + MASKS + other] & (this.#interferers[at] | (mask & -mask));
      if (spoiling === 0 && !jammedColors(question, at).includes(color)) missing--;
    }
    return missing === 0;
  }
}
