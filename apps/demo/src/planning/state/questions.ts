/** What must be asked before a file can be planned. */
import type { Problem } from "@cf/core";
import { optionsNamedIn, type ReadingOption } from "../../words/reading-options.js";
import { messageOf } from "../../words/wording.js";
import type { Files } from "./files.js";

export type Question = { readonly problem?: Problem } & (
  | { readonly about: "range" | "rows" | "intervals" }
  | { readonly about: "band" | "network"; readonly choices: readonly string[] }
  | { readonly about: "fault"; readonly text: string; readonly fields: readonly ReadingOption[] }
);

export function questionOfError(error: unknown): Question {
  const message = error instanceof Error ? error.message : String(error);
  const named = optionsNamedIn(message);
  if (message.includes("found stations but no range")) return { about: "range" };
  if (message.includes("found numbers that may be signal levels")) return { about: "rows" };
  if (message.includes("which need a plan each"))
    return { about: "band", choices: named.map(([, band = ""]) => band) };
  return { about: "fault", text: messageOf(error), fields: [...new Set(named.map(([option]) => option))] };
}

export function questionOfProblem(
  problem: Problem,
  { stations, options, allNetworks }: Files,
): Question | undefined {
  if (problem.kind === "intervals") return { about: "intervals", problem };
  const choices = (problem.kind === "survey" && problem.networks) || [];
  return choices.length > 1 && !stations && !options.ssid && !allNetworks
    ? { about: "network", choices, problem }
    : undefined;
}
