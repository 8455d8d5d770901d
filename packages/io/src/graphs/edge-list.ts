/** A graph with the two names of a link on each line. Time O(bytes). */
import {
  type GraphProblem,
  give,
  InputError,
  LIMITS,
  type Name,
  type ProblemOptions,
  phrase,
  type Remark,
  requireWithinLimit,
} from "@cf/core";
import { count, quote } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { cutWarning, lacksLineEnd } from "../bytes/cut-row.js";
import { Numbering, nameFromText } from "../bytes/numbering.js";
import type { TextFile } from "../bytes/text-file.js";
import { LINK_HEADER, linkColumns } from "../input/marks.js";
import { forEachList } from "../tables/name-lists.js";

/** A line with one name is a vertex without a link. A header may say where the names stand; else a weight may follow them. */
export async function readEdgeList(file: TextFile, options: ProblemOptions): Promise<GraphProblem> {
  const vertices = new Numbering<Name>();
  const [from, to] = [integers(), integers()];
  const others = new Set<string>();
  let ends: readonly number[] | undefined;
  let [lone, isRevised] = [0, false];
  /** The cells of the header, or without one the fewest of any line so far. */
  let width: number | undefined;
  let isShort = false;
  await file.requireLinesWithin(LIMITS.incidences);
  const remarks: Remark[] = await forEachList(file, options, (all, line, cells) => {
    const place = { file: file.name, line };
    if (all.length === 0) return;
    isShort = cells.length < (width ?? 0);
    // The attributes that NetworkX writes after a link differ in their length.
    if (!ends) width = Math.min(width ?? Infinity, cells[2]?.[0] === "{" ? 3 : cells.length);
    if (!ends && vertices.names.length === 0) {
      // Release 0.1 took the first two columns, even if one was a row number.
      const firstTwo = LINK_HEADER.test(all.join(" ")) ? [0, 1] : undefined;
      ends = options.edition === "1" ? firstTwo : (linkColumns(cells) ?? firstTwo);
      isRevised = String(ends) !== String(firstTwo);
      if (ends) width = cells.findLastIndex((cell) => cell !== "") + 1;
      if (ends) return void others.add(`Line ${line} is a header.`);
    }
    const names = ends ? ends.map((column) => cells[column] ?? "").filter(Boolean) : all;
    if (all.length > 2) {
      if (!ends && !names[2].startsWith("{") && (names.length > 3 || Number.isNaN(Number(names[2])))) {
        const cause = phrase`found ${count(names.length, "name")} in ${quote(names.join(" "))}, expected two and perhaps a weight; for an edge on each line ${give("format", "sets")}`;
        throw new InputError("invalid", cause, place);
      }
      others.add("All but the two names on a line is ignored.");
    }
    if (names.length === 0) throw new InputError("invalid", "found a row without the ends of a link", place);
    const vertex = vertices.add(nameFromText(names[0]));
    if (names.length > 1) {
      from.push(vertex);
      to.push(vertices.add(nameFromText(names[1])));
    } else lone++;
    requireWithinLimit("incidences", from.length, place);
    requireWithinLimit("vertices", vertices.names.length, place);
  });
  const vertexNames = vertices.names;
  remarks.push(...others);
  if (lone > 0) remarks.push(`A name without a link stands on ${count(lone, "line")}.`);
  if (isShort && lacksLineEnd(file)) remarks.push(cutWarning(file));
  return {
    kind: "graph",
    vertexCount: vertexNames.length,
    from: from.finish(),
    to: to.finish(),
    vertexNames,
    ...(isRevised && { options: { edition: "2" } }),
    remarks,
  };
}
