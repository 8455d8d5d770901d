/** The files and options of one problem, as every reader gets them. */

import type { ProblemOptions, Words } from "@cf/core";
import type { Format, Subject } from "../base/options.js";
import { requireApplicable } from "../base/options.js";
import type { ReadOptions, Source } from "../base/source.js";
import type { OpenFile } from "../bytes/open.js";

export interface Reading {
  readonly file: OpenFile;
  /** The points, the clients or the table of stations. */
  readonly side?: OpenFile;
  /** The format that its extension stands for. */
  readonly sideNamed?: Format;
  readonly options: ProblemOptions;
  /** The options with the side files. */
  readonly given: ReadOptions;
  readonly plan?: Source;
}

/** Options apply to what the main file is, and to what the side file is. `input` says the former in words. */
export function requireOptions({ file, side, given }: Reading, input: Words, own: readonly Subject[]): void {
  const subjects = [...own];
  if (file.kind === "text" || side?.kind === "text") subjects.push("text");
  if (side) subjects.push("cells", side.kind === "archive" ? "workbook" : "delimited");
  if (given.points) subjects.push("positions", "grouped", "dated", "terms");
  if (own.includes("stations")) subjects.push("named", "terms");
  if (given.clients && own.includes("stations")) subjects.push("coordinates", "weights");
  if (given.stations) subjects.push("named", "terms");
  if (given.stations && own.includes("graph")) subjects.push("weights");
  if (given.stations && own.includes("survey")) subjects.push("listedSurvey");
  // A side file that does not apply is the fault to name, before any option that goes with it.
  const { points, clients, stations } = given;
  requireApplicable({ points, clients, stations, ...given }, subjects, file.name, input);
}
