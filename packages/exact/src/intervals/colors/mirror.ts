/** The search runs from left to right, and how long it takes depends on the direction. So a line's mirror image is searched too. */

import type { Coloring } from "@cf/core";
import type { Host } from "../../engine/host.js";
import type { Job } from "../../engine/jobs.js";
import { type Reduced, sortDistinct } from "../line/reduce.js";
import { colorLine } from "./color-line.js";

export const COLOR_MIRROR_IMAGE: Job<{ host: Host; line: Reduced; k: number }, Coloring | undefined> = {
  name: "mirror image",
  *run({ line, k }) {
    const { size, start, end, origin } = line;
    const [from, to] = [end, start].map((cuts) => cuts.map((cut) => size - cut));
    const verdict = yield* colorLine(
      { ...line, ...sortDistinct({ size, start: from, end: to }, origin.slice()) },
      k,
    );
    // A refutation would cite the mirrored cuts, and the line itself yields one as soon.
    return verdict instanceof Int32Array ? verdict.reverse() : undefined;
  },
};
