/** Intervals stacked over their points, a strip for each line. A window costs O(m + p). */
import { InputError, type IntervalProblem } from "@cf/core";
import { extent } from "d3-array";
import { barLegend } from "../canvas/bar.js";
import { colorCounts, colorLegend, type Drawer, type Scene } from "../canvas/scene.js";
import { MARGIN } from "../canvas/sheet.js";
import { label, rectangle } from "../canvas/svg.js";
import { counted, grouped, shortened } from "../canvas/text.js";
import type { DrawnPlan } from "../canvas/types.js";
import { checkedSpan, type Span } from "../canvas/viewport.js";
import { AXIS_HEIGHT, drawAxis, readPosition, unitOf } from "./axis.js";
import { drawBars } from "./bars.js";
import { drawDepth, drawLanes } from "./density.js";
import { type Line, sortIntoLines } from "./lines.js";
import { drawPoints } from "./points.js";
import type { Band, Strip } from "./strip.js";

const MOST_LINES = 8;
/** A line with more intervals than this opens on the highlighted ones. */
const FEW_INTERVALS = 150;

export function lineDrawer(problem: IntervalProblem, plan: DrawnPlan): Drawer {
  const lines = sortIntoLines(problem, plan);
  const counts = colorCounts(plan.coloring);
  const pointCount = problem.points?.row.length ?? problem.pointCount;
  const off = pointCount && counts.reduce((left, [, count]) => left - count, pointCount);
  return (scene) => {
    const strips = chooseLines(problem, lines, scene).map((line) => openStrip(problem, line, scene));
    const bands: Band[] = [];
    for (const strip of strips)
      bands.push(drawStrip(strip, bands.at(-1)?.bottom ?? scene.top, strips.length > 1));
    const { bottom } = bands[bands.length - 1];
    const marks = bands.flatMap((band) => band.marks);
    const shown = strips.reduce((sum, strip) => sum + strip.edges.length, 0);
    const unit = unitOf(problem.axis);
    const box = { left: MARGIN, top: scene.top, width: scene.width - 2 * MARGIN, height: bottom - scene.top };
    const notes = [
      shown < problem.start.length &&
        `Showing ${grouped(shown)} of ${counted(problem.start.length, "interval")}.`,
      strips.length < lines.length && `${grouped(strips.length)} of ${counted(lines.length, "line")}.`,
      bands.some((band) => band.aggregated) &&
        "Crowded parts are summed in columns; a narrower window shows each one.",
    ];
    const anyOff = marks.some((mark) => mark.kind === "vertex" && mark.color === 0);
    const anyBar = marks.some((mark) => mark.kind === "edge");
    return {
      markup: bands.map((band) => band.markup).join(""),
      bottom,
      marks,
      frame: strips.length === 1 ? { ...box, x: [strips[0].from * unit, strips[0].to * unit] } : undefined,
      description: `${counted(problem.start.length, "interval")} with ${counted(counts.length, "color")}`,
      legend: [
        ...colorLegend(counts, scene, off ?? anyOff, ["point", "points"]),
        ...barLegend(scene, anyBar ? "interval" : undefined),
      ],
      notes: notes.filter((note) => note !== false),
    };
  };
}

function chooseLines(problem: IntervalProblem, lines: readonly Line[], scene: Scene): readonly Line[] {
  const wanted = scene.options.window?.group;
  if (wanted !== undefined) {
    const line = lines.find(({ name }) => name === wanted);
    if (line) return [line];
    throw new InputError("usage", `the window names the line "${wanted}", which this problem does not have`);
  }
  const [first] = scene.highlighted;
  const focus =
    typeof first === "number" &&
    problem.start.length > FEW_INTERVALS &&
    lines[problem.group?.[first - 1] ?? 0];
  if (focus) return [focus];
  const busiest = lines.toSorted((a, b) => b.edges.length - a.edges.length).slice(0, MOST_LINES);
  return busiest.sort((a, b) => a.group - b.group);
}

function openStrip(problem: IntervalProblem, line: Line, scene: Scene): Strip {
  const [from, wantedTo] = spanOf(problem, line, scene);
  // Near 2^53 a narrow window can round to nothing.
  const to = wantedTo > from ? wantedTo : from + Math.max(1, Math.abs(from) * 2 ** -51);
  const pixelsPerPosition = (scene.width - 2 * MARGIN) / (to - from);
  const inside = line.edges.filter(
    (e) => problem.start[e] <= to && Math.max(problem.start[e], problem.end[e]) >= from,
  );
  const crowded = scene.highlighted.size > 0 && inside.length > FEW_INTERVALS / 2 && !scene.options.muted;
  const flagged = crowded
    ? inside.filter((e) => scene.highlighted.has(e + 1) || scene.conflicts.has(e + 1))
    : [];
  const edges = flagged.length > 0 ? flagged : inside;
  const toX = (position: number): number => MARGIN + (position - from) * pixelsPerPosition;
  return { scene, problem, line, from, to, pixelsPerPosition, toX, edges };
}

function spanOf(problem: IntervalProblem, line: Line, { options, highlighted }: Scene): Span {
  if (options.window?.x) return checkedSpan(options.window.x, (end) => readPosition(end, problem.axis));
  const focus = line.edges.length > FEW_INTERVALS ? line.edges.filter((e) => highlighted.has(e + 1)) : [];
  const [from = line.from, to = line.to] = extent(focus.flatMap((e) => [problem.start[e], problem.end[e]]));
  const pad = Math.max(problem.points ? 0 : 0.5, (to - from) * (focus.length > 0 ? 0.08 : 0.005));
  return [from - pad, to + pad];
}

function drawStrip(strip: Strip, start: number, compact: boolean): Band {
  const { scene, line, toX } = strip;
  const { theme, options } = scene;
  const top = line.name === undefined ? start : start + 24;
  const upper = drawBars(strip, top, compact ? 160 : 420) ?? drawDepth(strip, top, compact ? 64 : 170);
  const points = drawPoints(strip, upper.bottom, upper.aggregated ? upper.bottom : top);
  const lower = points ?? drawLanes(strip, upper.bottom + 4);
  const bottom = lower.bottom + AXIS_HEIGHT;
  let markup =
    line.name === undefined
      ? ""
      : label(MARGIN, start + 16, shortened(line.name, 60), { fill: theme.ink, "font-weight": 700 });
  if (options.cursor !== undefined) {
    const width = Math.max(4, Math.min(34, strip.pixelsPerPosition));
    const left = toX(readPosition(options.cursor, strip.problem.axis)) - width / 2;
    markup += rectangle(
      { left, top: top - 4, width, height: bottom - top + 2 },
      { rx: 6, fill: theme.ink, opacity: 0.1 },
    );
  }
  markup += (points?.guides ?? "") + upper.markup + lower.markup + drawAxis(strip, lower.bottom);
  return {
    markup,
    bottom,
    marks: [...upper.marks, ...lower.marks],
    aggregated: upper.aggregated || lower.aggregated,
  };
}
