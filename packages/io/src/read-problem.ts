/** From files to a problem: open, tell the format, check the options against it, read. */
import { InputError, type Problem, type ProblemOptions } from "@cf/core";
import { fileNotes, type OpenFile, open, openBeside } from "./bytes/open.js";
import type { TextFile } from "./bytes/text-file.js";
import { readBed } from "./formats/bed.js";
import { detectFormat, isJson, jsonFormat } from "./formats/detect.js";
import { readDimacs } from "./formats/dimacs.js";
import { readGeoJson } from "./formats/geojson.js";
import { readHmetis, readPace } from "./formats/hgr.js";
import { readHif } from "./formats/hif.js";
import { readIntervalJson } from "./formats/interval-json.js";
import { readIntervalTable } from "./formats/interval-table.js";
import { readEdgeList, readSets } from "./formats/name-lists.js";
import { withPoints } from "./formats/points.js";
import { hasPlaces, readSiteTable } from "./formats/site-table.js";
import type { SiteFile, SiteRequest } from "./formats/sites.js";
import { planeProblem } from "./formats/stations.js";
import { asksFor, type Format, problemOptions, requireApplicable, type Subject } from "./options.js";
import type { ReadOptions, Source } from "./source.js";
import { namedDelimiter } from "./tables/delimited.js";
import { openSheet } from "./tables/open-sheet.js";
import type { Role } from "./tables/roles.js";
import type { Sheet, SheetOptions } from "./tables/sheet.js";

interface TextFormat {
  readonly input: string;
  readonly subjects: readonly Subject[];
  readonly read: (file: TextFile, options: ProblemOptions) => Problem | Promise<Problem>;
}

const TEXT_FORMATS: Readonly<Record<Exclude<Format, "table" | "geojson">, TextFormat>> = {
  json: { input: "interval JSON", subjects: ["intervals"], read: readIntervalJson },
  bed: { input: "a BED file", subjects: ["intervals"], read: (file) => readBed(file) },
  hif: { input: "a HIF hypergraph", subjects: [], read: readHif },
  pace: { input: "a PACE hypergraph", subjects: [], read: readPace },
  hmetis: { input: "an hMETIS hypergraph", subjects: [], read: readHmetis },
  sets: { input: "a hypergraph", subjects: ["delimited"], read: readSets },
  dimacs: { input: "a graph", subjects: ["graph"], read: readDimacs },
  edges: { input: "a graph", subjects: ["graph", "delimited"], read: readEdgeList },
};

const COORDINATES: readonly Role[] = ["lat", "lon", "x", "y", "position"];

/** The files of one problem, and the options as given. */
interface Reading {
  readonly file: OpenFile;
  /** The points or the clients. */
  readonly side?: OpenFile;
  readonly options: ProblemOptions;
  /** The options with the side files. */
  readonly given: ReadOptions;
}

/** Reads any input that `FORMATS` lists, gzipped or not. Bad input throws an `InputError`. */
export async function readProblem(source: Source, readOptions: ReadOptions = {}): Promise<Problem> {
  const options = problemOptions(readOptions);
  const { points, clients } = readOptions;
  const given = { ...options, ...(points && { points }), ...(clients && { clients }) };
  const file = await open(source, options.encoding);
  const sideSource = points ?? clients;
  const side = sideSource && (await openBeside(sideSource, options.encoding));
  const problem = await readFormat({ file, side, options, given });
  const notes = [...(problem.notes ?? []), ...fileNotes(file), ...fileNotes(side)];
  if (problem.kind === "graph")
    notes.unshift(`The edges are the graph's ${options.neighborhood ?? "closed"} neighborhoods.`);

  return { ...problem, options, notes };
}

async function readFormat(reading: Reading): Promise<Problem> {
  const { file, side, options, given } = reading;
  const format = chooseFormat(file, given);
  if (format === "table") return readTable(reading);
  if (file.kind === "archive") {
    throw new InputError("usage", `found a workbook or zip archive, which --format ${format} does not read`, {
      file: file.name,
    });
  }
  if (format === "geojson") {
    requireOptions(reading, "GeoJSON", ["stations"]);
    return readStations(reading, (request) => readGeoJson(file, options, request));
  }
  const { input, subjects, read } = TEXT_FORMATS[format];
  requireOptions(reading, input, subjects);
  const problem = await read(file, options);
  return side && problem.kind === "intervals"
    ? withPoints(problem, undefined, side, sideOptions(reading, side, []))
    : problem;
}

