/** The surveys that the suites share. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { SurveyProblem } from "@cf/core";
import { type BuildingOptions, building } from "@cf/instances";
import { readProblem, type Source, writeProblem } from "@cf/io";
import type { Context } from "../harness/suite.js";

export interface Site {
  readonly name: string;
  readonly walks: readonly [first: string, second: string];
  /** Its column `channel` has the channels in use. */
  readonly stations: string;
}

export const CHANNELS: readonly string[] = ["1", "6", "11"];
export const MARGIN = 19;

export const SITES = `HCXY is one floor of the public SODIndoorLoc data set, with 56 access points, 379 spots and a second walk of 860
readings. The synthetic building is \`generate building -n 40 -m 400\`.`;

export const open = (file: string): Source => ({ name: file, bytes: readFileSync(file) });

export function writeWalk(scratch: string, options: BuildingOptions): string {
  const file = join(scratch, `walk-${options.stations}-${options.walk ?? 1}.csv`);
  writeFileSync(file, writeProblem(building(options), "survey"));
  return file;
}

export function sites({ scratch, samples, quick }: Context): Site[] {
  const size = quick ? { stations: 9, spots: 40 } : { stations: 40, spots: 400 };
  const stations = join(scratch, "stations.csv");
  writeFileSync(stations, writeProblem(building(size), "stations"));
  const walks = [writeWalk(scratch, size), writeWalk(scratch, { ...size, walk: 2 })] as const;
  const synthetic = { name: "Synthetic building", walks, stations };
  if (!samples || quick) return [synthetic];
  const [first, second, table] = ["Training_HCXY_AP_Avg", "Testing_HCXY_AP", "HCXY_access_points"].map(
    (name) => join(samples, "surveys", `${name}.csv`),
  );
  return [{ name: "HCXY", walks: [first, second], stations: table }, synthetic];
}

/** With a table of stations, their channels come as `terms.today`. */
export async function readSurvey(file: string, stations?: string): Promise<SurveyProblem> {
  const problem = await readProblem(
    open(file),
    stations ? { stations: open(stations), keep: "channel" } : {},
  );
  if (problem.kind !== "survey") throw new Error(`${file} is not a survey`);
  return problem;
}
