import { join } from "node:path";
import { readProblem } from "@cf/io";
import { attemptSolve, finished, requireAgreement } from "../harness/attempt.js";
import type { Context, Suite } from "../harness/suite.js";
import { CP_SAT_SETTINGS } from "../peers/cp-sat.js";
import { directPeers, type Heat, isInstalled, reportHeats } from "../peers/direct-peers.js";
import { fromRanges, fromSurvey, type Question } from "../peers/reception.js";
import { open, readSurvey, SITES, sites } from "./survey-files.js";

const LIMIT_SECONDS = 15;

const RULES: readonly (readonly [flags: string[], rule: Partial<Question>])[] = [
  [[], {}],
  [["--all-on"], { allOn: true }],
  [["--strongest"], { strongest: true }],
  [["--need", "2"], { needTwo: true }],
];

const RANGES = [
  [150, 165],
  [150, 225],
  [200, 220],
  [200, 300],
];

type Case = readonly [name: string, files: string[], flags: string[], question: Question];

export const interference: Suite = {
  name: "interference",
  title: "Fewest channels under interference",
  method: `\`cfcolor solve --json\` is timed once as a whole process on two threads: reading, the proof and its check
are included. Native CaDiCaL, on one thread, and CP-SAT, with two workers, get the direct
model for k = 1, 2, …: a variable for each station and color, and one for each client, server and color. Only the solvers' own
runs are timed, and they write no proof. All three have ${LIMIT_SECONDS} s. ${CP_SAT_SETTINGS}
${SITES} UJIIndoorLoc is that data set's validation file: 520 access points and 1,111 spots.`,
  async run(context) {
    const seconds = context.quick ? 2 : LIMIT_SECONDS;
    const peers = directPeers();
    const installed = peers.filter(isInstalled);
    const heats: Heat[] = [];
    for await (const [name, files, flags, question] of cases(context)) {
      const label = `${name}, \`${flags.join(" ")}\``;
      context.log(label);
      const ours = attemptSolve([...files, ...flags], seconds);
      const theirs = installed.map((peer) => peer.fewestColors(question, { ...context, seconds }));
      requireAgreement(label, ours, ...theirs);
      heats.push({ label, ours, theirs });
    }
    // The chart shows the question that takes the first peer longest.
    const slowest = heats
      .filter(({ ours, theirs }) => finished(ours) && theirs.length > 0)
      .sort((a, b) => b.theirs[0].ms - a.theirs[0].ms);
    return {
      ...reportHeats("Surveys and interference ranges", "Colors", peers, heats),
      races: slowest.slice(0, 1).map(({ label, ours, theirs: [peer] }) => ({
        label: label.replaceAll("`", ""),
        peer: installed[0].name,
        oursMs: ours.ms,
        peerMs: peer.ms,
        peerTimedOut: !finished(peer),
      })),
    };
  },
};

async function* cases(context: Context): AsyncGenerator<Case> {
  const { samples, quick } = context;
  const [{ name, walks }] = sites(context);
  const surveys = [{ name, file: walks[0], rules: RULES }];
  if (samples && !quick) {
    const file = join(samples, "surveys/UJIIndoorLoc_validationData.csv.gz");
    surveys.push({ name: "UJIIndoorLoc", file, rules: RULES.slice(0, 1) });
  }
  for (const { name, file, rules } of surveys)
    for (const margin of [10, 19]) {
      const question = fromSurvey(await readSurvey(file), margin);
      for (const [flags, rule] of rules)
        yield [name, [file], ["--margin", String(margin), ...flags], { ...question, ...rule }];
    }
  if (!samples) return;
  const [stations, clients] = ["site-optus-melbCBD", "users-melbcbd-generated"].map((file) =>
    join(samples, "stations", `${file}.csv`),
  );
  const city = await readProblem(open(stations), { clients: open(clients), range: "100" });
  if (city.kind !== "plane") throw new Error(`${stations} does not hold stations`);
  for (const [range, far] of RANGES.slice(0, quick ? 1 : undefined)) {
    const flags = ["--range", String(range), "--interference-range", String(far)];
    yield ["Melbourne's clients", [stations, "--clients", clients], flags, fromRanges(city, range, far)];
  }
}
