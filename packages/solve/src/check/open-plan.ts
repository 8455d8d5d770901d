/** The rule that a plan is held against, and the model for it. */

import {
  channelFinder,
  type PlanColors,
  type PlanningOptions,
  type Problem,
  type ProblemStamp,
} from "@cf/core";
import type { Model } from "../models/model.js";
import { modelOf } from "../models/model-of.js";
import { numbered } from "../problem/channels.js";
import { planningOptions } from "../problem/options.js";
import { onChannels, type Planning, planningOf } from "../problem/planning.js";
import { reject } from "../problem/refuse.js";
import { listIds } from "../problem/wording.js";

/** A result, or a bare table of colors. */
export interface AnyPlan {
  readonly coloring?: PlanColors;
  readonly channels?: readonly string[];
  readonly k?: number;
  readonly problem?: ProblemStamp;
}

export interface OpenPlan {
  readonly planning: Planning;
  readonly model: Model;
  /** In the colors of the planning. */
  readonly coloring: PlanColors;
}

/** A result brings its own options, and those given come on top. A bare plan brings at most the channels that it uses. */
export async function openPlan(
  problem: Problem,
  plan: AnyPlan,
  given: PlanningOptions = {},
): Promise<OpenPlan> {
  const bad = plan.coloring?.find((pair) => !Number.isSafeInteger(pair[1]) || pair[1] < 0);
  if (bad) reject(`the color of ${listIds([bad[0]])} is ${bad[1]}, expected a whole number of at least 0`);
  const own = { ...plan.problem?.options, ...planningOptions(given) };
  const isPartial = !plan.problem && !own.channels;
  let { coloring = [] } = plan;
  let { channels } = own;
  if (given.channels && plan.channels)
    ({ coloring, channels } = retuned(coloring, plan.channels, given.channels));
  else if (isPartial) channels = plan.channels ?? colorsAsChannels(problem, coloring, own);
  const isFirstEdition = plan.problem !== undefined && plan.problem.options.termsEdition === undefined;
  const k = given.channels ? undefined : plan.k;
  const read = planningOf(problem, { ...own, channels }, k, { isPartial, isFirstEdition });
  const planning = read.keepsNames && plan.channels ? onChannels(problem, read, plan.channels) : read;
  return { planning, model: await modelOf(problem, planning), coloring };
}

/** A plan keeps its channels by name. Those that are not among the given ones follow them, and still disturb. */
function retuned(
  coloring: PlanColors,
  from: readonly string[],
  given: readonly string[],
): { coloring: PlanColors; channels: string[] } {
  const find = channelFinder(given);
  const channels = [...given];
  const colors = from.map((name) => find(name) ?? channels.push(name));
  return {
    coloring: coloring.map(([id, color]) => [id, color && (colors[color - 1] ?? channels.length + color)]),
    channels,
  };
}

function colorsAsChannels(
  problem: Problem,
  coloring: PlanColors,
  options: PlanningOptions,
): string[] | undefined {
  const needsNames =
    problem.terms || problem.options?.neighbors || options.separation || options.channelWidth;
  const highest = coloring.reduce((most, [, color]) => Math.max(most, color), 0);
  return needsNames && highest <= 10_000 ? numbered(highest) : undefined;
}
