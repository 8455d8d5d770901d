/** From the user's options and columns to a rule and goals. This happens once, at the door. */

import {
  countVertices,
  flag,
  give,
  isPlainRule,
  namesColors,
  type PlanningOptions,
  type Problem,
  type RuleOptions,
  requireInteger,
} from "@cf/core";
import { allowedColors } from "./allowed-colors.js";
import { type Channels, channelsOf, numbered } from "./channels.js";
import { changesGoal, goalsOf, type PlanGoal, type TodayColors, USUAL_SCALE } from "./goals.js";
import { planningOptions } from "./options.js";
import { misuse } from "./refuse.js";
import { channelsAmong, colorsInFirstEdition, spellCells } from "./today.js";
import { validateProblem } from "./validate.js";

/** Its tables are in the order of the problem's own stations. */
export interface Planning {
  readonly options: PlanningOptions;
  /** Named, or else 1 to k. */
  readonly channels?: Channels;
  readonly rule: RuleOptions;
  readonly goals: readonly PlanGoal[];
  /** Today's channels in one spelling: "off", or "" for a new station. */
  readonly today?: readonly string[];
  /** Nothing lists the channels, so a plan chooses among today's. `channels` is then one such choice. */
  readonly keepsNames: boolean;
  /** Today's channels or the weights would be read in another way under `isFirstEdition`, or are. */
  readonly editionsDiffer: boolean;
  /** Some client has the weight 0. */
  readonly hasWeightless: boolean;
  /** A bound on the active vertices up to this needs no certificate, since the rule keeps so many on. */
  readonly activeByRule: number;
  /** The rule or a goal speaks of each vertex, so vertices with the same edges cannot stand for each other. */
  readonly needsEveryVertex: boolean;
  /** Stations disturb where they may not serve, or are told apart by strength. */
  readonly hasInterferers: boolean;
  /** This is the paper's rule, with no goal but the fewest on. */
  readonly isPlain: boolean;
  /** It uses nothing that "cf-result/1" cannot say. */
  readonly isFirstFormat: boolean;
}

export interface Reading {
  /** `channels` are only those that some plan uses. */
  readonly isPartial?: boolean;
  /** This is for a result that records no `termsEdition`. */
  readonly isFirstEdition?: boolean;
}

