/** One floor of a map, layer by layer: underlays, ranges, clients, marks and stations. */
import type { Assignment, EdgeId } from "@cf/core";
import { sum } from "d3-array";
import type { Scene } from "../canvas/scene.js";
import { clipped, rectangle, tag } from "../canvas/svg.js";
import { grouped } from "../canvas/text.js";
import type { DrawnPlan, Mark } from "../canvas/types.js";
import { checkedSpan } from "../canvas/viewport.js";
import type { Atlas } from "./atlas.js";
import { drawClients, drawFlags } from "./clients.js";
import { fairOrder, placeSites, roomOf } from "./crowd.js";
import type { MapView } from "./projection.js";
import { drawRanges, drawStations } from "./stations.js";

const MOST_SITES = 2500;

export interface FloorView {
  readonly floor: number;
  readonly view: MapView;
}

export interface DrawnPanel {
  readonly markup: string;
  readonly marks: readonly Mark[];
  /** How many sites were thinned out, stations drawn but covered, and crosses or diamonds drawn as one. */
  readonly hidden: number;
  readonly covered: number;
  readonly merged: number;
}

/** The panels are drawn together, so that their symbols have one size. */
export function panelDrawer(
  atlas: Atlas,
  plan: DrawnPlan,
): (views: readonly FloorView[], scene: Scene) => DrawnPanel[] {
  const { stations, clients, floors } = atlas;
  const given = new Map(plan.coloring);
  const colors = Int32Array.from(stations.x, (_, index) => given.get(stations.idOf(index)) ?? 0);
  const [stationOrder, clientOrder] = [fairOrder(stations, colors), clients ? fairOrder(clients) : []];
  const servers = new Map<EdgeId, Assignment>(plan.assignments?.map((one) => [one.edge, one]));
  return (views, scene) => {
    const kept = (index: number): boolean => scene.highlightedVertices.has(stations.idOf(index));
    const placed = views.map(({ floor, view }) =>
      placeSites(stations, stationOrder[floor] ?? [], view, MOST_SITES, kept),
    );
    const served = views.map(({ floor, view }) =>
      placeSites(clients ?? stations, clientOrder[floor] ?? [], view, MOST_SITES),
    );
    const [stationRoom, clientRoom] = [placed, served].map((all) =>
      roomOf(all.map(({ shown }, at) => shown.filter(({ x, y }) => views[at].view.shows(x, y, 0)))),
    );
    return views.map(({ floor, view }, at) => {
      const squares = drawClients(atlas, served[at].shown, servers, clientRoom, view, scene);
      const flags = drawFlags(atlas, floor, view, scene);
      const discs = drawStations(atlas, placed[at].shown, colors, stationRoom, flags.discs, view, scene);
      const ground =
        drawRanges(stations, placed[at].shown, colors, stationRoom, view, scene) +
        (clients ? drawRanges(clients, served[at].shown, [], clientRoom, view, scene) : "") +
        squares.markup;
      const layers = [
        drawUnderlays(floors[floor], view, scene),
        tag("g", { opacity: scene.highlighted.size > 0 ? 0.45 : undefined }, ground),
        flags.under + discs.markup + flags.over,
      ];
      return {
        markup:
          clipped(view.frame, layers.join("")) +
          rectangle(view.frame, { fill: "none", stroke: scene.theme.rule }),
        marks: [...discs.marks, ...squares.marks],
        hidden: placed[at].hidden + served[at].hidden,
        covered: discs.covered,
        merged: flags.hidden,
      };
    });
  };
}

export function crowdNotes(panels: readonly DrawnPanel[]): string[] {
  const [hidden, covered, merged] = (["hidden", "covered", "merged"] as const).map((key) =>
    sum(panels, (panel) => panel[key]),
  );
  const parts = [
    hidden > 0 &&
      `${grouped(hidden)} ${hidden === 1 ? "site lies" : "sites lie"} too close to others to draw`,
    covered > 0 && `${grouped(covered)} ${covered === 1 ? "station lies" : "stations lie"} under others`,
    merged > 0 && `${grouped(merged)} ${merged === 1 ? "mark coincides" : "marks coincide"} with others`,
  ].filter(Boolean);
  return parts.length > 0 ? [`At this scale ${new Intl.ListFormat("en").format(parts.map(String))}.`] : [];
}

function drawUnderlays(floor: string | undefined, { toX, toY }: MapView, { options }: Scene): string {
  const images = (options.underlays ?? [])
    .filter((underlay) => underlay.floor === undefined || underlay.floor === floor)
    .map(({ href, x, y }) => {
      const [[left, right], [low, high]] = [checkedSpan(x).map(toX), checkedSpan(y).map(toY)];
      const box = { x: left, y: high, width: right - left, height: low - high };
      return tag("image", { href, ...box, preserveAspectRatio: "none", opacity: 0.6 });
    });
  return images.join("");
}
