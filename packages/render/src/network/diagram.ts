/** A layout as discs and links. The link from an edge to its witness takes the witness's color. */
import type { EdgeId } from "@cf/core";
import { ringGlyph, squareGlyph, vertexGlyph } from "../canvas/glyphs.js";
import { type Disc, drawNames } from "../canvas/names.js";
import type { Scene } from "../canvas/scene.js";
import type { Drawing, LegendEntry } from "../canvas/sheet.js";
import { boxAround, clipped, named, rounded, tag } from "../canvas/svg.js";
import { counted, describeVertex } from "../canvas/text.js";
import { swatch } from "../canvas/theme.js";
import type { Mark } from "../canvas/types.js";
import { openViewport, type Viewport } from "../canvas/viewport.js";
import type { Layout } from "./layout.js";
import { type Sets, witnessOf } from "./sets.js";

/** A diagram of up to this many nodes needs less height. */
const FEW_NODES = 40;

export function drawDiagram(
  sets: Sets,
  layout: Layout,
  scene: Scene,
): Pick<Drawing, "markup" | "bottom" | "marks" | "frame"> {
  const { theme } = scene;
  const height =
    scene.options.height ?? (layout.nodes.length <= FEW_NODES ? Math.min(440, scene.width) : undefined);
  const view = openViewport({ ...scene, options: { ...scene.options, height } }, layout.bounds);
  const { frame } = view;
  const placed = layout.nodes
    .map(({ node, x, y }) => ({ node, x: view.toX(x), y: view.toY(y) }))
    .filter(({ x, y }) => view.shows(x, y, 0));
  const radius = Math.max(6, Math.min(13, Math.sqrt((frame.width * frame.height) / placed.length) / 6));
  const marks: Mark[] = [];
  const discs: Disc[] = [];
  const isRinged = (id: EdgeId): boolean =>
    sets.isGraph && (scene.highlighted.has(id) || scene.conflicts.has(id));
  let markup = drawLinks(sets, layout, view, scene);
  for (const { node, x, y } of placed) {
    const edge = edgeAt(sets, node);
    if (node < sets.vertexCount) {
      const [id, color] = [sets.vertexId(node), sets.colors[node]];
      const text = describeVertex(String(id), color, theme);
      markup += named(text, vertexGlyph(x, y, radius, color, theme));
      discs.push({
        x,
        y,
        radius: color > 0 || isRinged(sets.edgeId(edge)) ? radius + 2 : radius / 2 + 1,
        name: String(id),
        urgent: scene.highlightedVertices.has(id),
      });
      marks.push({ kind: "vertex", id, color, label: text, ...boxAround(x, y, radius) });
    } else markup += named(`Edge ${sets.edgeId(edge)}`, squareGlyph(x, y, radius * 0.4, theme.quiet));
    if (edge < 0) continue;
    if (scene.highlighted.has(sets.edgeId(edge))) markup += ringGlyph(x, y, radius + 2.5, theme.ink);
    if (scene.conflicts.has(sets.edgeId(edge))) markup += ringGlyph(x, y, radius + 2.5, theme.alarm, true);
  }
  markup += drawNames(discs, frame, theme, (frame.width * frame.height) / placed.length);
  return { markup: clipped(frame, markup), bottom: frame.top + frame.height, marks, frame };
}

/** The edge that a node stands for; negative if it is a vertex alone. */
function edgeAt({ isGraph, vertexCount }: Sets, node: number): number {
  return isGraph ? node : node - vertexCount;
}

function drawLinks(sets: Sets, { nodes, links }: Layout, { toX, toY }: Viewport, scene: Scene): string {
  const { theme } = scene;
  const witnesses = new Map(
    nodes.map(({ node }) => [
      node,
      edgeAt(sets, node) < 0 ? undefined : witnessOf(sets, edgeAt(sets, node), scene),
    ]),
  );
  const paths = new Map([[0, ""]]);
  for (const { source, target } of links) {
    const witness =
      witnesses.get(source.node) === target.node
        ? target
        : witnesses.get(target.node) === source.node
          ? source
          : undefined;
    const color = witness ? sets.colors[witness.node] : 0;
    const ends = [toX(source.x), toY(source.y), toX(target.x), toY(target.y)];
    paths.set(color, `${paths.get(color) ?? ""}M${ends.map(rounded).join(" ")}`);
  }
  const drawn = [...paths]
    .filter(([, d]) => d)
    .map(([color, d]) =>
      color === 0
        ? tag("path", { d, stroke: theme.off, opacity: links.length > 600 ? 0.22 : 0.45, fill: "none" })
        : tag("path", {
            d,
            stroke: swatch(color, theme.name).fill,
            "stroke-width": links.length > 100 ? 1.3 : 2.2,
            opacity: 0.8,
            fill: "none",
          }),
    );
  return drawn.join("");
}

export function diagramLegend(
  { isGraph }: Sets,
  { theme, highlighted, highlightLabel, conflicts }: Scene,
): LegendEntry[] {
  const entries: LegendEntry[] = [
    {
      glyph: (x, y) =>
        tag("path", {
          d: `M${rounded(x - 8)} ${y}h16`,
          stroke: swatch(1, theme.name).fill,
          "stroke-width": 2.2,
        }),
      text: "link to a witness",
    },
  ];
  if (!isGraph) entries.push({ glyph: (x, y) => squareGlyph(x, y, 3.5, theme.quiet), text: "edge" });
  if (highlighted.size > 0)
    entries.push({ glyph: (x, y) => ringGlyph(x, y, 7, theme.ink), text: highlightLabel });
  if (conflicts.size > 0)
    entries.push({
      glyph: (x, y) => ringGlyph(x, y, 7, theme.alarm, true),
      text: counted(conflicts.size, "conflict"),
    });
  return entries;
}
