/** The dumps of UCSC's tables, which have no header and count as BED does. With a header, they are tables. */
import { give, type IntervalProblem, phrase } from "@cf/core";
import { quote } from "../base/wording.js";
import type { TextFile } from "../bytes/text-file.js";
import { ucscColumns } from "../input/marks.js";
import { endsAt, readGenomeRows } from "./genome-rows.js";

export async function readUcsc(file: TextFile): Promise<IntervalProblem> {
  const first = file.head().find((line) => line[0] !== "#");
  const columns = first === undefined ? { chromosome: 0, start: 1 } : ucscColumns(first);
  if (!columns) {
    const fix = phrase`for a table with a header ${give("format", "table")}`;
    return file.fail(
      0,
      phrase`found ${quote(first ?? "")}, expected a row of a UCSC table of genes, or one that starts with its bin; ${fix}`,
    );
  }
  const { chromosome, start } = columns;
  return readGenomeRows(file, {
    least: start + 2,
    wanted: start + 2,
    expected: `${start + 2} columns or more, between tabs`,
    note: `Intervals run from column ${start + 1} to column ${start + 2}, half-open and from 0; bases in the result count from 1.`,
    // A gene has its name before its chromosome, and BED after its end.
    name: (line) =>
      start - chromosome === 2 ? line.fields[chromosome - 1] : /^\t(\p{L}[^\t]*)/u.exec(line.rest())?.[1],
    span(line) {
      const [from, to] = endsAt(line, start);
      return [line.fields[chromosome], from + 1, to];
    },
  });
}
