/** A problem may come from a program as well as from a reader, so its numbers are checked here. */
import { InputError, type PlaneProblem, requireWithinLimit, type Sites } from "@cf/core";

/** Squares of squares must stay finite. */
const LARGEST = 1e60;

export function validatePlane({ surface, stations, clients, options }: PlaneProblem): void {
  const refuse = (cause: string): never => {
    throw new InputError("usage", cause);
  };
  if (!["line", "flat", "sphere"].includes(surface))
    refuse(`the surface is "${surface}", expected line, flat or sphere`);
  if (options?.anyDisk) {
    if (clients) refuse("--any-disk serves every disk, so it takes no clients");
  } else if (!stations.range && !clients?.range)
    refuse("nothing has a range; give --range, a range column or --any-disk");
  else if (stations.range && clients?.range)
    refuse("both the stations and the clients have ranges, expected them on one side");
  requireWithinLimit("vertices", stations.x.length);
  validateSites("station", stations, surface);
  if (clients) validateSites("client", clients, surface);
}

function validateSites(noun: string, { x, y, range, row }: Sites, surface: PlaneProblem["surface"]): void {
  if ([y, row, range ?? x].some((column) => column.length !== x.length)) {
    throw new InputError("invalid", `the ${noun}s' x, y, row and range differ in length`);
  }
  const within = (name: string, values: Float64Array, least: number, most: number): void => {
    const at = values.findIndex((value) => !(value >= least && value <= most));
    if (at < 0) return;
    const expected = least === most ? least : `a number from ${least} to ${most}`;
    throw new InputError(
      "invalid",
      `the ${name} of the ${noun} in row ${row[at]} is ${values[at]}, expected ${expected}`,
    );
  };
  if (surface === "sphere") {
    within("longitude", x, -360, 360);
    within("latitude", y, -90, 90);
  } else {
    within("x", x, -LARGEST, LARGEST);
    within("y", y, surface === "line" ? 0 : -LARGEST, surface === "line" ? 0 : LARGEST);
  }
  if (range) within("range", range, 0, LARGEST);
  const at = row.findIndex((id, i) => id <= (i > 0 ? row[i - 1] : 0));
  if (at >= 0)
    throw new InputError("invalid", `the row of ${noun} ${at} is ${row[at]}, expected rising rows from 1`);
}
