import { basename, join } from "node:path";
import { attemptSolve, cellsOf, compare, finished, requireAgreement } from "../harness/attempt.js";
import { formatMb, formatTiming, runCfcolor, succeeded, timeProcess } from "../harness/measure.js";
import { type Context, merge, type Report, type Suite } from "../harness/suite.js";
import { cadicalVersion, skipped } from "../peers/installed.js";
import { CADICAL, CRYPTOMINISAT, climb, converted } from "../peers/sat.js";
import { randomGraph, randomSets, writePace } from "./hypergraph-files.js";

const LIMIT_SECONDS = 10;

const SAMPLES = [
  ...["exact_003", "exact_004", "exact_096", "ibm01", "ibm02"].map((name) => `hypergraphs/${name}.hgr`),
  ...["petersen_graph", "exact_016"].map((name) => `graphs/${name}.gr`),
  ...["anna", "homer", "queen8_8", "fpsol2.i.1", "le450_15a", "school1"].map((name) => `graphs/${name}.col`),
];

/** The first three are small and hard to refute, which is where native code has the edge. */
const SYNTHETIC = [
  randomSets(50, 300, 2, 4),
  randomSets(50, 140, 8, 16),
  randomSets(80, 440, 3, 8),
  randomSets(2000, 6000, 2, 8),
  randomGraph(2000, 8),
];

export const hypergraphs: Suite = {
  name: "hypergraphs",
  title: "Hypergraphs and graphs",
  method: `\`cfcolor solve --json\` is timed once as a whole process on two threads: start-up, reading, and making and
checking its proof are included. Native CaDiCaL, on one thread, and CryptoMiniSat, on two, get the formulas of
\`convert --to cnf\` for k = 1, 2, … until one is satisfiable; only their own runs are timed, and they write no proof. Each side has
${LIMIT_SECONDS} s. Instances without a file name are synthetic.`,
  run: async (context) => merge([besideSatSolvers(context), onLargeInput(context)]),
};

function besideSatSolvers({ quick, scratch, samples, log }: Context): Report {
  if (!cadicalVersion()) return { figures: [skipped("CaDiCaL")], tables: [] };
  const seconds = quick ? 1 : LIMIT_SECONDS;
  const files = [
    ...(samples && !quick ? SAMPLES : []).map((path) => [`\`${basename(path)}\``, join(samples ?? "", path)]),
    ...(quick ? [randomGraph(200, 6)] : SYNTHETIC).map((each) => [each.name, writePace(scratch, each)]),
  ];
  const runs = files.map(([name, file]) => {
    log(name);
    const ours = attemptSolve([file], seconds);
    const peers = [CADICAL, CRYPTOMINISAT].map((solver) =>
      climb(solver, converted([file]), { scratch, seconds }),
    );
    requireAgreement(name, ours, ...peers);
    return { name, ours, peers };
  });
  return {
    figures: ["CaDiCaL on one thread", "CryptoMiniSat on two"].map((peer, i) =>
      compare(
        peer,
        runs.map(({ ours, peers }) => [ours, peers[i]]),
      ),
    ),
    tables: [
      {
        title: "Fewest colors",
        columns: [
          "Instance",
          "Colors",
          "Time",
          "CaDiCaL's colors",
          "CaDiCaL's time",
          "CryptoMiniSat's colors",
          "CryptoMiniSat's time",
        ],
        rows: runs.map(({ name, ours, peers }) => [name, ...[ours, ...peers].flatMap(cellsOf)]),
      },
    ],
    races: runs
      .filter(({ name, ours }) => name.includes("ibm") && finished(ours))
      .map(({ name, ours, peers: [peer] }) => ({
        label: `Optimum of ${name.replaceAll("`", "")}`,
        peer: "CaDiCaL",
        oursMs: ours.ms,
        peerMs: peer.ms,
        peerTimedOut: !finished(peer),
      })),
  };
}

function onLargeInput({ quick, scratch, log }: Context): Report {
  const n = quick ? 1000 : 100_000;
  const large = randomSets(n, 2 * n, 2, 8);
  log(large.name);
  const file = writePace(scratch, large);
  const first = timeProcess(quick ? 1 : 5, () =>
    succeeded(runCfcolor(["solve", file, "--method", "hitting"])),
  );
  const search = attemptSolve([file], quick ? 1 : LIMIT_SECONDS);
  const [colors, time] = cellsOf(search);
  return {
    figures: [
      `${large.name}: \`--method hitting\` takes ${formatTiming(first)} and ${formatMb(first.peakMb)}. The search gives ${colors} colors (${time}, ${formatMb(search.peakMb)}).`,
    ],
    tables: [],
  };
}