/** `json` also stands for the other kinds of JSON, and `pace` for PACE's graphs. */
function chooseFormat(file: OpenFile, options: ReadOptions): Format {
  const format = options.format as Format | undefined;
  if (format === undefined || file.kind === "archive") return format ?? detectFormat(file, options);
  if (format === "json") return jsonFormat(file);
  return format === "pace" && file.head().some((line) => /^p\s+(?!hs)\w/.test(line)) ? "dimacs" : format;
}

async function readTable(reading: Reading): Promise<Problem> {
  const { file, side, options, given } = reading;
  const wantsIntervals = asksFor(given, "intervals", "intervalTable", "stepped", "grouped");
  const wantsStations = !wantsIntervals && asksFor(given, "stations", "stationTable", "positions");
  const own = { ...options, shared: given.clients && COORDINATES };
  const sheet = await openSheet(file, own, (has, cells) => {
    const isStations =
      hasPlaces(has, cells) && (wantsStations || !(wantsIntervals || has("start") || has("end")));
    return isStations || (!wantsStations && has("start", "end"));
  });
  const table: Subject[] = ["cells", file.kind === "archive" ? "workbook" : "delimited"];
  if (wantsStations || (!wantsIntervals && holdsStations(sheet))) {
    requireOptions(reading, "a table of stations", [...table, "stations", "stationTable", "positions"]);
    return readStations(reading, (request) => readSiteTable(sheet, request));
  }
  if (!side) table.push("stepped");
  requireOptions(reading, `a table of intervals${side ? " with --points" : ""}`, [
    ...table,
    "intervals",
    "intervalTable",
    "grouped",
  ]);
  const { unit, ...problem } = readIntervalTable(sheet, side !== undefined);
  return side ? withPoints(problem, unit, side, sideOptions(reading, side, ["group"])) : problem;
}

function holdsStations(sheet: Sheet): boolean {
  if (!sheet.has("start", "end")) return sheet.recognized;
  if (sheet.has("range") && (sheet.has("lat", "lon") || sheet.has("x", "y"))) {
    const fix = "give --start-column for intervals, or --range-column for stations";
    sheet.fail(sheet.line, `found a start and an end, and also places with a range; ${fix}`, "ambiguous");
  }
  return false;
}

async function readStations(reading: Reading, read: (request: SiteRequest) => SiteFile): Promise<Problem> {
  const { side, options } = reading;
  const wantsRange = options.range === undefined && !options.anyDisk;
  const stations = read({ role: "Stations", wantsRange, hasClients: side !== undefined });
  if (!side) return planeProblem(stations, undefined, options);
  const settled = options.rangeColumn !== undefined && stations.sites.range !== undefined;
  const request = { role: "Clients", wantsRange: wantsRange && !settled, surface: stations.surface } as const;
  const beside = sideOptions(
    reading,
    side,
    COORDINATES.filter((role) => !stations.lacking.includes(role)),
  );
  const clients =
    side.kind === "text" && isJson(side)
      ? readGeoJson(side, beside, request)
      : readSiteTable(await openSheet(side, beside, hasPlaces), request);
  return planeProblem(stations, clients, options);
}

/** A side file takes the sheet if the main file has none, and the delimiter if it has that character. */
function sideOptions({ file, options }: Reading, side: OpenFile, shared: readonly Role[]): SheetOptions {
  const delimiter = namedDelimiter(options.delimiter);
  const holdsIt =
    delimiter !== undefined && side.kind === "text" && side.head().some((line) => line.includes(delimiter));
  return {
    ...options,
    beside: true,
    shared,
    sheet: file.kind === "text" ? options.sheet : undefined,
    delimiter: holdsIt ? delimiter : undefined,
  };
}

/** Options apply to what the main file is, and to what the side file is. */
function requireOptions({ file, side, given }: Reading, input: string, own: readonly Subject[]): void {
  const subjects = [...own];
  if (file.kind === "text" || side?.kind === "text") subjects.push("text");
  if (side) subjects.push("cells", side.kind === "archive" ? "workbook" : "delimited");
  if (given.points) subjects.push("positions", "grouped");
  if (given.clients && own.includes("stations")) subjects.push("stationTable");
  // A side file that does not apply is the fault to name, before any option that goes with it.
  const { points, clients } = given;
  requireApplicable({ points, clients, ...given }, subjects, file.name, input);
}
