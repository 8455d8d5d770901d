/**
 * The formula of a certificate. If the core has a plan with k colors, the formula has a model.
 * Certificates cite variables and clauses by number, so their order here is fixed for good. Under the plain rule
 * it is the formula of "rup/1".
 */
import { type RuleOptions, tableEntry } from "@cf/core";
import { insist, insistFits, isIndex } from "../base/rejection.js";
import { Clauses } from "./clauses.js";
import { atLeast, atMostOne, pairs } from "./counting.js";
import type { FormulaEdge, FormulaEdges, Server } from "./vertices.js";

/** Incidences times colors. */
const MOST_HOLDERS = 2_000_000;

export interface FormulaOptions {
  readonly k: number;
  readonly rule: RuleOptions;
  /** The formula will be used to bound costs. */
  readonly forCosts?: boolean;
  /** Edges may fail. */
  readonly soft?: boolean;
  /** There is one color, and it clashes with nothing. */
  readonly colorless?: boolean;
}

export class Formula {
  readonly clauses: Clauses;
  /** With `soft`, for each edge the variable that says that it fails. */
  readonly fails: number[] = [];
  readonly #vertices: readonly number[];
  readonly #options: FormulaOptions;
  readonly #colors: number[];
  readonly #defined = new Map<string, number>();

  constructor({ vertices, edges }: FormulaEdges, options: FormulaOptions) {
    const { k, soft } = options;
    insistFits(k * edges.reduce((sum, edge) => sum + edge.members.length, 0) <= MOST_HOLDERS);
    this.clauses = new Clauses(vertices.length * k);
    this.#vertices = vertices;
    this.#options = options;
    this.#colors = Array.from({ length: k }, (_, i) => i + 1);
    for (const v of vertices.keys()) this.#addVertex(v);
    for (const edge of edges) {
      if (soft) this.fails.push(this.clauses.newVariable());
      this.#addEdge(edge, this.fails.slice(-1));
    }
  }

  has(v: number, color: number): number {
    return v * this.#options.k + color;
  }

