/** Holds a result's figures against what its coloring shows. */
import type { Decision, Goal, PlanningOptions, Problem, Result } from "@cf/core";
import type { Inspection } from "../models/model.js";
import type { Planning } from "../problem/planning.js";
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

export function claimFaults(
  claims: Claims,
  planning: Planning,
  counts: Counts | undefined,
  found: Inspection,
): string[] {
  const {
    status,
    lowerBound,
    activeLowerBound,
    activeStatus,
    answer,
    k = Infinity,
    failing = [],
    goals = {},
  } = claims;
  const faults: string[] = [];
  const reject = (wrong: boolean, fault: string): unknown => wrong && faults.push(fault);
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  reject(differ(claims.unserved, found.unserved), "its list of unserved edges is not the problem's");
  const { keepsNames, today = [] } = planning;
  const { channels: own = [] } = claims;
  const channels =
    keepsNames && counts
      ? namesFor(today, own.length).filter((name) => own.includes(name))
      : planning.options.channels;
  reject(differ(claims.channels, channels), "its channels are not those of its problem");
  reject(
    answer === "no" && !(lowerBound > k),
    `it answers no for ${k} colors, but its lower bound is ${lowerBound}`,
  );
  if (!counts) {
    reject(status !== undefined || (answer !== "no" && answer !== "unknown"), "it has no coloring");
    return faults;
  }
  const { colors, active } = counts;
  reject(claims.colors !== colors, `it says ${claims.colors} colors, but the coloring has ${colors}`);
  reject(claims.active !== active, `it says ${claims.active} are on, but the coloring has ${active}`);
  reject(colors > k, `it has ${colors} colors, but k is ${k}`);
  reject(answer === "no" || claims.impossible === true, "it answers no, but has a coloring");
  reject(lowerBound > colors, `its lower bound of ${lowerBound} is above its ${colors} colors`);
  reject(
    status === "optimal" && lowerBound < colors,
    `it claims the fewest colors, ${colors}, with a lower bound of ${lowerBound}`,
  );
  reject(
    (activeLowerBound ?? 0) > active,
    `its lower bound of ${activeLowerBound} active is above its ${active} active`,
  );
  reject(
    activeStatus === "optimal" && (activeLowerBound ?? -1) < active,
    `it claims the fewest active, ${active}, with a lower bound of ${activeLowerBound ?? 0}`,
  );
  const allowed = planning.options.mostServed ? found.conflicts : [];
  reject(
    differ(failing, allowed),
    `its list of ${failing.length} failing is not the plan's ${allowed.length}`,
  );
  reject(
    lowerBound > 0 && Boolean(goals.failing?.value),
    "it has a lower bound on the colors, which speaks of plans that fail none",
  );
  reject(answer === "yes" && allowed.length > 0, "it answers yes, but the plan fails some");
  for (const name of Object.keys(goals) as Goal[])
    reject(
      !planning.goals.some((goal) => goal.name === name),
      `it has a goal "${name}" that its problem has not`,
    );
  planning.goals.forEach(({ name, scale }, at) => {
    const [claim, value] = [goals[name], found.values[at] / scale];
    reject(claim?.value !== value, `it says that "${name}" is ${claim?.value}, but the plan has ${value}`);
    const bound = claim?.lowerBound ?? 0;
    reject(bound > value, `its lower bound of ${bound} for "${name}" is above its ${value}`);
    reject(
      claim?.status === "optimal" && bound < value,
      `it claims the least "${name}", ${value}, with a lower bound of ${bound}`,
    );
  });
  return faults;
}
