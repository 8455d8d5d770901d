import type { PlanColors, PlanningOptions, SurveyProblem } from "@cf/core";
import { checkPlan } from "@cf/solve";
import { attemptSolve, cellsOf } from "../harness/attempt.js";
import { formatCount, formatMb, formatMs, runScript, succeeded, timeReading } from "../harness/measure.js";
import type { Suite } from "../harness/suite.js";
import { greedyCover, leastInterference } from "../peers/least-interference.js";
import { readingsOf } from "../peers/reception.js";
import { CHANNELS, MARGIN, readSurvey, SITES, sites, writeWalk } from "./survey-files.js";

const [SEEDS, LIMIT_SECONDS, CAMPUS_SECONDS] = [5, 3, 60];
const MOST_SERVED = ["--channels", CHANNELS.join(), "--most-served"];

const HEURISTICS = `In the least-interference method each station in a random order takes the channel on which it shares the fewest
spots with others (one the strongest there, the other within the margin), until none would change. It runs with all stations
on, and on a greedy cover of the spots.`;

type Plans = readonly [label: string, colorings: readonly PlanColors[]];

export const walks: Suite = {
  name: "walks",
  title: "Failing spots on a second walk",
  method: `Each plan is made on the first walk for the channels 1, 6 and 11, and \`checkPlan\` counts its failing spots on both walks under
\`--strongest\`. A range spans ${SEEDS} seeds. cfcolor runs with \`--strongest --most-served\` for at most ${LIMIT_SECONDS} s. ${HEURISTICS} ${SITES}`,
  async run(context) {
    const seeds = Array.from({ length: context.quick ? 1 : SEEDS }, (_, i) => i + 1);
    const tables = [];
    for (const { name, walks, stations } of sites(context)) {
      context.log(name);
      const surveys = await Promise.all(walks.map((walk) => readSurvey(walk, stations)));
      const { vertexNames, terms } = surveys[0];
      const today = vertexNames.map((id, v) => [id, CHANNELS.indexOf(terms?.today?.[v] ?? "") + 1] as const);
      const ours = [[], ["--fewest-active"], ["--all-on"]].map((flags): Plans => {
        const args = [walks[0], "--stations", stations, "--strongest", ...MOST_SERVED, ...flags];
        return [
          ["cfcolor", ...flags.map((flag) => `\`${flag}\``)].join(" "),
          seeds.map((seed) => attemptSolve([...args, "--seed", String(seed)], LIMIT_SECONDS).coloring),
        ];
      });
      const plans: Plans[] = [["The channels in use", [today]], ...heuristics(surveys[0], seeds), ...ours];
      tables.push({
        title: name,
        columns: ["Plan", "On", "Failing on the first walk", "Failing on the second"],
        rows: await rowsOf(plans, surveys, { strongest: true }),
      });
    }
    return { figures: [], tables };
  },
};

export const campus: Suite = {
  name: "campus",
  title: "A synthetic campus",
  method: `The survey is \`generate building\` as a long table. \`cfcolor solve\` is timed once as a whole process, reading included, with a limit of
${CAMPUS_SECONDS} s. The first plan is the first that \`solve\` hands to \`onPlan\`, checked, counted from the start of the process. Failing spots are
counted without \`--strongest\`. ${HEURISTICS} Reading is measured as under [Reading files](#reading-files).`,
  async run({ quick, scratch, log }) {
    const [stations, seconds] = quick ? [50, 2] : [5000, CAMPUS_SECONDS];
    const [tenth, file] = [stations / 10, stations].map((n) =>
      writeWalk(scratch, { stations: n, spots: 40 * n }),
    );
    const [small, large] = [tenth, file].map((each) => timeReading(each, quick ? 1 : 3));
    log("fewest colors");
    const colors = attemptSolve([file], seconds);
    log("most served");
    const served = attemptSolve([file, ...MOST_SERVED], seconds);
    const first = succeeded(
      runScript(
        { readProblem: "@cf/io", solve: "@cf/solve" },
        `const survey = await readProblem({ name: process.argv[1], bytes: readFileSync(process.argv[1]) });
        const [channels, timeLimitMs] = ${JSON.stringify([CHANNELS, 1000 * seconds])};
        await solve(survey, { channels, mostServed: true, timeLimitMs, onPlan: () => process.exit() });`,
        [file],
      ),
    );
    log("heuristics");
    const survey = await readSurvey(file);
    const plans: Plans[] = [...heuristics(survey, [1]), ["cfcolor `--most-served`", [served.coloring]]];
    return {
      figures: [
        `Reading takes ${formatMs(large.medianMs)} and ${formatMb(large.peakMb)}, and for a tenth of the campus ${formatMs(small.medianMs)} and ${formatMb(small.peakMb)}.`,
        `The first plan for three channels comes after ${formatMs(first.ms)}.`,
      ],
      tables: [
        {
          title: `${formatCount(stations)} access points, ${formatCount(40 * stations)} spots, ${formatCount(survey.members.length)} readings`,
          columns: ["Question", "Answer", "Time", "Peak memory"],
          rows: [
            ["Fewest colors", ...cellsOf(colors), formatMb(colors.peakMb)],
            ["Fewest failing spots on three channels", ...cellsOf(served), formatMb(served.peakMb)],
          ],
        },
        {
          title: "Three channels",
          columns: ["Plan", "On", "Failing"],
          rows: await rowsOf(plans, [survey], {}),
        },
      ],
    };
  },
};

function heuristics(survey: SurveyProblem, seeds: readonly number[]): Plans[] {
  const spots = readingsOf(survey);
  const plansFor = (on: ReadonlySet<number>): PlanColors[] =>
    seeds.map((seed) =>
      Array.from(leastInterference(on, spots, { k: CHANNELS.length, margin: MARGIN, seed }), ([v, color]) => [
        survey.vertexNames[v],
        color,
      ]),
    );
  return [
    ["Least interference, all on", plansFor(new Set(survey.vertexNames.keys()))],
    ["Least interference on a greedy cover", plansFor(greedyCover(survey.vertexCount, spots))],
  ];
}

async function rowsOf(
  plans: readonly Plans[],
  surveys: readonly SurveyProblem[],
  rule: PlanningOptions,
): Promise<string[][]> {
  const span = (counts: number[]): string =>
    [...new Set([Math.min(...counts), Math.max(...counts)])].map(formatCount).join(" to ");
  const failing = async (survey: SurveyProblem, coloring: PlanColors): Promise<number> =>
    (await checkPlan(survey, { coloring, channels: CHANNELS }, rule)).conflicts.length;
  const rows = [];
  for (const [label, colorings] of plans) {
    const row = [label, span(colorings.map(({ length }) => length))];
    for (const survey of surveys)
      row.push(span(await Promise.all(colorings.map((one) => failing(survey, one)))));
    rows.push(row);
  }
  return rows;
}
