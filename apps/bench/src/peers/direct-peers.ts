/** The solvers that get the direct model, and what a suite reports of those that are installed. */
import { type Attempt, cellsOf, compare } from "../harness/attempt.js";
import type { Report } from "../harness/suite.js";
import { fewestColorsByCpSat, goalByCpSat } from "./cp-sat.js";
import { fewestColorsByCadical, goalByCadical } from "./direct-cnf.js";
import { cadicalVersion, cpSatVersion, skipped } from "./installed.js";
import type { Question } from "./reception.js";
import type { Allowance } from "./sat.js";

export interface DirectPeer {
  readonly name: string;
  /** Nothing if it is not installed. */
  readonly version: string | undefined;
  fewestColors(question: Question, allowance: Allowance): Attempt;
  goal(question: Question, k: number, allowance: Allowance): Attempt;
}

export interface Heat {
  readonly label: string;
  readonly ours: Attempt;
  /** One for each installed peer, in their order. */
  readonly theirs: readonly Attempt[];
}

export function directPeers(): DirectPeer[] {
  return [
    { name: "CaDiCaL", version: cadicalVersion(), fewestColors: fewestColorsByCadical, goal: goalByCadical },
    { name: "CP-SAT", version: cpSatVersion(), fewestColors: fewestColorsByCpSat, goal: goalByCpSat },
  ];
}

export function isInstalled({ version }: DirectPeer): boolean {
  return version !== undefined;
}

/** A line for each of the `peers`, and a table in which `measure` heads the answers. */
export function reportHeats(
  title: string,
  measure: string,
  peers: readonly DirectPeer[],
  heats: readonly Heat[],
): Report {
  const installed = peers.filter(isInstalled);
  const figures = peers.map((peer) =>
    isInstalled(peer)
      ? compare(
          `${peer.name} ${peer.version}`,
          heats.map(({ ours, theirs }) => [ours, theirs[installed.indexOf(peer)]]),
        )
      : skipped(peer.name),
  );
  const headings = installed.flatMap(({ name }) => [`${name}'s ${measure.toLowerCase()}`, `${name}'s time`]);
  const rows = heats.map(({ label, ours, theirs }) => [label, ...[ours, ...theirs].flatMap(cellsOf)]);
  return { figures, tables: [{ title, columns: ["Question", measure, "Time", ...headings], rows }] };
}
