/** Files in and out. The readers and writers load on first use. */

import type { Assignment, IntervalProblem, Problem, ProblemOptions, Result, SourceTable } from "@cf/core";
import type { AssignmentNames, PlanFormat, Source } from "@cf/io";
import { withFields } from "../words/reading-options.js";

const PREVIEW_ROWS = 3;

export interface Upload {
  readonly main?: File;
  readonly clients?: File;
  readonly points?: File;
  readonly stations?: File;
  readonly options: ProblemOptions;
  /** The page wrote the main file, from an example or a link. */
  readonly written?: boolean;
}

export type Preview = Pick<SourceTable, "header" | "rows">;

async function open(file: File): Promise<Source> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

function blob(bytes: Uint8Array): Blob {
  return new Blob([bytes as BlobPart]);
}

export async function readFiles(
  main: File,
  { clients, points, stations, options }: Upload,
): Promise<Problem> {
  const { readProblem } = await import("@cf/io");
  const problem = await readProblem(await open(main), {
    ...options,
    clients: clients && (await open(clients)),
    points: points && (await open(points)),
    stations: stations && (await open(stations)),
  });
  return { ...problem, notes: problem.remarks?.map(withFields) };
}

/** Nothing for a file that is no table. Reading it says what is wrong with it. */
export async function previewFile(file: File, options: ProblemOptions): Promise<Preview | undefined> {
  const { previewTable } = await import("@cf/io");
  const table = await previewTable(await open(file), options).catch(() => undefined);
  return table && { header: table.header, rows: table.rows.slice(0, PREVIEW_ROWS) };
}

export async function writeIntervals(problem: IntervalProblem): Promise<Blob> {
  return blob((await import("@cf/io")).writeProblem(problem, "json"));
}

export async function writeFile(problem: Problem, result: Result, format: PlanFormat): Promise<Blob> {
  return blob(await (await import("@cf/io")).writePlan(problem, result, format));
}

export async function writeChanges(problem: Problem, result: Result): Promise<Blob> {
  return blob(await (await import("@cf/io")).writeChanges(problem, result, "csv"));
}

export async function writeAssignments(rows: readonly Assignment[], names: AssignmentNames): Promise<Blob> {
  return blob(await (await import("@cf/io")).writeAssignments(rows, "csv", names));
}
