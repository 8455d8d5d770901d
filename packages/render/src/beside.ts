/** An earlier plan beside a later one, each with its own heading and legend. */
import { channelFinder, type VertexId } from "@cf/core";
import { type Drawing, drawFooter, MARGIN, panelsOf, type Sheet } from "./canvas/sheet.js";
import { label, rounded, tag } from "./canvas/svg.js";
import { shortened } from "./canvas/text.js";
import type { Box, DrawnPlan } from "./canvas/types.js";

/** A narrower sheet has one plan above the other. */
const NARROWEST = 600;
const HEADING = 22;

/** The earlier plan with the later one's colors, so that a channel has one fill on both sides. */
export function inChannelsOf(later: DrawnPlan, earlier: DrawnPlan): DrawnPlan {
  const shared = { unserved: later.unserved, core: later.core, ...earlier };
  const own = earlier.channels;
  if (!own || !later.channels) return shared;
  const find = channelFinder(later.channels);
  const channels = [...later.channels, ...own.filter((name) => !find(name))];
  const recolor = (color: number): number =>
    color > 0 && color <= own.length ? find(own[color - 1]) || channels.indexOf(own[color - 1]) + 1 : color;
  return {
    ...shared,
    channels,
    coloring: earlier.coloring?.map(([id, color]) => [id, recolor(color)]),
    assignments: earlier.assignments?.map((one) => ({ ...one, color: one.color && recolor(one.color) })),
  };
}

/** The vertices whose channel, or being off, differs. Nothing if only one plan names its channels, or has colors. */
export function changesBetween(earlier: DrawnPlan, later: DrawnPlan): Set<VertexId> {
  if (!earlier.coloring?.length || !later.coloring || !earlier.channels !== !later.channels) return new Set();
  const [old, now] = [inChannelsOf(later, earlier), later].map(({ coloring }) => new Map(coloring));
  return new Set([...old.keys(), ...now.keys()].filter((id) => (old.get(id) ?? 0) !== (now.get(id) ?? 0)));
}

export function drawBeside(
  sheet: Sheet,
  headings: readonly [string, string],
  drawSides: (width: number) => readonly [Drawing, Drawing],
): Drawing {
  const stacked = sheet.width < NARROWEST;
  // The two sides share the margin between them.
  const width = stacked ? sheet.width : Math.floor((sheet.width + MARGIN) / 2);
  const drawings = drawSides(width);
  const notes = drawings[0].notes.filter((note) => drawings[1].notes.includes(note));
  let bottom = 0;
  const sides = drawings.map((drawing, side) => {
    const own = drawing.notes.filter((note) => !notes.includes(note));
    const footer = drawFooter({ ...sheet, width }, { ...drawing, notes: own });
    const dx = side && !stacked ? sheet.width - width : 0;
    const dy = HEADING + (side && stacked ? bottom + 16 : sheet.top - 12);
    bottom = Math.max(bottom, dy + footer.bottom);
    const style = { fill: sheet.theme.ink, "font-size": 14, "font-weight": 700 };
    const heading = label(MARGIN, 3, shortened(headings[side], Math.floor(width / 8.5)), style);
    const moved = <T extends Box>(box: T): T => ({
      ...box,
      left: box.left + dx,
      top: box.top + dy,
      ...(side === 0 && { before: true }),
    });
    const transform = `translate(${dx} ${rounded(dy)})`;
    return {
      markup: tag("g", { transform }, heading + drawing.markup + footer.markup),
      marks: drawing.marks.map(moved),
      panels: panelsOf(drawing).map(moved),
    };
  });
  return {
    markup: sides.map(({ markup }) => markup).join(""),
    bottom: bottom + 4,
    description: drawings.map(({ description }, side) => `${headings[side]}: ${description}`).join(". "),
    legend: [],
    notes,
    marks: sides.flatMap(({ marks }) => marks),
    panels: sides.flatMap(({ panels }) => panels),
  };
}
