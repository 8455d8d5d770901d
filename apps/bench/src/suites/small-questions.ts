import { join } from "node:path";
import { formatMs, formatTiming, runCfcolor, runProcess, spread, succeeded } from "../harness/measure.js";
import type { Suite } from "../harness/suite.js";
import { cadicalVersion, skipped } from "../peers/installed.js";
import { CADICAL, climb, converted } from "../peers/sat.js";
import { randomGraph, writePace } from "./hypergraph-files.js";

const RUNS = 15;
const SAMPLES = [
  ["graphs/petersen_graph.gr"],
  ["graphs/anna.col"],
  ["stations/site-optus-melbCBD.csv", "--range", "100"],
];

export const smallQuestions: Suite = {
  name: "small",
  title: "Small questions",
  method: `\`cfcolor solve\` as a whole process, proof included, takes turns with \`node -e 0\` ${RUNS} times. Native CaDiCaL's time is the sum of
one run on each formula of \`convert --to cnf\` for k = 1, 2, …; it is not charged for reading the problem or for its geometry.`,
  async run({ quick, scratch, samples, log }) {
    const synthetic = randomGraph(50, 4);
    const questions = [
      { label: synthetic.name, args: [writePace(scratch, synthetic)] },
      ...(samples ? SAMPLES : []).map(([path, ...flags]) => ({
        label: `\`${[path.split("/")[1], ...flags].join(" ")}\``,
        args: [join(samples ?? "", path), ...flags],
      })),
    ];
    const hasPeer = cadicalVersion() !== undefined;
    const rows = questions.map(({ label, args }) => {
      log(label);
      const turns = Array.from({ length: quick ? 1 : RUNS }, () => [
        succeeded(runCfcolor(["solve", ...args])).ms,
        succeeded(runProcess(process.execPath, ["-e", "0"])).ms,
      ]);
      const [ours, bare] = [0, 1].map((side) => spread(turns.map((turn) => turn[side])));
      const peer = hasPeer && climb(CADICAL, converted(args), { scratch, seconds: 10 });
      const ratio = (ours.medianMs / bare.medianMs).toFixed(1);
      return [label, formatTiming(ours), formatTiming(bare), ratio, peer ? formatMs(peer.ms) : ""];
    });
    const columns = ["Question", "cfcolor", "`node -e 0`", "Ratio", "CaDiCaL"];
    return {
      figures: hasPeer ? [] : [skipped("CaDiCaL")],
      tables: [{ title: "Whole processes", columns, rows }],
    };
  },
};
