/** Graphs and hypergraphs: a table while it fits, else a diagram of the whole or of an excerpt. */
import type { GraphProblem, HypergraphProblem, Problem } from "@cf/core";
import { range } from "d3-array";
import { barLegend } from "../canvas/bar.js";
import { colorCounts, colorLegend, type Drawer, type Scene } from "../canvas/scene.js";
import { counted, grouped } from "../canvas/text.js";
import type { DrawnPlan } from "../canvas/types.js";
import { diagramLegend, drawDiagram } from "./diagram.js";
import { type Layout, layOut } from "./layout.js";
import { drawMatrix, fitsMatrix } from "./matrix.js";
import { type Sets, setsOf } from "./sets.js";

/** Each problem's last layout. It takes far longer than a drawing, and must hold still when the plan changes. */
const layouts = new WeakMap<Problem, Layout>();

export function networkDrawer(problem: GraphProblem | HypergraphProblem, plan: DrawnPlan): Drawer {
  const sets = setsOf(problem, plan);
  const counts = colorCounts(plan.coloring);
  const description = `A ${problem.kind} on ${grouped(sets.vertexCount)} vertices with ${counted(counts.length, "color")}`;
  return (scene) => {
    const colors = colorLegend(counts, scene, sets.colors.filter((color) => color === 0).length, [
      "vertex",
      "vertices",
    ]);
    if (fitsMatrix(sets, scene)) {
      return {
        ...drawMatrix(sets, scene),
        description,
        legend: [...colors, ...barLegend(scene, "edge")],
        notes: [],
      };
    }
    const layout = layoutFor(problem, sets, scene);
    const shown = layout.nodes.filter(({ node }) => node < sets.vertexCount).length;
    const notes = layout.whole
      ? []
      : [
          `An excerpt with ${grouped(shown)} of ${grouped(sets.vertexCount)} vertices; the legend counts them all.`,
        ];
    return {
      ...drawDiagram(sets, layout, scene),
      description,
      legend: [...colors, ...diagramLegend(sets, scene)],
      notes,
    };
  };
}

function layoutFor(problem: Problem, sets: Sets, { highlighted, conflicts }: Scene): Layout {
  const last = layouts.get(problem);
  if (last?.whole) return last;
  const flagged = highlighted.size > 0 ? highlighted : conflicts;
  const seeds =
    flagged.size > 0 ? range(sets.edgeCount).filter((edge) => flagged.has(sets.edgeId(edge))) : [];
  const layout = last && String(last.seeds) === String(seeds) ? last : layOut(sets, seeds);
  layouts.set(problem, layout);
  return layout;
}
