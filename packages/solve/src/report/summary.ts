/** Results in words. The lines are for people, and may be worded differently in a later release. */
import {
  countVertices,
  type Decision,
  flag,
  InputError,
  isTradeoff,
  nounsOf,
  type Problem,
  phrase,
  type Result,
  type ResultBase,
  type Tradeoff,
  type VertexId,
} from "@cf/core";
import { checkPlan } from "../check/check-plan.js";
import { channelWarnings } from "../problem/channel-warnings.js";
import { COLOR, count, figure, type Line, listIds, type Wording, wordLines } from "../problem/wording.js";
import { planInUse } from "./changes.js";
import { describeAllowedColors, describeCore } from "./describe-core.js";
import { goalLines } from "./describe-goals.js";
import { describeProblem, unservedLine } from "./describe-problem.js";
import { coreVertices } from "./reception.js";
import { surveyLines } from "./survey-figures.js";

type Answer = Result | Decision | Tradeoff;

/** What takes a look at the problem's edges. */
interface Findings {
  readonly failingToday?: number;
  /** The stations that the core hears. */
  readonly heard?: readonly VertexId[];
  readonly survey?: readonly Line[];
}

/** Past this many clients, finding the core's stations again would hold up the answer. */
const MOST_EXPLAINED = 100_000;

const STOPPED = {
  time: "The time limit ended the search. A longer one may close the gap.",
  abort: "Stopped on request, with the best found so far.",
  memory: "The search ended at its memory bound.",
};

/** What was read, what was found, and what of it is proven. Names from the input appear as they are. */
export function summarize(problem: Problem, result: Answer, word?: Wording): string[] {
  return wordLines(linesOf(problem, result, {}), word);
}

/** The summary with a planner's advice: what fails today, the stations behind a bound, and a survey's interference. */
export async function advise(problem: Problem, result: Answer, word?: Wording): Promise<string[]> {
  const first = isTradeoff(result) ? result.front[0] : result;
  const { need, uniqueMax, strongest, separation, channelWidth } = first.problem.options;
  const today = planInUse(problem, first.channels);
  const rule = { need, uniqueMax, strongest, separation, channelWidth };
  // Today's channels may be of another band than the rule can bond.
  const before = today && (await checkPlan(problem, today, rule).catch(unlessInputError));
  const isLarge = problem.kind === "plane" && (problem.clients?.x.length ?? 0) > MOST_EXPLAINED;
  const isNamed =
    problem.terms ||
    problem.kind === "survey" ||
    (problem.kind === "hypergraph" ? problem.vertexNames : problem.kind === "plane");
  const heard = isNamed && !isLarge && explainsBound(first) ? await coreVertices(problem, first) : undefined;
  const survey =
    problem.kind === "survey" && "coloring" in result ? await surveyLines(problem, result) : undefined;
  return wordLines(linesOf(problem, result, { failingToday: before?.conflicts.length, heard, survey }), word);
}

function unlessInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}

function linesOf(problem: Problem, result: Answer, findings: Findings): Line[] {
  const all = isTradeoff(result) ? result.front : [result];
  const [first] = all;
  const stopped = all.find((entry) => entry.stopped)?.stopped;
  const isLimit = stopped === "memory" && problem.kind === "plane" && problem.options?.anyDisk;
  return [
    `Read ${describeProblem(problem)}.`,
    ...(problem.notes ?? []),
    ...channelWarnings(problem, first.problem.options),
    unservedLine(problem, first.unserved),
    ...(isTradeoff(result)
      ? frontLines(problem, result.front, findings)
      : resultLines(problem, result, findings)),
    ...(findings.survey ?? []),
    first.hittingColors !== undefined &&
      `The paper's hitting-set algorithm uses ${count(first.hittingColors, COLOR)}.`,
    first.deepestOverlap !== undefined &&
      `The deepest overlap is ${first.deepestOverlap}: with every station on, an all-different plan needs at least that many colors.`,
    isLimit
      ? "The search ended at its limit on places: past 150, the disks are too many to try."
      : stopped && STOPPED[stopped],
  ];
}

