/** Names beside discs, wherever they cover no disc and no other name. Time O(names × (names + discs)). */
import { least, mean } from "d3-array";
import { boxAround, label, segment, tag } from "./svg.js";
import { clippedName, textWidth } from "./text.js";
import type { Theme } from "./theme.js";
import type { Box } from "./types.js";

const SIZE = 10.5;
/** A name any nearer to another disc could be taken for its name. */
const CLEARANCE = 4;
const MOST_NAMES = 250;
/** Names that would cover more of the picture than this share are left out. */
const MOST_COVERED = 0.35;
/** The lengths of the line that leads to an urgent name. */
const LEADERS = [0, 14, 28, 42, 60, 80];
/** Where a name may lie, best first: below its disc, to the right, above, to the left, and at the corners. */
// biome-ignore format: pairs
const SIDES = [[0, 1], [1, 0], [0, -1], [-1, 0], [1, 1], [1, -1], [-1, 1], [-1, -1]];

export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly name?: string;
  /** Its name is written even where there is no room. */
  readonly urgent?: boolean;
}

/** `room` is the pixels that there are for each disc. */
export function drawNames(discs: readonly Disc[], frame: Box, theme: Theme, room: number): string {
  const taken = discs.map(({ x, y, radius }) => boxAround(x, y, radius + CLEARANCE));
  const all = discs
    .map((disc, own) => ({ ...disc, own }))
    .filter(({ name }) => name)
    .map((disc) => {
      const text = clippedName(disc.name ?? "");
      return { ...disc, text, width: textWidth(text, SIZE) * (disc.urgent ? 1.08 : 1) };
    });
  const fit =
    all.length <= MOST_NAMES && SIZE * (mean(all, ({ width }) => width) ?? 0) <= MOST_COVERED * room;
  const wanted = [...all.filter(({ urgent }) => urgent), ...all.filter(({ urgent }) => fit && !urgent)];
  let [leaders, markup] = ["", ""];
  for (const { x, y, radius, text, width, urgent, own } of wanted.slice(0, MOST_NAMES)) {
    const others = taken.filter((_, at) => at !== own);
    const places = (urgent ? LEADERS : [0])
      .flatMap((leader) =>
        SIDES.map(([across, down]) => {
          const reach = (radius + 1.5 + leader) * (across && down ? 0.75 : 1);
          const [endX, endY] = [x + across * reach, y + down * reach];
          const [left, top] = [endX + ((across - 1) * width) / 2, endY + ((down - 1) * SIZE) / 2];
          return { left, top, width, height: SIZE, leader, endX, endY };
        }),
      )
      .filter((box) => holds(frame, box));
    const place =
      places.find((box) => !others.some((other) => overlap(box, other))) ??
      (urgent ? least(places, (box) => others.filter((other) => overlap(box, other)).length) : undefined);
    if (!place) continue;
    const { left, top, leader, endX, endY } = place;
    taken.push({ left: left - 2, top: top - 1, width: width + 4, height: SIZE + 2 });
    const start = radius / Math.hypot(endX - x, endY - y);
    if (leader > 0)
      leaders += segment(x + (endX - x) * start, y + (endY - y) * start, endX, endY, { stroke: theme.quiet });
    const lean = Math.sign(endX - x);
    const anchor = ["end", "middle", "start"][lean + 1];
    markup += label(left + (width * (1 - lean)) / 2, top + 0.85 * SIZE, text, {
      "text-anchor": anchor,
      "font-weight": urgent ? 700 : undefined,
    });
  }
  const style = { fill: theme.ink, "font-size": SIZE };
  const halo = {
    stroke: theme.paper,
    "stroke-width": 3,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
  };
  return markup && leaders + tag("g", { ...style, ...halo }, markup);
}

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

function holds(outer: Box, { left, top, width, height }: Box): boolean {
  return (
    left >= outer.left &&
    top >= outer.top &&
    left + width <= outer.left + outer.width &&
    top + height <= outer.top + outer.height
  );
}
