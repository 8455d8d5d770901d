/** One hypergraph solved by cfcolor, and by native CaDiCaL. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { neighborhoods, type Result, type SetHypergraph } from "@cf/core";
import { encodeCnf } from "@cf/exact";
import { readProblem } from "@cf/io";
import { runCfcolor, runProcess, succeeded } from "../measure.js";

export interface Standing {
  readonly ms: number;
  readonly lowerBound: number;
  /** `Infinity` without a coloring. */
  readonly colors: number;
}

export function solveFile(
  file: string,
  seconds: number,
): Standing & { proven: boolean; core: number; peakMb: number } {
  const { ms, peakMb, stdout } = succeeded(
    runCfcolor(["solve", file, "--json", "--time-limit", String(seconds)]),
  );
  const { colors, lowerBound, status, certificate, core }: Result = JSON.parse(stdout);
  return { ms, peakMb, colors, lowerBound, core: core.length, proven: status === "optimal" && !!certificate };
}

export function climb(hypergraph: SetHypergraph, scratch: string, seconds: number): Standing {
  const file = join(scratch, "plain.cnf");
  for (let k = 1, ms = 0; ; k++) {
    writeFileSync(file, Buffer.concat([...encodeCnf(hypergraph, k)]));
    const run = runProcess("cadical", ["-q", "-n", file], Math.max(0.001, seconds - ms / 1000));
    ms += run.ms;
    if (run.timedOut) return { ms, lowerBound: k, colors: Infinity };
    if (run.exitCode === 10) return { ms, lowerBound: k, colors: k };
    if (run.exitCode !== 20) throw new Error(`cadical exited with ${run.exitCode}`);
  }
}

export async function readSets(file: string): Promise<SetHypergraph> {
  const read = await readProblem({ name: file, bytes: readFileSync(file) });
  const problem = read.kind === "graph" ? neighborhoods(read) : read;
  if (problem.kind !== "hypergraph") throw new Error(`${file} is not a hypergraph or a graph`);
  return {
    kind: "sets",
    vertexCount: problem.vertexCount,
    offsets: problem.offsets,
    members: problem.members,
  };
}

export function range({ lowerBound, colors }: Standing): string {
  if (colors === Infinity) return `at least ${lowerBound}`;
  return lowerBound === colors ? String(colors) : `${lowerBound} to ${colors}`;
}