function resultLines(problem: Problem, result: Result | Decision, findings: Findings): Line[] {
  const { vertex, edge } = nounsOf(problem);
  const answer = "answer" in result && answerLine(result);
  if (!("coloring" in result)) {
    const { failingToday } = findings;
    return [
      answer,
      ...boundLines(problem, result, findings),
      failingToday !== undefined && `Failing today: ${count(failingToday, edge)}.`,
      result.format !== "cf-result/1" &&
        phrase`For the best plan anyway, with the fewest ${edge[1]} failing, add ${flag("mostServed")}.`,
    ];
  }
  const total = countVertices(problem);
  const on =
    total === undefined
      ? count(result.active, vertex)
      : `${figure(result.active)} of ${count(total, vertex)}`;
  const { colors, channels, coloring } = result;
  const used = channels?.filter((_, at) => coloring.some(([, color]) => color === at + 1));
  return [
    answer,
    !result.problem.options.channels && `Colors: ${colors}, ${colorVerdict(result)}.`,
    used !== undefined && `Channels used: ${listIds(used) || "none"} (plan checked).`,
    ...boundLines(problem, result, findings),
    ...goalLines(problem, result, findings.failingToday),
    `On: ${on}${activeVerdict(result)}.`,
  ];
}

function answerLine({ answer, k, problem, impossible }: Decision): string {
  const { channels } = problem.options;
  const colors = channels
    ? `the ${channels.length === 1 ? "channel" : "channels"} ${listIds(channels)}`
    : count(k, COLOR);
  if (impossible) return "Impossible: no number of colors will do.";
  if (answer === "unknown")
    return `Unknown: neither a plan with ${colors} nor a proof against one was found.`;
  return answer === "yes" ? `Yes: it can be done with ${colors}.` : `No: it cannot be done with ${colors}.`;
}

function colorVerdict({ status, certificate, lowerBound, goals }: Result): string {
  if (goals?.failing?.value) return "a checked plan";
  if (status !== "optimal") return `a checked plan; the fewest possible is at least ${lowerBound}`;
  return certificate || lowerBound === 0
    ? "optimal (plan and proof checked)"
    : "a checked plan that meets an unchecked lower bound";
}

/** Where the given channels suffice, nobody asked for fewer. */
function explainsBound(result: ResultBase): boolean {
  return result.lowerBound > 0 && !(result.problem.options.channels && "coloring" in result);
}

function boundLines(
  problem: Problem,
  result: ResultBase & Partial<Result>,
  { heard = [] }: Findings,
): Line[] {
  if (!explainsBound(result)) return [];
  const isNo = result.format !== "cf-result/1" && "answer" in result && result.answer === "no";
  const lead = result.status === "optimal" ? "Why not fewer" : isNo ? "Why not" : "Lower bound";
  const caveat = result.certificate
    ? ""
    : " This is a solver's word, unchecked: there is no proof to replay.";
  return [
    `${lead}: ${describeCore(problem, result, heard)}.${caveat}`,
    describeAllowedColors(problem, heard),
  ];
}

function activeVerdict(result: Result): string {
  const { activeLowerBound, activeStatus, colors, k = colors, goals } = result;
  if (activeLowerBound === undefined) return "";
  const within = goals ? "after those goals" : `with at most ${count(k, COLOR)}`;
  const claim =
    activeStatus === "optimal"
      ? `, the fewest ${within}`
      : `; the fewest ${within} is at least ${figure(activeLowerBound)}`;
  return `${claim} (${activeSource(result, "this")})`;
}

/** Cores may prove less than the bound, and only replaying them tells. */
function activeSource({ activeCertificate, costCertificate }: Result, article: string): string {
  if (activeCertificate) return `verify can replay ${article} bound`;
  return costCertificate ? "verify replays its certificate" : "the solver's bound; verify cannot replay it";
}

function frontLines(problem: Problem, front: readonly Result[], findings: Findings): Line[] {
  const verdict = (entry: Result): string => {
    const { activeStatus, activeLowerBound = 0 } = entry;
    return `${activeStatus === "optimal" ? "fewest possible" : `not proven: at least ${figure(activeLowerBound)}`} (${activeSource(entry, "the")})`;
  };
  const row = (colors: string, on: string, rest: string): string =>
    `${colors.padStart(8)} ${on.padStart(10)}  ${rest}`;
  return [
    row("Colors", "On", "").trimEnd(),
    ...front.map((entry) => row(String(entry.colors), figure(entry.active), verdict(entry))),
    `Fewest colors: ${front[0].colors}, ${colorVerdict(front[0])}.`,
    ...boundLines(problem, front[0], findings),
  ];
}
