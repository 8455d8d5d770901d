/** A problem as the searches see it: listed edges, the rule, each vertex's colors, and the goals. */

import {
  type AnyHypergraph,
  asSets,
  type Coloring,
  type ColorTable,
  type Costs,
  colorTable,
  InputError,
  incidentEdges,
  namesColors,
  type RivalHypergraph,
  type RuleOptions,
  type SetHypergraph,
  tableEntry,
} from "@cf/core";
import type { Host } from "../engine/host.js";

export type Edges = SetHypergraph | RivalHypergraph;

export interface Rule {
  readonly need: number;
  readonly uniqueMax: boolean;
  /** For each color, the others that clash with it. Empty if only equal colors do. */
  readonly clashes: readonly (readonly number[])[];
  /** The colors that each vertex may have. */
  readonly allowed: ColorTable;
  /** All vertices share the first row of `allowed`. */
  readonly isUniform: boolean;
  /** The relaxation in which there is one color, and it clashes with nothing: a hitting set. */
  readonly colorless?: boolean;
}

/** Plain data, so that a worker can be given it. */
export interface Instance {
  readonly hypergraph: Edges;
  /** For each vertex its edges. */
  readonly incident: { readonly offsets: Int32Array; readonly edges: Int32Array };
  readonly rule: Rule;
  /** Most important first. */
  readonly goals: readonly Costs[];
}

/** An instance, and how to work on it. */
export interface Setting extends Instance {
  readonly seed: number;
  readonly host: Host;
  /** No tabu search and no LNS. */
  readonly satOnly?: boolean;
}

/** The same with at most k colors. */
export interface Question extends Setting {
  readonly k: number;
}

export function settleRule(vertexCount: number, options: RuleOptions): Rule {
  const { need = 1, uniqueMax = false, clashes: pairs = [], allowed: own, allOn, palette = 0 } = options;
  const clashes = Array.from({ length: pairs.length > 0 ? palette + 1 : 0 }, (): number[] => []);
  for (const [a, b] of pairs) {
    clashes[a].push(b);
    clashes[b].push(a);
  }
  const allowed = colorTable(own ? vertexCount : 1, own?.width ?? 2, (v, color) =>
    Number(!(allOn && color === 0) && (!own || tableEntry(own, v, color) !== 0)),
  );
  const rule = { need, uniqueMax, clashes, allowed, isUniform: !own };
  for (let v = 0; own && v < vertexCount; v++) {
    if (blankColor(rule, v) <= (options.palette ?? 1)) continue;
    throw new InputError("invalid", `vertex ${v} may have no color, and may not be off`);
  }
  return rule;
}

export function instanceOf(edges: AnyHypergraph, rule: Rule, goals: readonly Costs[] = []): Instance {
  const hypergraph = edges.kind === "rivals" ? edges : asSets(edges);
  return { hypergraph, incident: incidentEdges(hypergraph), rule, goals };
}

export function mayHave(rule: Rule, v: number, color: number): boolean {
  return tableEntry(rule.allowed, rule.isUniform ? 0 : v, color) !== 0;
}

/** Whether all vertices have the same allowed colors, and 0 is not among them. */
export function barsOff(rule: Rule): boolean {
  return rule.isUniform && !mayHave(rule, 0, 0);
}

/** Off, or for a vertex that must be on its lowest color, which then plays that part. */
export function blankColor(rule: Rule, v: number): number {
  for (let color = 0; color < rule.allowed.width; color++) if (mayHave(rule, v, color)) return color;
  return Infinity;
}

/** A copy within k colors and the allowed ones. Other vertices get their blank color. */
export function clipped({ rule, k }: Pick<Question, "rule" | "k">, coloring: Coloring): Coloring {
  return coloring.map((color, v) => (color <= k && mayHave(rule, v, color) ? color : blankColor(rule, v)));
}

export function equalColorsClash({ uniqueMax, clashes, colorless }: Rule): boolean {
  return !uniqueMax && clashes.length === 0 && !colorless;
}

/** Whether an edge is served just if some color occurs in it once. */
export function asksForUniqueColor({ hypergraph, rule }: Instance): boolean {
  return hypergraph.kind === "sets" && rule.need === 1 && equalColorsClash(rule);
}

/** How the colors of a plan may be renamed with no change to what it serves or costs. */
export function symmetryOf({ hypergraph, rule, goals }: Instance): "any" | "in order" | "none" {
  const isNamed = rule.clashes.length > 0 || namesColors(hypergraph, { allowed: rule.allowed });
  if (isNamed || goals.some(({ colors }) => (colors?.width ?? 2) > 2)) return "none";
  return rule.uniqueMax ? "in order" : "any";
}

/** Whether edges may fail. */
export function isSoft({ goals }: Pick<Instance, "goals">): boolean {
  return goals.some(({ failing }) => failing);
}

/** The rule in the checker's terms. */
export function ruleOptions({ rule, k }: { readonly rule: Rule; readonly k?: number }): RuleOptions {
  const { need, uniqueMax, allowed } = rule;
  const clashes = rule.clashes.flatMap((others, color) => others.map((other) => [color, other] as const));
  return {
    need,
    uniqueMax,
    clashes,
    palette: k,
    ...(rule.isUniform ? { allOn: barsOff(rule) } : { allowed }),
  };
}
