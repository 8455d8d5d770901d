import { attemptSolve, requireAgreement } from "../harness/attempt.js";
import type { Suite } from "../harness/suite.js";
import { CP_SAT_SETTINGS } from "../peers/cp-sat.js";
import { directPeers, type Heat, isInstalled, reportHeats } from "../peers/direct-peers.js";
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
for each spot, server and channel; building the model and starting Python are not timed. CP-SAT minimizes the goal with two workers.
Native CaDiCaL, on one thread, gets a sequential counter on the goal and starts afresh for each bound: by bisection, and within 8 of the lower
bound one below its best plan. All three have ${LIMIT_SECONDS} s. ${CP_SAT_SETTINGS}
${SITES} Three channels cannot serve all of it, so it is asked only
the first question.`,
  async run(context) {
    const seconds = context.quick ? 2 : LIMIT_SECONDS;
    const peers = directPeers();
    const heats: Heat[] = [];
    for (const { name, walks, stations } of sites(context)) {
      const survey = await readSurvey(walks[0], stations);
      const today = survey.terms?.today?.map((channel) => CHANNELS.indexOf(channel) + 1);
      for (const [flags, k, rule] of QUESTIONS.slice(0, name === "HCXY" ? undefined : 1)) {
        const label = `${name}, \`${flags}\``;
        context.log(label);
        const question = { ...fromSurvey(survey, MARGIN), today, ...rule };
        const ours = attemptSolve([walks[0], "--stations", stations, ...flags.split(" ")], seconds);
        const theirs = peers
          .filter(isInstalled)
          .map((peer) => peer.goal(question, k, { ...context, seconds }));
        requireAgreement(label, ours, ...theirs);
        heats.push({ label, ours, theirs });
      }
    }
    return reportHeats("Failing spots, changes, stations on and stations off", "Value", peers, heats);
  },
};
