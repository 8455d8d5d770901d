import type { Problem, VertexId } from "@cf/core";
import { changesBetween, drawBeside, inChannelsOf } from "./beside.js";
import { type Beside, type Drawer, openScene } from "./canvas/scene.js";
import { closeSheet, type Drawing, openSheet } from "./canvas/sheet.js";
import type { DrawnPlan, Picture, RenderOptions } from "./canvas/types.js";
import { lineDrawer } from "./line/draw.js";
import { planeAtlas } from "./map/atlas.js";
import { mapDrawer } from "./map/draw.js";
import { networkDrawer } from "./network/draw.js";
import { surveyAtlas } from "./survey/atlas.js";
import { levelsDrawer } from "./survey/levels.js";

/** A problem and its plan as a standalone SVG document. It checks nothing: pass `conflicts` to mark them. */
export function renderPlan(problem: Problem, plan: DrawnPlan = {}, options: RenderOptions = {}): string {
  return planPainter(problem, plan)(options).svg;
}

/** Indexes a plan once, for a page that draws it again and again as the window moves. */
export function planPainter(problem: Problem, plan: DrawnPlan = {}): (options?: RenderOptions) => Picture {
  const draw = sideOf(problem, plan);
  let earlier: { plan: DrawnPlan; draw: typeof draw; changed: Set<VertexId> } | undefined;
  return (options = {}) => {
    const { before, transparent } = options;
    const sheet = openSheet(options);
    if (!before) return closeSheet(sheet, draw(options), transparent);
    if (earlier?.plan !== before.plan)
      earlier = {
        plan: before.plan,
        draw: sideOf(problem, inChannelsOf(plan, before.plan)),
        changed: changesBetween(before.plan, plan),
      };
    const { draw: drawEarlier, changed } = earlier;
    const drawing = drawBeside(sheet, before.headings ?? ["Before", "After"], (width) => {
      const side = { ...options, width, title: undefined };
      return [
        drawEarlier({ ...side, conflicts: before.conflicts }, { failing: options.conflicts ?? plan.failing }),
        draw(side, { changed, failing: before.conflicts ?? before.plan.failing }),
      ];
    });
    return closeSheet(sheet, drawing, transparent);
  };
}

/** What `options.floor` may be: the floors of a survey's map, or the groups of stations in the plane. */
export function floorsOf(problem: Problem): readonly string[] {
  if (problem.kind === "survey") return surveyAtlas(problem)?.floors ?? [];
  return problem.kind === "plane" ? (problem.groupNames ?? []) : [];
}

function sideOf(problem: Problem, plan: DrawnPlan): (options: RenderOptions, beside?: Beside) => Drawing {
  const draw = drawerFor(problem, plan);
  return (options, beside) => {
    const drawing = draw(openScene(plan, options, beside));
    return options.legend === false ? { ...drawing, legend: [] } : drawing;
  };
}

function drawerFor(problem: Problem, plan: DrawnPlan): Drawer {
  if (problem.kind === "intervals") return lineDrawer(problem, plan);
  if (problem.kind === "plane") return mapDrawer(planeAtlas(problem), plan);
  if (problem.kind !== "survey") return networkDrawer(problem, plan);
  const atlas = surveyAtlas(problem);
  return atlas ? mapDrawer(atlas, plan) : levelsDrawer(problem, plan);
}
