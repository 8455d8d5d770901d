/** Stations with their ranges and clients. A window costs O(stations + clients). */
import type { PlaneProblem } from "@cf/core";
import { extent, max, range } from "d3-array";
import { colorCounts, colorLegend, type Drawer, type Scene } from "../scene.js";
import { clipped, rectangle, tag } from "../svg.js";
import { counted, grouped } from "../text.js";
import type { DrawnPlan } from "../types.js";
import type { Span } from "../viewport.js";
import { clientLegend, drawClients, drawFlags, indexOfRow, placeOf } from "./clients.js";
import { boundsOf, drawScale, openMap } from "./projection.js";
import { drawRanges, drawStations, placeSites } from "./stations.js";

/** A map with more stations than this opens on the highlighted edges. */
const FEW_STATIONS = 60;

export function mapDrawer(problem: PlaneProblem, plan: DrawnPlan): Drawer {
  const { stations, clients } = problem;
  const bounds = boundsOf(problem);
  const counts = colorCounts(plan.coloring);
  const given = new Map(plan.coloring);
  const colors = stations.row.map((id) => given.get(id) ?? 0);
  // Rare colors come first, so that thinning keeps them.
  const order = range(colors.length).sort((a, b) => colors[b] - colors[a]);
  const servers = new Map(plan.assignments?.map((assignment) => [assignment.edge, assignment]));
  return (scene) => {
    const view = openMap(scene, problem, focusOf(problem, scene) ?? bounds);
    const { frame } = view;
    const placed = placeSites(stations, order, view);
    const served = clients ? placeSites(clients, clients.x.keys(), view) : { shown: [], hidden: 0 };
    const { markup, marks } = drawStations(stations, placed.shown, colors, view, scene);
    const layers = [
      drawRanges(placed.shown, colors, scene),
      drawRanges(served.shown, [], scene),
      drawClients(problem, served.shown, servers, view, scene),
      markup,
    ];
    const sites = tag("g", { opacity: scene.highlighted.size > 0 ? 0.55 : undefined }, layers.join(""));
    const flags = drawFlags(problem, view, scene) + drawScale(view, problem, scene);
    const hidden = placed.hidden + served.hidden;
    return {
      markup: clipped(frame, sites + flags) + rectangle(frame, { fill: "none", stroke: scene.theme.rule }),
      bottom: frame.top + frame.height + 4,
      frame,
      marks,
      description: `A map of ${counted(colors.length, "station")} with ${counted(counts.length, "color")}`,
      legend: [
        ...colorLegend(counts, scene.theme, colors.includes(0), ["station", "stations"]),
        ...clientLegend(problem, scene),
      ],
      notes:
        hidden > 0
          ? [`${grouped(hidden)} sites lie too close to others to draw; a narrower window shows them.`]
          : [],
    };
  };
}

function focusOf(problem: PlaneProblem, { highlighted }: Scene): { x: Span; y: Span } | undefined {
  const { stations } = problem;
  if (highlighted.size === 0 || stations.x.length <= FEW_STATIONS) return undefined;
  const edges = [...highlighted];
  const places = edges.map((edge) => placeOf(problem, edge)).filter((place) => place !== undefined);
  if (places.length === 0) return undefined;
  const heard = edges
    .flatMap((edge) => (typeof edge === "object" ? edge.stations : []))
    .map((id) => indexOfRow(stations, id) ?? 0);
  const reach = (heard.length > 0 ? max(heard, (i) => stations.range?.[i]) : max(stations.range ?? [])) ?? 0;
  const [x, y] = [0, 1].map((axis) =>
    Float64Array.from(
      extent(places, (place) => place[axis]),
      Number,
    ),
  );
  const corners = { x, y, row: Int32Array.of(1, 2), range: Float64Array.of(1.5 * reach, 1.5 * reach) };
  return boundsOf({ kind: "plane", surface: problem.surface, stations: corners });
}
