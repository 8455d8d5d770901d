/** From a solver's outcome to the result that users store. */
import {
  type Coloring,
  countActive,
  countColors,
  type Decision,
  type EdgeId,
  type PlanColors,
  type Problem,
  type ProblemStamp,
  type Result,
  type ResultBase,
  type Status,
  surveyLevels,
  type VertexId,
} from "@cf/core";
import type { Outcome } from "@cf/exact";
import type { Question, Run } from "../models/model.js";
import type { SolveOptions } from "../problem/options.js";
import type { Planning } from "../problem/planning.js";

const LONG_LIST = 50_000;

export interface Setting {
  readonly problem: Problem;
  readonly planning: Planning;
  readonly question: Question;
  readonly options: SolveOptions;
  digest(): string;
}

export interface Finished extends Run, Setting, Pick<Result, "otherChannels"> {}

/** A plan that fails some clients is no "yes", and with `mostServed` no "no" either. */
export function toAnswer(finished: Finished, k: number | undefined): Result | Decision {
  const [outcome] = finished.outcomes;
  if (!outcome.coloring || countColors(outcome.coloring) > (k ?? Infinity)) return toDecision(finished, k);
  return toResult(finished, outcome, k);
}

/** Where there is no plan. */
export function toDecision(finished: Finished, asked: number | undefined): Decision {
  const [outcome] = finished.outcomes;
  const k = asked ?? outcome.lowerBound - (outcome.impossible ? 1 : 0);
  const lowerBound = outcome.impossible ? Math.max(outcome.lowerBound, k + 1) : outcome.lowerBound;
  const answer = lowerBound > k ? "no" : "unknown";
  const { format, problem, ...rest } = base(finished, { ...outcome, lowerBound }, answer === "no");
  return definedFields({ format, problem, k, answer, ...rest });
}

export function toResult(finished: Finished, outcome: Outcome<EdgeId>, k?: number): Result {
  const { coloring, costBounds, activeCertificate, costCertificate } = outcome;
  const { question, planning } = finished;
  if (!coloring) throw new Error("the solver gave no coloring");
  const { failing, goals } = goalsMet(finished, coloring, costBounds);
  // A bound on the colors speaks of plans that serve every client that has a weight.
  const fallsShort = Boolean(goals?.failing?.value);
  const bound = fallsShort ? { ...outcome, lowerBound: 0, core: [], certificate: undefined } : outcome;
  const { lowerBound } = bound;
  const colors = countColors(coloring);
  const active = countActive(coloring);
  const status = statusOf(colors, lowerBound);
  const activeLowerBound =
    question.fewestActive || question.front ? (costBounds?.[planning.goals.length] ?? 0) : undefined;
  const activeStatus = activeLowerBound === undefined ? undefined : statusOf(active, activeLowerBound);

  const asksFewestColors = question.k === undefined && !question.front && !fallsShort;
  const statuses = [
    asksFewestColors && status,
    activeStatus,
    ...Object.values(goals ?? {}).map((goal) => goal.status),
  ];
  const { format, problem, ...rest } = base(finished, bound, !statuses.includes("feasible"));
  const answer = k === undefined || failing?.length ? undefined : "yes";
  // The order of the fields is that of the stored file.
  const head = { format, problem, k, answer, status, colors, lowerBound } as const;
  const figures = { active, activeLowerBound, activeStatus, goals, failing };
  const proofs = { activeCertificate, costCertificate, otherChannels: finished.otherChannels };
  const result = definedFields({ ...head, ...figures, coloring: [], ...rest, ...proofs });
  return fillColoring(result, active, () => activeVertices(coloring, finished.vertexId));
}

/** The values are the checker's, and only the bounds are the solver's. */
function goalsMet(
  { planning, inspect }: Finished,
  coloring: Coloring,
  bounds: readonly number[] = [],
): Pick<Result, "failing" | "goals"> {
  if (planning.goals.length === 0 || !inspect) return {};
  const { conflicts, values } = inspect(coloring);
  const goals = planning.goals.map(({ name, scale }, at) => {
    const [value, lowerBound = 0] = [values[at], bounds[at]];
    return [
      name,
      { value: value / scale, lowerBound: lowerBound / scale, status: statusOf(value, lowerBound) },
    ];
  });
  return { failing: planning.options.mostServed ? conflicts : undefined, goals: Object.fromEntries(goals) };
}

function base(finished: Finished, outcome: Outcome<EdgeId>, settled: boolean): ResultBase {
  const { lowerBound, core, certificate, hittingColors, impossible } = outcome;
  const { planning, unserved, deepestOverlap } = finished;
  return {
    format: planning.isFirstFormat ? "cf-result/1" : "cf-result/2",
    problem: stamp(finished),
    channels: planning.keepsNames ? planning.channels?.names : planning.options.channels,
    impossible,
    lowerBound,
    hittingColors,
    deepestOverlap,
    stopped: settled ? undefined : whyStopped(finished.options, outcome),
    unserved,
    core,
    certificate,
  };
}

function whyStopped(
  { signal, method, timeLimitMs = Infinity }: SolveOptions,
  { outOfMemory }: Outcome<EdgeId>,
): ResultBase["stopped"] {
  if (signal?.aborted) return "abort";
  if (method === "hitting") return undefined;
  return outOfMemory || timeLimitMs === Infinity ? "memory" : "time";
}

function stamp({ problem, planning, digest }: Finished): ProblemStamp {
  const shaping = {
    ...problem.options,
    ...(problem.kind === "survey" && surveyLevels(problem)),
    ...planning.options,
    points: (problem.kind === "intervals" && problem.points !== undefined) || undefined,
    clients: (problem.kind === "plane" && problem.clients !== undefined) || undefined,
    stations: ("stationRows" in problem && problem.stationRows?.given) || undefined,
    termsEdition: planning.editionsDiffer ? ("2" as const) : undefined,
  };
  return { kind: problem.kind, options: definedFields(shaping), digest: digest() };
}

/** Naming a million vertices takes longer than coloring them, so a long list is made when it is first read. */
function fillColoring<T extends Result>(result: T, active: number, list: () => PlanColors): T {
  const fill = (value: PlanColors): PlanColors => {
    Reflect.defineProperty(result, "coloring", { value, writable: true });
    return value;
  };
  if (active < LONG_LIST) fill(list());
  else Object.defineProperty(result, "coloring", { get: () => fill(list()), set: fill });
  return result;
}

function activeVertices(coloring: Coloring, vertexId: Run["vertexId"]): [VertexId, number][] {
  const pairs: [VertexId, number][] = [];
  for (let v = 0; v < coloring.length; v++) if (coloring[v] > 0) pairs.push([vertexId(v), coloring[v]]);
  return pairs;
}

function statusOf(found: number, lowerBound: number): Status {
  return found === lowerBound ? "optimal" : "feasible";
}

/** So that a result equals what comes back from its JSON. */
function definedFields<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}
