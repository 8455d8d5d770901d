/**
 * METIS graphs: `VERTICES EDGES [CODE [WEIGHTS]]`, then the neighbors of each vertex on its line, from 1. A blank
 * line is a vertex without any. Time O(bytes).
 */
import type { GraphProblem } from "@cf/core";
import { count } from "../base/wording.js";
import { integers } from "../bytes/column.js";
import { isCommentStart, LineScanner } from "../bytes/line-scanner.js";
import type { TextFile } from "../bytes/text-file.js";
import { Symmetry } from "./directions.js";

const PERCENT = 0x25;

export async function readMetis(file: TextFile): Promise<GraphProblem> {
  const { bytes } = file;
  const scanner = new LineScanner(file);
  while (isCommentStart(scanner.nextLine())) scanner.skipLine();
  const [vertexCount, linkCount] = [
    scanner.size("vertices", "vertices"),
    scanner.size("edges", "incidences"),
  ];
  const { leading, hasLinkWeights } = readCode(scanner);
  const [from, to] = [integers(), integers()];
  const symmetry = new Symmetry();
  let [vertex, arcs] = [0, 0];
  await file.pace.repeat(() => {
    scanner.at = file.nextLineStart(file.lineEnd(scanner.at));
    if (vertex === vertexCount || scanner.at > bytes.length) return false;
    if (bytes[scanner.at] === PERCENT) return true;
    for (let weight = 0; weight < leading; weight++) scanner.number("a weight");
    while (scanner.hasMore()) {
      const neighbor = scanner.integer("a vertex", 1, vertexCount) - 1;
      if (hasLinkWeights) scanner.number("a weight");
      if (++arcs > 2 * linkCount)
        file.fail(scanner.at - 1, `found more than the ${count(linkCount, "edge")} that the header promises`);
      symmetry.add(vertex, neighbor);
      if (neighbor < vertex) continue;
      from.push(vertex);
      to.push(neighbor);
    }
    vertex++;
    return true;
  });
  while (isCommentStart(scanner.nextLine())) scanner.skipLine();
  if (scanner.nextLine() >= 0)
    scanner.expected(`the end of the file after the ${vertexCount} vertices that its header promises`);
  // Editors drop blank lines at the end, which is harmless if no link is missing.
  if (arcs < 2 * linkCount)
    scanner.cutShort(count(arcs, "neighbor"), `${count(linkCount, "edge")}, each listed from both ends`);
  if (!symmetry.holds)
    file.fail(0, "found a link that is listed from one end only, expected METIS to list it from both");
  const remarks = leading > 0 || hasLinkWeights ? ["Weights are ignored."] : [];
  return { kind: "graph", vertexCount, from: from.finish(), to: to.finish(), remarks };
}

/** The code's digits say whether there are vertex sizes, vertex weights and link weights. */
function readCode(scanner: LineScanner): { leading: number; hasLinkWeights: boolean } {
  const { at } = scanner;
  const code = scanner.word().padStart(3, "0");
  if (!/^[01]{3}$/.test(code)) {
    scanner.at = at;
    scanner.expected("a weight code such as 0, 1, 10 or 11");
  }
  const weights = scanner.hasMore() ? scanner.integer("the number of weights", 0, 1000) : 1;
  scanner.endLine();
  return {
    leading: Number(code[0]) + Number(code[1]) * Math.max(1, weights),
    hasLinkWeights: code[2] === "1",
  };
}
