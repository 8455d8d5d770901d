/**
 * What a planner asks for, and the problem that this poses. The controls and the solver both go by `rulesInForce`,
 * so a control that is shown applies, and one that is hidden does not.
 */
import { channelSpeller, type Name, type PlanningOptions, type Problem, parseChannels } from "@cf/core";
import { stationsOf } from "./names.js";

export interface Rules {
  /** As typed. Without any, the fewest are sought. */
  readonly channels: string;
  readonly serve: number;
  readonly margin: number;
  readonly keep: boolean;
  readonly allOn: boolean;
  /** In seconds. */
  readonly timeLimit: number;
  readonly neighbors: boolean;
  readonly need: number;
  readonly separation: number;
  readonly channelWidth: 20 | 40 | 80 | 160;
  readonly strongest: boolean;
  readonly uniqueMax: boolean;
  readonly mostServed: boolean;
  readonly stationsOn: "any" | "fewest" | "most";
}

/** A station's id, and its channel or "off". */
export type Precolored = readonly [station: Name, channel: string];

export interface Wishes {
  readonly rules: Rules;
  /** The precolored stations. Links store them under this name. */
  readonly pins: readonly Precolored[];
  /** Only the channels in use are checked. */
  readonly checking: boolean;
}

export interface Brief extends Wishes {
  /** As read, with today's channels whether or not they are to be kept. */
  readonly problem: Problem;
}

export interface Posed {
  readonly problem: Problem;
  readonly options: PlanningOptions & { readonly fewestActive?: boolean };
}

export const DEFAULT_RULES: Rules = {
  channels: "",
  serve: -67,
  margin: 19,
  keep: true,
  allOn: false,
  timeLimit: 30,
  neighbors: false,
  need: 1,
  separation: 1,
  channelWidth: 20,
  strongest: false,
  uniqueMax: false,
  mostServed: false,
  stationsOn: "any",
};

const LAST_AT_2_4_GHZ = 14;

/** The usual three channels at 2.4 GHz, where neighboring ones overlap, and otherwise those in use. */
export function suggestedRules(problem: Problem): Partial<Rules> {
  const today = problem.terms?.today?.map(channelSpeller()) ?? [];
  const inUse = [...new Set(today.flatMap((name) => (name && name !== "off" ? name : [])))];
  const looksLow = inUse.length > 0 && inUse.every((channel) => Number(channel) <= LAST_AT_2_4_GHZ);
  if (problem.kind === "survey" && (problem.band ? problem.band === 2.4 : looksLow))
    return { channels: "1, 6, 11", separation: 5 };
  return { channels: inUse.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ") };
}

export function rulesInForce({ problem, rules, checking }: Brief): Partial<Rules> {
  const survey = problem.kind === "survey" ? problem : undefined;
  const isListed = !checking && rules.channels !== "";
  const isNamed = checking || isListed;
  const applies: Record<keyof Rules, unknown> = {
    channels: !checking,
    serve: survey,
    margin: survey,
    keep: isListed && problem.terms?.today,
    allOn: !checking,
    timeLimit: !checking,
    neighbors: isNamed && survey?.neighbors?.length,
    need: true,
    separation: isNamed,
    channelWidth: isNamed && survey?.band !== 2.4,
    strongest: survey ?? (problem.kind === "plane" && problem.clients),
    uniqueMax: true,
    mostServed: isListed,
    stationsOn: !checking && !rules.allOn && !problem.terms?.cost,
  };
  return Object.fromEntries(Object.entries(rules).filter(([name]) => applies[name as keyof Rules]));
}

export function pose(brief: Brief): Posed {
  const { problem, pins } = brief;
  const { channels, serve, margin, neighbors, keep, need, separation, channelWidth, stationsOn, ...rest } =
    rulesInForce(brief);
  const precolored = new Map(pins);
  const fixed =
    pins.length > 0
      ? stationsOf(problem).map(({ id }, at) => precolored.get(id) ?? problem.terms?.fixed?.[at] ?? "")
      : problem.terms?.fixed;
  const unless = <Value>(value: Value, usual: Value): Value | undefined =>
    value === usual ? undefined : value;
  return {
    problem: {
      ...problem,
      options: given({ ...problem.options, serve, margin, neighbors, keep: keep && problem.options?.keep }),
      terms: given({ ...problem.terms, fixed, today: keep && problem.terms?.today }),
    },
    options: given({
      channels: channels ? parseChannels(channels) : undefined,
      need: unless(need, 1),
      separation: unless(separation, 1),
      channelWidth: unless(channelWidth, 20),
      allOn: rest.allOn,
      strongest: rest.strongest,
      uniqueMax: rest.uniqueMax,
      mostServed: rest.mostServed,
      mostActive: stationsOn === "most",
      fewestActive: stationsOn === "fewest",
    }),
  };
}

/** A result records its options, so those that say nothing are left out. */
function given<Fields extends object>(
  fields: Fields,
): { [Key in keyof Fields]?: Exclude<Fields[Key], false> } {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined && value !== false),
  ) as never;
}
