/** Which sites of a crowd are drawn, and in what order. No color is favored, so each shows in its true share. */
import { seededRandom } from "@cf/core";
import { range, shuffler, sum } from "d3-array";
import { spacer } from "../canvas/viewport.js";
import type { Places } from "./atlas.js";
import type { MapView } from "./projection.js";

export interface Placed {
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly radii: readonly [number, number];
}

/** Each floor's sites, topmost first: one of each color, so that none vanishes, and then a fixed shuffle. */
export function fairOrder({ x, group }: Places, colors: ArrayLike<number> = []): number[][] {
  const floors: { seen: Set<number>; first: number[]; rest: number[] }[] = [];
  for (const index of shuffler(seededRandom(1))(range(x.length))) {
    const at = group?.[index] ?? 0;
    floors[at] ??= { seen: new Set(), first: [], rest: [] };
    const { seen, first, rest } = floors[at];
    (seen.has(colors[index]) ? rest : first).push(index);
    seen.add(colors[index]);
  }
  return floors.map(({ first, rest }) => first.concat(rest));
}

/** The sites that show in the view, thinned out to `most`, in the order to draw them. The `kept` all stay, on top. */
export function placeSites(
  sites: Places,
  order: readonly number[],
  view: MapView,
  most: number,
  kept: (index: number) => boolean = () => false,
): { shown: Placed[]; hidden: number } {
  const [staying, others]: Placed[][] = [[], []];
  for (const index of order) {
    const [x, y] = [view.toX(sites.x[index]), view.toY(sites.y[index])];
    const radii = view.radii(sites.range?.[index] ?? 0, sites.y[index]);
    if (view.shows(x, y, Math.max(8, ...radii)))
      (staying.length < most / 2 && kept(index) ? staying : others).push({ index, x, y, radii });
  }
  let shown = others;
  for (let gap = 1; staying.length + shown.length > most; gap *= 1.3) {
    const claim = spacer(gap);
    shown = shown.filter(({ x, y }) => claim(x, y));
  }
  return { shown: staying.concat(shown).reverse(), hidden: others.length - shown.length };
}

/** The pixels that there are for each site, counting only those parts of the panels that have sites. */
export function roomOf(panels: readonly (readonly { x: number; y: number }[])[]): number {
  const cell = 64;
  const cellOf = ({ x, y }: { x: number; y: number }): number =>
    Math.floor(x / cell) * 65_536 + Math.floor(y / cell);
  const cells = sum(panels, (sites) => new Set(sites.map(cellOf)).size);
  return cell * cell * (cells / sum(panels, (sites) => sites.length) || 1);
}
