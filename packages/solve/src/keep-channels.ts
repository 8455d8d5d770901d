/**
 * `--keep` without `--channels`. The fewest colors come first. Each choice of that many among today's channels is
 * then an ordinary question, and a bound is the least over the choices.
 */

import { Budget, type ChannelChoice, type Coloring, countColors, type EdgeId } from "@cf/core";
import type { Outcome } from "@cf/exact";
import { listedModel } from "./models/listed.js";
import type { Question, Run, SearchOptions } from "./models/model.js";
import { modelOf } from "./models/model-of.js";
import { MOST_FOR_FAILING } from "./problem/goals.js";
import { onChannels, type Planning } from "./problem/planning.js";
import { type Choice, choicesOf } from "./problem/today.js";
import { followPlans } from "./report/follow-plans.js";
import type { Finished, Setting } from "./report/results.js";

interface Tried extends Choice {
  readonly planning: Planning;
  readonly run: Run;
  readonly outcome: Outcome<EdgeId> & { readonly coloring: Coloring };
  /** Of each goal, and then of the active vertices if they are asked for. */
  readonly values: readonly number[];
}

export async function runKeepingChannels(setting: Setting, options: SearchOptions): Promise<Finished> {
  const { problem, planning, question } = setting;
  const budget = new Budget(options);
  const listing = await (await modelOf(problem, planning)).list(undefined, budget);
  const runWith = (own: Planning, asked: Question, given: SearchOptions): Promise<Run> =>
    listedModel(own, () => listing).run(asked, given);
  const at = planning.goals.findIndex(({ name }) => name === "changes");
  const failing = { ...planning, goals: planning.goals.slice(0, at) };
  const counted =
    question.k === undefined
      ? await runWith(failing, { proofs: true }, { ...options, ...budget.part(0.5) })
      : undefined;
  const [fewest] = counted?.outcomes ?? [];
  if (counted && !fewest.coloring) return { ...setting, ...counted };
  const isUnlimited = fewest?.coloring && Boolean(counted?.inspect?.(fewest.coloring).values[0]);
  const { vertexCount } = listing.hypergraph;
  const k =
    question.k ??
    (isUnlimited ? Math.min(vertexCount, MOST_FOR_FAILING) : countColors(fewest.coloring ?? []));

  const tried: Tried[] = [];
  let best: Tried | undefined;
  const hasLaterGoals = at + 1 < planning.goals.length || question.fewestActive;
  const matters = (changes: number): boolean =>
    !best || changes < best.values[at] + Number(hasLaterGoals === true);
  const isOneChoice = new Set(planning.today).size <= k;
  let untried: Choice | undefined;
  for (const choice of choicesOf(planning.today ?? [], k, matters)) {
    untried = best && budget.expired ? tried[0] : undefined;
    if (untried) break;
    const own = onChannels(problem, planning, choice.channels);
    const start = best?.outcome.coloring ?? fewest?.coloring;
    const given = { ...options, ...budget.part(isOneChoice || !start ? 1 : 0.5), start };
    const run = await runWith(
      own,
      { ...question, k },
      best ? given : followPlans({ ...setting, planning: own }, given),
    );
    const [outcome] = run.outcomes;
    // A search that was cut short may not have reached the plan that it started from.
    const plans = [outcome.coloring, start].flatMap((coloring) =>
      coloring && countColors(coloring) <= k ? { coloring, values: valuesOf(run, question, coloring) } : [],
    );
    if (plans.length === 0) return { ...setting, ...run };
    const { coloring, values } = plans.reduce(better);
    const bounded = { ...outcome, coloring, ...(coloring !== outcome.coloring && UNPROVEN) };
    tried.push({ ...choice, planning: own, run, outcome: bounded, values });
    best = better(best ?? tried[0], tried[tried.length - 1]);
  }
  if (!best) throw new Error("there was no choice of channels");

  const { values, outcome: own } = best;
  // A certificate for plans that serve every client has another formula than one for plans that may fail some.
  const comparable = tried.map((one) =>
    at > 0 && values[0] === 0 && one.values[0] > 0
      ? { ...one, outcome: { ...one.outcome, ...UNPROVEN } }
      : one,
  );
  const boundOf = ({ outcome, changes }: Tried, goal: number): number =>
    Math.max(outcome.costBounds?.[goal] ?? 0, goal === at ? changes : 0);
  const costBounds = values.map((_, goal) => {
    if (goal < at) return own.costBounds?.[goal] ?? 0;
    if (untried) return goal === at ? untried.changes : 0;
    const contenders = comparable.filter((one) => goal === at || boundOf(one, at) <= values[at]);
    return contenders.reduce((least, one) => Math.min(least, boundOf(one, goal)), values[goal]);
  });
  const { coloring, costCertificate } = own;
  // These bounds hold for `k` colors, and would have to hold for any number.
  const isBeyond = isUnlimited && k < vertexCount;
  const others = comparable.filter((one) => one.channels !== best.channels && matters(one.changes - 1));
  return {
    ...setting,
    ...best.run,
    planning: best.planning,
    outcomes: [{ ...(fewest ?? own), coloring, costBounds, costCertificate, ...(isBeyond && UNPROVEN) }],
    otherChannels: others.length > 0 && !isBeyond ? others.map(asStored) : undefined,
  };
}

const UNPROVEN = { costBounds: [], costCertificate: undefined };

function asStored({ channels, outcome: { costCertificate } }: Tried): ChannelChoice {
  return { channels, ...(costCertificate && { costCertificate }) };
}

function valuesOf({ inspect }: Run, { fewestActive }: Question, coloring: Coloring): number[] {
  const active = fewestActive ? [coloring.filter(Boolean).length] : [];
  return [...(inspect?.(coloring).values ?? []), ...active];
}

/** The first, unless the second is better by the goals in their order. */
function better<T extends { readonly values: readonly number[] }>(a: T, b: T): T {
  const goal = a.values.findIndex((value, at) => value !== b.values[at]);
  return b.values[goal] < a.values[goal] ? b : a;
}