export function planningOf(
  problem: Problem,
  given: PlanningOptions,
  k?: number,
  { isPartial = false, isFirstEdition = false }: Reading = {},
): Planning {
  validateProblem(problem);
  const options = planningOptions(given);
  const { allOn, need, uniqueMax, strongest, separation, channelWidth } = options;
  if (k !== undefined) requireInteger("k", k, 0);
  for (const name of ["allOn", "uniqueMax", "strongest", "mostServed", "mostActive"] as const)
    if ((options[name] ?? true) !== true)
      throw misuse`the option ${name} is ${JSON.stringify(options[name])}, expected true or false`;
  if (need !== undefined) requireInteger(flag("need"), need, 1);
  if (k !== undefined && options.channels && k !== options.channels.length)
    throw misuse`${flag("k")} is ${k}, but ${flag("channels")} names ${options.channels.length}; give one of them`;

  const { terms = {} } = problem;
  const countsNeighbors = problem.kind === "survey" && problem.options?.neighbors === true;
  const byNumber = separation !== undefined || channelWidth !== undefined || countsNeighbors;
  const byCell = [terms.fixed, terms.allowed, terms.forbidden, terms.today].some(Boolean);
  if ((byNumber || byCell) && k !== undefined) requireInteger("k", k, 0, 10_000);
  const names = options.channels ?? ((byNumber || byCell) && k !== undefined ? numbered(k) : undefined);
  if (byNumber && !names)
    throw misuse`${flag("separation")}, ${flag("channelWidth")} and ${flag("neighbors")} need ${flag("channels")}, to say what there is`;
  // A stored result may have more clashes than a search now takes on.
  const channels = names && channelsOf(problem, names, options, isFirstEdition ? Infinity : undefined);

  const allowed = allowedColors(terms, channels, { allOn, isPartial });
  const unlimited = { allOn, need, uniqueMax, clashes: channels?.clashes, allowed };
  const isNamed = countsNeighbors || namesColors({ kind: "sets" }, unlimited);
  const rule = { ...unlimited, palette: isNamed ? names?.length : undefined };
  const choosesNames = terms.today !== undefined && !options.channels && !byNumber && !isNamed;
  const keepsNames = choosesNames && !isFirstEdition;
  const earlier = terms.today && colorsInFirstEdition(terms.today, names);
  const today =
    terms.today &&
    spellCells(terms.today, keepsNames ? undefined : names, isFirstEdition ? undefined : terms);
  const colors = today && colorsOn(today, keepsNames ? channelsAmong(today) : (names ?? []));
  const goals = isFirstEdition
    ? goalsOf(problem, options, earlier, USUAL_SCALE)
    : goalsOf(problem, options, colors, 1e30);
  const editionsDiffer =
    choosesNames ||
    String(earlier?.colors) !== String(colors?.colors) ||
    goals.some(({ scale, uncounted }) => scale > USUAL_SCALE || uncounted);
  if (options.mostServed && !isPartial && (k ?? names?.length) === 0)
    throw misuse`${flag("mostServed")} needs a color to serve with, and there is none`;
  const sides = problem.kind === "plane" ? [problem.stations, problem.clients] : [];
  const hasInterferers =
    problem.kind === "survey" || strongest === true || sides.some((side) => side?.interference);
  refuseMisfits(problem, options, hasInterferers);

  const isPlain = !hasInterferers && goals.length === 0 && isPlainRule({ kind: "sets" }, rule);
  const hasTable = Object.keys(terms).length > 0 || ("stationRows" in problem && problem.stationRows?.given);
  const isNew =
    hasTable || sides.some((side) => side?.group) || Object.keys(options).some((name) => name !== "allOn");
  return {
    options,
    channels: keepsNames ? undefined : channels,
    rule,
    goals,
    today,
    keepsNames,
    editionsDiffer,
    hasWeightless: terms.weight?.includes(0) === true,
    activeByRule: allOn ? (countVertices(problem) ?? 0) : -Infinity,
    needsEveryVertex: allOn === true || allowed !== undefined || goals.some((goal) => goal.colors),
    hasInterferers,
    isPlain,
    isFirstFormat: isPlain && !isNew,
  };
}

/** A planning that keeps today's names, for one choice of them. */
export function onChannels(problem: Problem, planning: Planning, names: readonly string[]): Planning {
  const channels = channelsOf(problem, names, planning.options);
  const changes = changesGoal(colorsOn(planning.today ?? [], names));
  const goals = planning.goals.map((goal) => (goal.name === "changes" ? changes : goal));
  return { ...planning, channels, goals };
}

function colorsOn(today: readonly string[], names: readonly string[]): TodayColors {
  const colors = new Map([["off", 0], ...names.map((name, at) => [name, at + 1] as const)]);
  return {
    colors: today.map((name) => (name === "" ? undefined : (colors.get(name) ?? -1))),
    count: names.length,
  };
}

function refuseMisfits(problem: Problem, options: PlanningOptions, hasInterferers: boolean): void {
  const { need = 1, uniqueMax, strongest, separation, channelWidth = 20, mostActive } = options;
  if (strongest && problem.kind !== "survey" && !(problem.kind === "plane" && problem.clients))
    throw misuse`${flag("strongest")} needs a survey or ${flag("clients")}, which tell what is stronger`;
  if (need > 1 && (strongest || uniqueMax))
    throw misuse`${flag("need")} goes with neither ${flag("strongest")} nor ${flag("uniqueMax")}`;
  if (uniqueMax && (separation !== undefined || channelWidth > 20))
    throw misuse`${flag("uniqueMax")} goes with neither ${flag("separation")} nor ${flag("channelWidth")}`;
  if (mostActive && problem.terms?.cost)
    throw misuse`${flag("mostActive")} and ${flag("costColumn")} pull opposite ways; give one of them`;
  if (hasInterferers && problem.kind === "plane" && problem.options?.anyDisk)
    throw misuse`${flag("anyDisk")} has no ranges, so it takes no ${flag("interferenceRange")}`;
  if (options.allOn && countVertices(problem) === undefined)
    throw misuse`${flag("allOn")} needs listed points on a line: ${give("points")} FILE, or interval JSON with n`;
}
