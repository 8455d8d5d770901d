/** How far each station disturbs: one distance for all, or a multiple of each range. */
import { type PlaneProblem, type Sites, warning } from "@cf/core";
import { count } from "../base/wording.js";
import { convert, readQuantity } from "../tables/units.js";
import { givenDistance } from "./stations.js";

const OPTION = "interferenceRange";

/** `meters` is the length of one unit of the coordinates, where the files say. */
export function withInterference(
  problem: PlaneProblem,
  typed: string,
  meters: number | undefined,
): PlaneProblem {
  const { value, unit } = readQuantity(OPTION, typed.replace("×", "x"), "300, 1.5km or 1.5x");
  const side = problem.stations.range ? "stations" : "clients";
  const sites = problem[side] as Sites & Required<Pick<Sites, "range">>;
  const distance = unit === "x" ? undefined : givenDistance(OPTION, typed, meters);
  const asked = sites.range.map((range) => distance ?? convert(range, value));
  const raised = asked.filter((reach, site) => reach < sites.range[site]).length;
  const reach =
    distance === undefined
      ? `${value} times the range`
      : `${distance}${problem.surface === "sphere" ? " m" : ""}`;
  const remarks = [
    ...(problem.remarks ?? []),
    `Stations interfere up to ${reach}.`,
    ...(raised > 0
      ? [
          warning(
            "short-interference",
            `that is less than the range in ${count(raised, "row")}, where the range counts instead.`,
            { option: "interferenceRange" },
          ),
        ]
      : []),
  ];
  const interference = asked.map((asking, site) => Math.max(asking, sites.range[site]));
  return { ...problem, [side]: { ...sites, interference }, remarks };
}
