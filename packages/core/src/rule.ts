/** What it takes to serve an edge, and which colors a vertex may have. */
import type { VariantOptions } from "./coloring.js";
import { InputError, requireInteger } from "./errors.js";
import type { AnyHypergraph } from "./hypergraph.js";
import { edgeCount } from "./hypergraph.js";

/**
 * A whole number for each vertex and color. A vertex's row has `width` entries, from color 0 on, and the last
 * stands for all higher colors too. So a width of 2 tells only off from on.
 */
export interface ColorTable {
  readonly width: number;
  readonly values: Float64Array;
}

/** By default equal colors clash, one server is enough, and a vertex may have any color or be off. */
export interface RuleOptions extends VariantOptions {
  /** An edge needs this many servers, or all that may serve it if they are fewer. */
  readonly need?: number;
  /** An interferer's color clashes if it is equal or higher. */
  readonly uniqueMax?: boolean;
  /** There are only the colors 1..palette. Needed by whatever tells one positive color from another. */
  readonly palette?: number;
  /** Pairs of different colors that clash as equal ones do. */
  readonly clashes?: readonly (readonly [number, number])[];
  /** 0 where a vertex may not have a color. */
  readonly allowed?: ColorTable;
}

/** One thing to minimize, in whole numbers. */
export interface Costs {
  /** What each vertex costs with each color. */
  readonly colors?: ColorTable;
  /** What it costs to leave each edge unserved. If no goal has this, every edge must be served. */
  readonly failing?: Float64Array;
}

export function tableEntry({ width, values }: ColorTable, vertex: number, color: number): number {
  return values[vertex * width + Math.min(color, width - 1)];
}

export function colorTable(
  vertexCount: number,
  width: number,
  entry: (vertex: number, color: number) => number,
): ColorTable {
  const values = new Float64Array(vertexCount * width);
  for (let v = 0, at = 0; v < vertexCount; v++) for (let c = 0; c < width; c++) values[at++] = entry(v, c);
  return { width, values };
}

/** Whether this is the paper's problem, with or without `allOn`. */
export function isPlainRule(edges: { readonly kind: string }, rule: RuleOptions): boolean {
  const { need = 1, uniqueMax, clashes = [], allowed } = rule;
  return edges.kind !== "rivals" && need === 1 && !uniqueMax && clashes.length === 0 && !allowed;
}

/** Whether the colors of a plan cannot simply be renumbered as 1, 2, 3… in their order. */
export function namesColors(
  edges: { readonly kind: string },
  { clashes = [], allowed }: RuleOptions,
): boolean {
  return clashes.length > 0 || (allowed?.width ?? 0) > 2 || ("jammed" in edges && edges.jammed !== undefined);
}

/** Throws unless the rule and the goals fit each other and the hypergraph. */
export function requireRule(edges: AnyHypergraph, rule: RuleOptions, goals: readonly Costs[] = []): void {
  const { need = 1, uniqueMax, palette, clashes = [], allowed } = rule;
  requireInteger("the number of servers needed", need, 1);
  if (palette !== undefined) requireInteger("the palette", palette, 0);
  else if (namesColors(edges, rule))
    throw new InputError("usage", "this rule names colors, so it needs a palette");
  if (uniqueMax && (need > 1 || clashes.length > 0)) {
    throw new InputError("usage", "uniqueMax goes with neither need nor clashes");
  }
  const jams = edges.kind === "rivals" ? (edges.jams ?? []) : [];
  for (const color of [...clashes, ...jams].flat()) requireInteger("a color of the rule", color, 1, palette);
  const requireTable = (what: string, { width, values }: ColorTable): void => {
    requireInteger(`the width of ${what}`, width, 2);
    requireWholeNumbers(what, values, edges.vertexCount * width);
  };
  if (allowed) requireTable("the allowed colors", allowed);
  for (const { colors, failing } of goals) {
    if (colors) requireTable("the costs of colors", colors);
    if (failing) requireWholeNumbers("the costs of failing", failing, edgeCount(edges));
  }
}

function requireWholeNumbers(what: string, values: Float64Array, length: number): void {
  if (values.length !== length) {
    throw new InputError("invalid", `${what} have ${values.length} entries, expected ${length}`);
  }
  for (let at = 0; at < length; at++) {
    if (!Number.isSafeInteger(values[at]) || values[at] < 0)
      requireInteger(`entry ${at} of ${what}`, values[at], 0);
  }
}
