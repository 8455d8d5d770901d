/** What is wrong with a coloring, a sentence each. */
import { type EdgeId, flag, nounsOf, type Problem, phrase, type VertexId, wordPhrase } from "@cf/core";
import type { Inspection } from "../models/model.js";
import { labelsOf, type Names } from "../problem/names.js";
import { COLOR, count, listIds } from "../problem/wording.js";
import type { Counts } from "./claims.js";
import type { OpenPlan } from "./open-plan.js";

/** `highest` is the last color that there is. */
export function coloringFaults(
  problem: Problem,
  { planning, coloring }: OpenPlan,
  found: Inspection,
  { mayFail, highest = planning.channels?.names.length }: { mayFail?: boolean; highest?: number },
): string[] {
  const { unknown, repeated, off } = found;
  const { vertex, edge } = nounsOf(problem);
  const labels = labelsOf(problem);
  const conflicts = mayFail ? [] : found.conflicts;
  const beyond = new Set(coloring.filter(([, color]) => color > (highest ?? Infinity)).map(([id]) => id));
  const barred = found.barred.filter((id) => !beyond.has(id));
  const failed = planning.isFirstFormat ? "no unique color for" : "the plan fails";
  // The first format gives ids where later ones give names.
  const later: Partial<Names> = planning.isFirstFormat ? {} : labels;
  const fault = <Id extends EdgeId | VertexId>(
    ids: readonly Id[],
    finding: string,
    nameOf?: (id: Id) => Id,
  ) => (ids.length > 0 ? [`${finding}: ${listIds(nameOf ? ids.map(nameOf) : ids)}`] : []);
  return [
    fault(unknown, `the plan names ${count(unknown.length, vertex)} that the problem does not have`),
    fault(repeated, `the plan repeats ${count(repeated.length, vertex)}`),
    fault(conflicts, `${failed} ${count(conflicts.length, edge)}`, later.edge),
    fault(off, `the plan leaves ${count(off.length, vertex)} off, but all must be on`, later.vertex),
    fault(barred, `the plan breaks the pins of ${count(barred.length, vertex)}`, labels.vertex),
    fault([...beyond], `the plan has ${count(beyond.size, vertex)} outside the channels`, labels.vertex),
  ].flat();
}

/** Against what the one who checks asks for. */
export function limitFaults(
  problem: Problem,
  counts: Counts | undefined,
  { unserved }: Inspection,
  { k = Infinity, strict }: { k?: number; strict?: boolean },
): string[] {
  const colors = counts?.colors ?? 0;
  const nobody = phrase`${count(unserved.length, nounsOf(problem).edge)}, and ${flag("strict")} leaves out none`;
  return [
    colors > k && phrase`the plan has ${count(colors, COLOR)}, but ${flag("k")} allows ${k}`,
    strict &&
      unserved.length > 0 &&
      phrase`nothing can serve ${nobody}: ${listIds(unserved, labelsOf(problem).edge)}`,
  ].flatMap((fault) => (fault ? wordPhrase(fault) : []));
}