  isOn(v: number): number {
    return this.#define(`on ${v}`, (on) => [
      [-on, ...this.#hasAny(v)],
      ...this.#hasAny(v).map((has) => [-has, on]),
    ]);
  }

  mayHave(v: number, color: number): boolean {
    const { rule, colorless } = this.#options;
    const { allOn, allowed, palette = Infinity } = rule;
    if (allOn && color === 0) return false;
    if (!allowed) return true;
    const standsFor =
      colorless && color > 0 ? [...Array(allowed.width).keys()].slice(1, palette + 1) : [color];
    return standsFor.some((own) => tableEntry(allowed, this.#vertices[v], own) !== 0);
  }

  /** Breaks symmetry: colors that are alike can be renamed by their first appearance in this order of vertices. */
  orderColors(order: readonly unknown[]): void {
    const earlier: number[] = [];
    for (const vertex of order) {
      insist(
        isIndex(vertex, this.#vertices.length),
        "a leader of the RUP certificate is not a vertex of its formula",
      );
      for (const color of this.#colors.slice(1)) {
        this.clauses.add([-this.has(vertex, color), ...earlier.map((v) => this.has(v, color - 1))]);
      }
      earlier.push(vertex);
    }
  }

  #addVertex(v: number): void {
    if (!this.mayHave(v, 0)) this.clauses.add(this.#hasAny(v));
    atMostOne(this.clauses, this.#hasAny(v), []);
    for (const color of this.#colors) if (!this.mayHave(v, color)) this.clauses.add([-this.has(v, color)]);
  }

  /** The edge is served, unless a literal of `excuse` holds. */
  #addEdge(edge: FormulaEdge, excuse: number[]): void {
    const { rule, forCosts, colorless } = this.#options;
    const { members } = edge;
    const {
      servers = members.map((_, place) => ({ place, prefix: members.length, stronger: 0, jammed: [] })),
    } = edge;
    const need = Math.min(rule.need ?? 1, servers.length);
    const requireEnough = (literals: number[]): void => atLeast(this.clauses, need, literals, excuse);
    if (forCosts) requireEnough(servers.map(({ place }) => this.isOn(members[place])));
    if (colorless) return;
    if (!edge.servers && members.length <= 3 && (rule.need ?? 1) === 1 && this.#equalColorsClash) {
      this.#addSmallEdge(members, excuse);
    } else if (
      servers.every(({ prefix, stronger }, i) => stronger === 0 && prefix >= (servers[i - 1]?.prefix ?? 0))
    ) {
      const serving = this.#colors.map(() => this.clauses.newVariable());
      requireEnough(serving);
      for (const color of this.#colors) {
        const able = servers.filter(({ jammed }: Server) => !jammed.includes(color));
        this.#addServingColor(members, able, color, serving[color - 1]);
      }
    } else requireEnough(servers.map((server) => this.#serves(members, server)));
  }

  /** Some vertex is on, and where two share a color, a third has another. */
  #addSmallEdge(edge: number[], excuse: number[]): void {
    this.clauses.add([...edge.flatMap((v) => this.#hasAny(v)), ...excuse]);
    for (const [a, b] of pairs(edge)) {
      const third = edge.filter((v) => v !== a && v !== b).flatMap((v) => this.#hasAny(v));
      for (const color of this.#colors) {
        const others = third.filter((_, i) => i !== color - 1);
        this.clauses.add([-this.has(a, color), -this.has(b, color), ...others, ...excuse]);
      }
    }
  }

  /**
   * These hold if `serving` says that a server with this color serves. Their prefixes never shrink, so only the
   * first such server can, and no two servers of one color do. Whatever else disturbs the color is then clear of it.
   */
  #addServingColor(members: number[], servers: readonly Server[], color: number, serving: number): void {
    const holds = ({ place }: Server): number => this.has(members[place], color);
    const isNearFirst = ({ place }: Server): boolean => place < servers[0].prefix;
    this.clauses.add([-serving, ...servers.map(holds)]);
    atMostOne(this.clauses, servers.filter(isNearFirst).map(holds), [-serving]);
    const far = servers.filter((server) => !isNearFirst(server));
    const serverAt = new Map(servers.map((server) => [server.place, server]));
    const clear: number[] = [];
    members.forEach((v, place) => {
      while (servers[clear.length]?.prefix <= place) clear.push(holds(servers[clear.length]));
      const server = serverAt.get(place);
      if (!server) this.clauses.add([-serving, -this.#disturbs(v, color), ...clear]);
      else if (!this.#equalColorsClash)
        this.clauses.add([-serving, -this.#disturbs(v, color), holds(server), ...clear]);
      if (!server) return;
      for (const interferer of far) {
        if (interferer.place > place && interferer.place < server.prefix)
          this.clauses.add([-serving, -holds(server), -holds(interferer), ...clear]);
      }
    });
  }

  /** A variable that is true only if this member serves its edge. */
  #serves(members: number[], { place, prefix, stronger, jammed }: Server): number {
    const vertex = members[place];
    const serves = this.clauses.newVariable();
    this.clauses.add([-serves, this.isOn(vertex)]);
    for (const v of members.slice(0, stronger)) this.clauses.add([-serves, -this.isOn(v)]);
    for (const v of members.slice(stronger, prefix)) {
      if (v !== vertex) this.clauses.add([-serves, -this.#spoils(v, vertex)]);
    }
    for (const color of jammed) this.clauses.add([-serves, -this.has(vertex, color)]);
    return serves;
  }

  /** A variable that is true if the interferer's color clashes with the server's. */
  #spoils(interferer: number, server: number): number {
    const isMutual = !this.#options.rule.uniqueMax;
    return this.#define(
      isMutual && interferer < server ? `${server} ${interferer}` : `${interferer} ${server}`,
      (spoils) =>
        this.#colors.map((color) => [-this.has(server, color), -this.#disturbs(interferer, color), spoils]),
    );
  }

  /** A variable that is true if v has a color that clashes with this one. */
  #disturbs(v: number, color: number): number {
    if (this.#equalColorsClash) return this.has(v, color);
    const { uniqueMax, clashes = [] } = this.#options.rule;
    const clash = (own: number): boolean =>
      own === color ||
      (uniqueMax ? own > color : clashes.some((pair) => pair.includes(own) && pair.includes(color)));
    return this.#define(`${v} disturbs ${color}`, (disturbs) =>
      this.#colors.filter(clash).map((own) => [-this.has(v, own), disturbs]),
    );
  }

  /** A variable is made when it is first asked for. */
  #define(name: string, definition: (variable: number) => number[][]): number {
    let variable = this.#defined.get(name);
    if (variable !== undefined) return variable;
    variable = this.clauses.newVariable();
    this.#defined.set(name, variable);
    for (const clause of definition(variable)) this.clauses.add(clause);
    return variable;
  }

  get #equalColorsClash(): boolean {
    const { uniqueMax, clashes = [] } = this.#options.rule;
    return !uniqueMax && clashes.length === 0;
  }

  #hasAny(v: number): number[] {
    return this.#colors.map((color) => this.has(v, color));
  }
}
