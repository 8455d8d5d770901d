/** Keeps stored results valid where a file is read in another way today than in the release that made them. */
import { type Problem, type ProblemOptions, type Warning, warning } from "@cf/core";

type Edition = ProblemOptions["edition"];

/** Whether the reading of edition 1 or 2 is asked for. */
export function readsAsBefore({ edition }: ProblemOptions): boolean {
  return edition === "1" || edition === "2";
}

export function earlierNote(change: string): Warning {
  return warning("earlier-reading", `Read as an earlier release did: ${change}`, { lead: "" });
}

/**
 * Each of the `changes` is a sentence on what earlier releases made of this very file, and what is done today. Read
 * today, a problem with any records edition 3. Read as before, it has them as notes.
 */
export function withChanges<P extends Problem>(
  problem: P,
  options: ProblemOptions,
  changes: readonly (string | false | undefined)[],
): P {
  const remarks = changes.flatMap((change) => (change ? earlierNote(change) : []));
  if (remarks.length === 0) return problem;
  return readsAsBefore(options)
    ? { ...problem, remarks: [...(problem.remarks ?? []), ...remarks] }
    : { ...problem, options: { ...problem.options, edition: "3" } };
}

/** The options that were given and those that a reader found, with the later of their editions. */
export function recordedOptions(given: ProblemOptions, found: ProblemOptions = {}): ProblemOptions {
  const edition: Edition = (given.edition ?? "") > (found.edition ?? "") ? given.edition : found.edition;
  return { ...given, ...found, ...(edition && { edition }) };
}
