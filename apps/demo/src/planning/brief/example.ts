import { building } from "@cf/instances";
import type { Underlay } from "@cf/render";
import { type Brief, DEFAULT_RULES } from "./rules.js";

/** The building of `examples/survey.csv`. */
const problem = building({ stations: 16, spots: 128 });

/** At levels where three channels can serve all of it. */
export function exampleBuilding(): Brief {
  const rules = { ...DEFAULT_RULES, channels: "1, 6, 11", serve: -70, margin: 10 };
  return { problem, rules, pins: [], checking: false };
}

export function exampleWalls(): Underlay {
  const { width, depth, walls } = problem;
  const lines = walls.map(({ x1, y1, x2, y2 }) => `M${x1} ${depth - y1}L${x2} ${depth - y2}`).join("");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${depth}"><path d="M0 0H${width}V${depth}H0Z${lines}" fill="none" stroke="#89939f" stroke-opacity=".6" stroke-width=".2"/></svg>`;
  return { href: `data:image/svg+xml,${encodeURIComponent(svg)}`, x: [0, width], y: [0, depth] };
}
