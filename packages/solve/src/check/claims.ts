/** Holds a result's figures against what its coloring shows. */
import type { Decision, PlanningOptions, Problem, Result } from "@cf/core";
import type { Inspection } from "../models/model.js";
import { namesFor } from "../problem/today.js";
import type { OpenPlan } from "./open-plan.js";

/** For a stored result, the rules given here must hold as well as its own. */
export interface CheckOptions extends PlanningOptions {
  /** Fail a plan with more colors. */
  readonly k?: number;
  /** Fail a plan for a problem with an edge that no vertex can serve. */
  readonly strict?: boolean;
  /** Fail a plan whose lower bound on the colors has no certificate. */
  readonly requireProof?: boolean;
  /** Fail a plan with any bound that has none. */
  readonly requireAllProofs?: boolean;
}

export type Claims = Partial<Result> & { readonly lowerBound: number; readonly answer?: Decision["answer"] };

/** What a coloring really has. */
export interface Counts {
  readonly colors: number;
  readonly active: number;
  readonly highest: number;
}

export interface Audit extends OpenPlan {
  readonly problem: Problem;
  readonly claims: Claims;
  readonly counts?: Counts;
  /** What the one who checks asks about. */
  readonly asked: CheckOptions;
  /** The bounds of an entry of a front speak of its own colors, however many are allowed. */
  readonly isInFront: boolean;
}

export function claimFaults({ claims, planning, counts }: Audit, found: Inspection): (string | false)[] {
  const { status, lowerBound, activeLowerBound, answer, k = Infinity, failing = [], goals = {} } = claims;
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  const { keepsNames, today = [] } = planning;
  const { channels: own = [] } = claims;
  const channels =
    keepsNames && counts
      ? namesFor(today, own.length).filter((name) => own.includes(name))
      : planning.options.channels;
  const faults = [
    differ(claims.unserved, found.unserved) && "its list of unserved edges is not the problem's",
    differ(claims.channels, channels) && "its channels are not those of its problem",
    answer === "no" &&
      !(lowerBound > k) &&
      `it answers no for ${k} colors, but its lower bound is ${lowerBound}`,
  ];
  if (!counts) {
    const needsOne = status !== undefined || (answer !== "no" && answer !== "unknown");
    return [...faults, needsOne && "it has no coloring"];
  }
  const { colors, active } = counts;
  const allowed = planning.options.mostServed ? found.conflicts : [];
  const foreign = Object.keys(goals).filter((name) => !planning.goals.some((goal) => goal.name === name));
  return [
    ...faults,
    claims.colors !== colors && `it says ${claims.colors} colors, but the coloring has ${colors}`,
    claims.active !== active && `it says ${claims.active} are on, but the coloring has ${active}`,
    colors > k && `it has ${colors} colors, but k is ${k}`,
    (answer === "no" || claims.impossible === true) && "it answers no, but has a coloring",
    lowerBound > colors && `its lower bound of ${lowerBound} is above its ${colors} colors`,
    status === "optimal" &&
      lowerBound < colors &&
      `it claims the fewest colors, ${colors}, with a lower bound of ${lowerBound}`,
    (activeLowerBound ?? 0) > active &&
      `its lower bound of ${activeLowerBound} active is above its ${active} active`,
    claims.activeStatus === "optimal" &&
      (activeLowerBound ?? -1) < active &&
      `it claims the fewest active, ${active}, with a lower bound of ${activeLowerBound ?? 0}`,
    differ(failing, allowed) && `its list of ${failing.length} failing is not the plan's ${allowed.length}`,
    lowerBound > 0 &&
      Boolean(goals.failing?.value) &&
      "it has a lower bound on the colors, which speaks of plans that fail none",
    answer === "yes" && allowed.length > 0 && "it answers yes, but the plan fails some",
    ...foreign.map((name) => `it has a goal "${name}" that its problem has not`),
    ...planning.goals.flatMap(({ name, scale }, at) => {
      const [claim, value] = [goals[name], found.values[at] / scale];
      const bound = claim?.lowerBound ?? 0;
      return [
        claim?.value !== value && `it says that "${name}" is ${claim?.value}, but the plan has ${value}`,
        bound > value && `its lower bound of ${bound} for "${name}" is above its ${value}`,
        claim?.status === "optimal" &&
          bound < value &&
          `it claims the least "${name}", ${value}, with a lower bound of ${bound}`,
      ];
    }),
  ];
}
