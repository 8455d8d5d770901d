/** The top of a table, for a form in which the user picks columns. */
import type { ProblemOptions, SourceTable } from "@cf/core";
import type { Source } from "./base/source.js";

/**
 * The header and the first data rows, up to 100, of delimited text or a sheet. Nothing for JSON or XML.
 * It needs no column to be understood, so it works where `readProblem` asks for one.
 */
export async function previewTable(
  source: Source,
  { encoding, delimiter, sheet }: Pick<ProblemOptions, "encoding" | "delimiter" | "sheet"> = {},
): Promise<Pick<SourceTable, "header" | "rows"> | undefined> {
  const [{ open }, { isJson }, { openSurveySheet }] = await Promise.all([
    import("./bytes/open.js"),
    import("./input/json-outline.js"),
    import("./surveys/table-shape.js"),
  ]);
  const file = await open(source, encoding);
  if (file.kind === "text" && (isJson(file) || /^\s*</.test(file.head()[0] ?? ""))) return undefined;
  const { header, sample } = await openSurveySheet(file, { delimiter, sheet });
  return { header, rows: sample.map(({ cells }) => cells) };
}
