import loadHighs from "highs";
import { attemptSolve, cellsOf, compare, finished, requireAgreement } from "../harness/attempt.js";
import type { Suite } from "../harness/suite.js";
import { goalByCadical } from "../peers/direct-cnf.js";
import { goalByHighs } from "../peers/highs.js";
import { fromSurvey, type Question } from "../peers/reception.js";
import { CHANNELS, MARGIN, readSurvey, SITES, sites } from "./survey-files.js";

const LIMIT_SECONDS = 20;

/** The flags, the number of channels in them, and the same question for the peers. */
const QUESTIONS: readonly (readonly [flags: string, k: number, rule: Partial<Question>])[] = [
  ["--channels 1,6,11 --all-on --most-served", 3, { goal: "failing", allOn: true }],
  ["--channels 1,6,11 --keep channel", 3, { goal: "changes" }],
  ["--channels 1,6,11 --fewest-active", 3, { goal: "on" }],
  ["--channels 1,6,11 --strongest --most-active", 3, { goal: "off", strongest: true }],
  ["--channels 1-4 --strongest --most-active", 4, { goal: "off", strongest: true }],
];

export const goals: Suite = {
  name: "goals",
  title: "Goals on given channels",
  method: `\`cfcolor solve --json\` is timed once as a whole process on two threads. Both peers get the direct model, with a variable
for each spot, server and channel, and run on one thread; building the model is not timed. HiGHS is the WebAssembly build.
Native CaDiCaL gets a sequential counter on the goal and starts afresh for each bound: by bisection, and within 8 of the lower
bound one below its best plan. All three have ${LIMIT_SECONDS} s. ${SITES} Three channels cannot serve all of it, so it is asked only
the first question.`,
  async run(context) {
    const seconds = context.quick ? 2 : LIMIT_SECONDS;
    const highs = await loadHighs();
    const runs = [];
    for (const { name, walks, stations } of sites(context)) {
      const survey = await readSurvey(walks[0], stations);
      const today = survey.terms?.today?.map((channel) => CHANNELS.indexOf(channel) + 1);
      for (const [flags, k, rule] of QUESTIONS.slice(0, name === "HCXY" ? undefined : 1)) {
        const label = `${name}, \`${flags}\``;
        context.log(label);
        const question = { ...fromSurvey(survey, MARGIN), today, ...rule };
        const ours = attemptSolve([walks[0], "--stations", stations, ...flags.split(" ")], seconds);
        const peers = [
          goalByHighs(highs, question, k, 1000 * seconds),
          goalByCadical(question, k, { ...context, seconds }),
        ];
        requireAgreement(label, ours, ...peers);
        const [better] = peers.toSorted(
          (a, b) => a.value - b.value || Number(finished(b)) - Number(finished(a)) || a.ms - b.ms,
        );
        runs.push({ label, ours, peers, better });
      }
    }
    return {
      figures: [
        compare(
          "the better peer on each question",
          runs.map(({ ours, better }) => [ours, better]),
        ),
      ],
      tables: [
        {
          title: "Failing spots, changes, stations on and stations off",
          columns: [
            "Question",
            "Value",
            "Time",
            "HiGHS's value",
            "HiGHS's time",
            "CaDiCaL's value",
            "CaDiCaL's time",
          ],
          rows: runs.map(({ label, ours, peers }) => [label, ...[ours, ...peers].flatMap(cellsOf)]),
        },
      ],
    };
  },
};
