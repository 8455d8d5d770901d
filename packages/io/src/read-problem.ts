/** From files to a problem: open, tell the format, check the options against it, read. */

import {
  Budget,
  countRows,
  countVertices,
  flag,
  InputError,
  isWarning,
  type Problem,
  phrase,
  type Warning,
  warning,
  wordRemark,
} from "@cf/core";
import { recordedOptions } from "./base/editions.js";
import type { Format } from "./base/options.js";
import { problemOptions } from "./base/options.js";
import type { ReadOptions, Source } from "./base/source.js";
import type { OpenFile } from "./bytes/open.js";
import { fileNotes, open, openBeside } from "./bytes/open.js";
import { chooseFormat, siteReaderOf } from "./detect.js";
import { FORMAT_TABLE, formatOfExtension } from "./formats.js";
import { requireOptions } from "./input/reading.js";
import type { StationReading } from "./places/read-stations.js";

/**
 * Reads any input that `FORMATS` lists, packed or not. Bad input throws an `InputError`, and the time limit or an
 * abort a `StoppedError`.
 */
export async function readProblem(source: Source, readOptions: ReadOptions = {}): Promise<Problem> {
  const options = problemOptions(readOptions);
  const { points, clients, stations, plan, timeLimitMs, signal } = readOptions;
  const budget = new Budget({ timeLimitMs, signal });
  const given = {
    ...options,
    ...(points && { points }),
    ...(clients && { clients }),
    ...(stations && { stations }),
  };
  const file = await open(source, options.encoding, budget);
  const sideSource = points ?? clients ?? stations;
  const side = sideSource && (await openBeside(sideSource, options.encoding, budget));
  const format = await chooseFormat(file, given);
  const clientReader = clients && side && (await siteReaderOf(side));
  const sideNamed = side && formatOfExtension(side.name);
  const reading = { file, side, sideNamed, options, given, clientReader, plan };
  let problem = await readFormat(format, reading);
  if (side && (problem.kind === "graph" || problem.kind === "hypergraph"))
    problem = await (await import("./with-stations.js")).withStations(problem, reading, side);
  if (plan && !options.edition && problem.kind === "plane" && problem.options?.edition === "3") {
    const { fitsStations } = await import("./earlier-plans.js");
    if (!(await fitsStations(plan, problem))) {
      const earlier = await readProblem(source, { ...readOptions, edition: "2" });
      if (earlier.kind === "plane" && (await fitsStations(plan, earlier))) return earlier;
    }
  }
  const remarks = [
    phrase`Read as ${FORMAT_TABLE[format].title}${flag("format", format, "aside")}.`,
    ...(problem.kind === "graph"
      ? [`The edges are the graph's ${options.neighborhood ?? "closed"} neighborhoods.`]
      : []),
    ...(problem.remarks ?? []),
    ...fileNotes(file),
    ...fileNotes(side),
    ...emptyWarning(problem, file, side),
  ];
  return {
    ...problem,
    options: recordedOptions(options, problem.options),
    notes: remarks.map((remark) => wordRemark(remark)),
    remarks,
    warnings: remarks.filter(isWarning),
  };
}

async function readFormat(format: Format, reading: StationReading): Promise<Problem> {
  const { file, side, options } = reading;
  const row = FORMAT_TABLE[format];
  if ("whole" in row) return (await row.whole())(reading);
  if (file.kind === "archive")
    throw new InputError("usage", phrase`found a workbook, which ${flag("format", format)} does not read`, {
      file: file.name,
    });
  requireOptions(reading, row.title, "sites" in row ? ["stations", "grouped"] : row.subjects);
  if ("sites" in row) {
    const [read, { readStations }] = await Promise.all([row.sites(), import("./places/read-stations.js")]);
    return readStations(reading, (request) => read(file, options, request));
  }
  const problem = await (await row.text())(file, options);
  if (!side || problem.kind !== "intervals") return problem;
  return (await import("./intervals/points.js")).withPoints(problem, reading, side);
}

function emptyWarning(problem: Problem, file: OpenFile, side: OpenFile | undefined): Warning[] {
  const sizes =
    problem.kind === "plane"
      ? [countVertices(problem), countRows(problem)]
      : [countRows(problem), problem.kind === "intervals" ? problem.points?.row.length : undefined];
  const empty = [file, side][sizes.indexOf(0)];
  return empty
    ? [
        warning(
          "no-data",
          `${empty.name} holds no data, so no color is needed; the export may have failed.`,
          { file: empty.name },
        ),
      ]
    : [];
}
