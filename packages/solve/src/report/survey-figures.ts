/** What a survey says of a plan beyond the rule: summed interference, neighbors, and stations that it hardly heard. */
import {
  flag,
  nounsOf,
  type PlanColors,
  type PlanningOptions,
  phrase,
  type SurveyProblem,
  surveyLevels,
  warning,
} from "@cf/core";
import { type AnyPlan, openPlan } from "../check/open-plan.js";
import { readingsAt } from "../models/survey.js";
import { count, type Line, listIds } from "../problem/wording.js";

/** A station is hardly heard if it may serve less than this share of the spots that the median station may. */
const HARDLY = 0.2;

export async function surveyLines(
  problem: SurveyProblem,
  plan: AnyPlan & { coloring: PlanColors },
  options?: PlanningOptions,
): Promise<Line[]> {
  const { planning, model, coloring: planned } = await openPlan(problem, plan, options);
  const { vertexCount, vertexNames, offsets, members, levels, neighbors = [] } = problem;
  const { serve, margin } = surveyLevels(problem);
  const { vertex: STATION, edge: SPOT } = nounsOf(problem);
  const colors = new Map(planned);
  const coloring = vertexNames.map((name) => colors.get(name) ?? 0);
  const { channels, rule } = planning;
  const clashing = new Set(rule.clashes?.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const spoiled = neighbors.map(({ channel }) => (channel === undefined ? [] : channels?.spoiledBy(channel)));
  const countsNeighbors = problem.options?.neighbors === true;
  const disturbs = (radio: number, color: number): boolean =>
    radio >= vertexCount
      ? countsNeighbors && spoiled[radio - vertexCount]?.includes(color) === true
      : coloring[radio] === color || (clashing.size > 0 && clashing.has(`${color} ${coloring[radio]}`));

  const ratios: number[] = [];
  const reach = new Int32Array(vertexCount);
  const found = await model.inspect(planned);
  let [spot, exposed] = [-1, 0];
  for (const { vertex } of await found.assignments()) {
    const readings = readingsAt(problem, ++spot, serve - 1 - (neighbors.length > 0 ? margin : 0));
    for (const { radio, mayServe } of readings) if (mayServe) reach[radio]++;
    const servers = readings.filter(({ radio, mayServe }) => mayServe && coloring[radio] > 0);
    const signal = servers.find(({ radio }) => vertex === undefined || vertex === vertexNames[radio]);
    if (!signal) continue;
    let milliwatts = 0;
    for (let at = offsets[spot]; at < offsets[spot + 1]; at++)
      if (members[at] !== signal.radio && disturbs(members[at], coloring[signal.radio]))
        milliwatts += 10 ** (levels[at] / 10);
    ratios.push(signal.level - 10 * Math.log10(milliwatts));
    if (readings.some(({ radio, level }) => radio >= vertexCount && level > signal.level - margin)) exposed++;
  }

  const lines: Line[] = [ratios.length > 0 && ratioLine(Float64Array.from(ratios).sort(), margin, SPOT)];
  const failingUnder = async (asked: SurveyProblem, rules?: PlanningOptions): Promise<number> => {
    const other = await openPlan(asked, plan, { ...options, ...rules });
    return (await other.model.inspect(planned)).conflicts.length;
  };
  if (!planning.options.strongest && !problem.scanner) {
    const failing = await failingUnder(problem, { strongest: true, need: 1 });
    lines.unshift(
      phrase`A phone joins the loudest station that is on. By that rule this plan fails ${count(failing, SPOT)}; ${flag("strongest")} plans for it.`,
    );
  }
  if (neighbors.length > 0 && !countsNeighbors) {
    const counted = { ...problem, options: { ...problem.options, neighbors: true } };
    const isKnown = channels !== undefined && !planning.keepsNames;
    const lost = isKnown ? (await failingUnder(counted)) - found.conflicts.length : exposed;
    const words = isKnown
      ? phrase`The neighbors are left out. They would spoil ${count(lost, SPOT)} of this plan; ${flag("neighbors")} plans around them.`
      : phrase`The neighbors are left out. On the wrong channel they would spoil ${count(lost, SPOT)}; ${flag("channels")} with ${flag("neighbors")} plans around them.`;
    lines.push(lost > 0 ? warning("neighbors-left-out", words, { lead: "", option: "neighbors" }) : words);
  }
  const heard = reach.filter((spots) => spots > 0).sort();
  const faint = vertexNames.filter((_, v) => coloring[v] > 0 && reach[v] < HARDLY * heard[heard.length >> 1]);
  const doubt = `the survey hardly heard ${count(faint.length, STATION)} of those that are on, so it may have missed where they disturb: ${listIds(faint)}.`;
  return [...lines, faint.length > 0 && warning("hardly-heard", doubt)];
}

/** `ratios` rise. */
function ratioLine(ratios: Float64Array, margin: number, spot: readonly [string, string]): string {
  const show = (ratio: number): string => (ratio === Infinity ? "no interference" : `${ratio.toFixed(1)} dB`);
  const below = ratios.filter((ratio) => ratio < margin - 1e-6).length;
  return `Signal over summed interference, which the plan does not promise: worst ${show(ratios[0])}, median ${show(ratios[(ratios.length - 1) >> 1])}; ${count(below, spot)} below the margin of ${margin} dB.`;
}
