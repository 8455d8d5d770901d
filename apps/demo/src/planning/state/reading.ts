/**
 * From the user's files to a project. A change of files or options is a draft until it has been read and its
 * questions are answered, and no result is shown beside a draft.
 */
import type { Problem, ProblemOptions } from "@cf/core";
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { showError } from "../../state/notice.js";
import { READING_OPTIONS, type ReadingOption } from "../../words/reading-options.js";
import { solver } from "../../worker/solver.js";
import { stationsOf } from "../brief/names.js";
import { DEFAULT_RULES, suggestedRules } from "../brief/rules.js";
import type { Files } from "./files.js";
import { change, open, project } from "./project.js";
import { type Question, questionOfError, questionOfProblem } from "./questions.js";

const TODAY = /^((current|today'?s?|old|wi-?fi)[ _-]?)?(channel|chan|ch|kanal|canal)$/i;

/** Without a question, it is being read. */
export interface Draft {
  readonly files: Files;
  readonly question?: Question;
}

export const draft: Signal<Draft | undefined> = signal();
export const files: ReadonlySignal<Files | undefined> = computed(
  () => draft.value?.files ?? project.value.files,
);

project.subscribe(() => {
  draft.value = undefined;
});

/** One file, or two that belong together. */
export async function openFiles(chosen: readonly File[]): Promise<void> {
  if (chosen.length > 2)
    return showError("Choose one file, or two: a survey and its stations, or stations and their clients.");
  const shown = files.value;
  const [small, large] = chosen.toSorted((a, b) => a.size - b.size);
  // A corrected copy keeps the answers that were given for it.
  if (!large)
    return read(shown?.main.name === small.name ? { ...shown, main: small } : { main: small, options: {} });
  const mine = { files: { main: large, options: {} } };
  draft.value = mine;
  const [isLarge, isSmall] = await Promise.all([isSurvey(large), isSurvey(small)]);
  if (draft.value !== mine) return;
  const roles = isLarge
    ? { main: large, stations: small }
    : isSmall
      ? { main: small, stations: large }
      : { main: small, clients: large };
  return read({ ...roles, options: {} });
}

export function setOptions(options: ProblemOptions, more?: Partial<Files>): void {
  if (files.value) void read({ ...files.value, ...more, options });
}

/** The columns that were chosen in the file that goes do not name those of the one that comes. */
export function setSideFile(role: "stations" | "clients", file?: File): void {
  if (!files.value) return;
  const kind = role === "stations" ? "station column" : "client column";
  const kept = Object.entries(files.value.options).filter(
    ([name]) => READING_OPTIONS[name as ReadingOption]?.kind !== kind,
  );
  setOptions(Object.fromEntries(kept), {
    [role]: file,
    searched: role === "clients" && files.value.searched,
  });
}

function isSurvey(main: File): Promise<boolean> {
  return solver.read(main, { options: {} }).then(
    ({ kind }) => kind === "survey",
    (error) => questionOfError(error).about === "band",
  );
}

async function read(wanted: Files): Promise<void> {
  const mine = { files: wanted };
  draft.value = mine;
  const { main, stations, clients, options } = wanted;
  const side = stations ?? clients;
  const previews = await Promise.all([
    solver.preview(main, options),
    side && solver.preview(side, { encoding: options.encoding }),
  ]);
  const next = { ...wanted, previews };
  const ask = (question: Question): void => {
    if (draft.value === mine) draft.value = { files: next, question };
  };
  try {
    const problem = await solver.read(main, next);
    const question = questionOfProblem(problem, next);
    if (question || draft.value !== mine) return question && ask(question);
    const keep = next.searched ? undefined : todaysColumn(problem);
    if (keep && !options.keep) return read({ ...next, options: { ...options, keep } });
    settle(problem, next);
  } catch (error) {
    const question = questionOfError(error);
    if (question.about !== "range") return ask(question);
    // Any range shows how many stations there are, and what their unit is.
    const probe = solver.read(main, {
      ...next,
      options: { ...options, range: "1", interferenceRange: undefined },
    });
    ask(await probe.then((problem) => ({ ...question, problem }), questionOfError));
  }
}

function todaysColumn(problem: Problem): string | undefined {
  if (problem.kind === "intervals") return undefined;
  const table = problem.kind === "plane" ? problem.stations.table : problem.stationRows?.table;
  return table?.header.find(
    (heading, at) => TODAY.test(heading.trim()) && table.rows.some((row) => row[at]?.trim()),
  );
}

function settle(problem: Problem, read: Files): void {
  const before = project.value;
  const files = { ...read, searched: true };
  if (before.files?.main.name !== read.main.name) {
    const rules = { ...DEFAULT_RULES, ...suggestedRules(problem) };
    open({ title: read.main.name, problem, files, rules, pins: [], checking: false });
    return;
  }
  // A station's id may be its row, which another file gives to another station.
  const [old, now] = [before.problem, problem].map(
    (one) => new Map(stationsOf(one).map(({ id, name }) => [id, name])),
  );
  const pins = before.pins.filter(([id]) => now.get(id) === old.get(id));
  const wasSuggested = before.rules.channels === suggestedRules(before.problem).channels;
  const isNews = JSON.stringify(suggestedRules(problem)) !== JSON.stringify(suggestedRules(before.problem));
  const rules =
    wasSuggested && isNews ? { ...before.rules, separation: 1, ...suggestedRules(problem) } : before.rules;
  change({ problem, files, rules, pins, checking: before.checking && problem.terms?.today !== undefined });
  const lost = before.pins.filter((one) => !pins.includes(one)).map(([id]) => old.get(id));
  if (lost.length > 0)
    showError(`This reading lacks stations that you pinned, so their pins are gone: ${lost.join(", ")}.`);
}
