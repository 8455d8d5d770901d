/** What must be asked before a file can be planned. */
import { InputError, type Problem } from "@cf/core";
import { isReadingOption, type ReadingOption } from "../../words/reading-options.js";
import { messageOf } from "../../words/wording.js";
import type { Files } from "./files.js";

export type Question = { readonly problem?: Problem } & (
  | { readonly about: "range" | "rows" | "intervals" }
  | { readonly about: "band" | "network"; readonly choices: readonly string[] }
  | { readonly about: "fault"; readonly text: string; readonly fields: readonly ReadingOption[] }
);

export function questionOfError(error: unknown): Question {
  const text = messageOf(error);
  if (!(error instanceof InputError)) return { about: "fault", text, fields: [] };
  if (error.detail === "no-range") return { about: "range" };
  if (error.detail === "maybe-survey") return { about: "rows" };
  if (error.detail === "several-bands") {
    const choices = error.parts.flatMap((part) => (typeof part === "string" ? [] : (part.value ?? [])));
    return { about: "band", choices };
  }
  return { about: "fault", text, fields: error.options.filter(isReadingOption) };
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
