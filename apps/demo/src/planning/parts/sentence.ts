/** What a planner reads first. */
import { type Noun, nounsOf, type Problem } from "@cf/core";
import { count } from "../../words/wording.js";
import type { Judged, Planned } from "../../worker/planning.js";
import { spotsOf } from "../brief/names.js";
import type { Brief } from "../brief/rules.js";

export const CHANNEL: Noun = ["channel", "channels"];
const STATION: Noun = ["station", "stations"];
const MOST_NAMED = 6;

interface Found {
  readonly today?: Judged;
  readonly planned?: Planned;
  readonly searching: boolean;
}

export function spotNoun(problem: Problem): Noun {
  return problem.kind === "plane" ? nounsOf(problem).edge : ["spot", "spots"];
}

export function sentenceOf({ problem, checking }: Brief, { today, planned, searching }: Found): string {
  const unserved = (planned?.outcome ?? today)?.unserved.length ?? 0;
  if (unserved > 0 && unserved === spotsOf(problem).length)
    return `No station is strong enough to serve any ${spotNoun(problem)[0]}. Check the ${problem.kind === "survey" ? "serving level, which is in dBm and below 0" : "range and the places"}.`;
  const before = today && todayClause(problem, today);
  if (checking) return before ? `${before}.` : "Checking…";
  if (!planned) return before ? `${before}. Planning…` : "Planning…";
  const after = `${searching ? "so far, " : ""}${planClause(problem, planned, today)}`;
  return before ? `${before}; ${after}.` : `${after[0].toUpperCase()}${after.slice(1)}.`;
}

function todayClause(problem: Problem, { failing, assignments }: Judged): string {
  const noun = spotNoun(problem);
  if (failing.length === 0) return `Today no ${noun[0]} suffers interference`;
  // Without a list of spots, those that the checker names are only witnesses.
  if (!assignments) return `Today some ${noun[1]} fail from interference`;
  return `Today ${failing.length.toLocaleString("en-US")} of ${count(assignments.length, noun)} ${failing.length === 1 ? "fails" : "fail"} from interference`;
}

function planClause(problem: Problem, { outcome, plan, changes }: Planned, today?: Judged): string {
  const noun = spotNoun(problem);
  const isAll = outcome.unserved.length === 0 && (problem.kind !== "plane" || problem.clients);
  const every = `every ${noun[0]}${isAll ? "" : " in reach"}`;
  const offered = outcome.channels && listed(outcome.channels);
  if (!plan) {
    if (outcome.impossible)
      return `no plan serves ${every} under these rules, however many channels there are`;
    if ("answer" in outcome && outcome.answer === "no")
      return `no plan serves ${every} on ${offered ?? count(outcome.k, CHANNEL)}`;
    return `the search ended with neither a plan${offered ? ` on ${offered}` : ""} nor a proof that there is none`;
  }
  const effect =
    plan.failing.length === 0
      ? `serves ${every}`
      : `leaves ${plan.assignments ? count(plan.failing.length, noun) : `some ${noun[1]}`} failing`;
  if (changes?.length === 0 && today)
    return plan.failing.length > 0 ? "no better plan was found" : "nothing needs to change";
  if (changes) return `on ${offered}, changing ${count(changes.length, STATION)} ${effect}`;
  return `a plan ${offered ? `on ${offered}` : `with ${count(channelsUsed(plan), CHANNEL)}`} ${effect}`;
}

export function channelsUsed(plan?: Judged): number {
  return new Set(plan?.coloring.map(([, color]) => color)).size;
}

function listed(channels: readonly string[]): string {
  if (channels.length > MOST_NAMED) return `your ${count(channels.length, CHANNEL)}`;
  return `${CHANNEL[Number(channels.length > 1)]} ${new Intl.ListFormat("en-GB").format(channels)}`;
}
