import { basename, join } from "node:path";
import {
  formatMs,
  formatTiming,
  geometricMean,
  runCfcolor,
  runProcess,
  succeeded,
  timeProcess,
} from "../measure.js";
import type { Context, Report, Suite } from "../suite.js";
import { randomClients, randomGraph, randomSets, writePace } from "./hypergraph-files.js";
import { climb, range, readSets, solveFile } from "./hypergraph-runs.js";

const LIMIT_SECONDS = 20;

/** The optimum, where others had found it. */
const SAMPLES = new Map([
  ["hypergraphs/exact_003.hgr", 4],
  ["hypergraphs/exact_004.hgr", 2],
  ["hypergraphs/exact_096.hgr", 3],
  ["hypergraphs/ibm01.hgr", 3],
  ["hypergraphs/ibm02.hgr", undefined],
  ["graphs/petersen_graph.gr", 2],
  ["graphs/exact_016.gr", 2],
  ["graphs/anna.col", 2],
  ["graphs/homer.col", 2],
  ["graphs/queen8_8.col", 2],
  ["graphs/fpsol2.i.1.col", 1],
  ["graphs/le450_15a.col", undefined],
  ["graphs/school1.col", undefined],
]);

/** The first three are small and hard to refute, which is where native code has the edge. */
const SYNTHETIC = [
  randomSets(50, 300, 2, 4),
  randomSets(50, 140, 8, 16),
  randomSets(80, 440, 3, 8),
  randomSets(2000, 6000, 2, 8),
  randomGraph(2000, 8),
  randomClients(50, 15_000, 1.6),
];

export const hypergraphs: Suite = {
  name: "hypergraphs",
  title: "Hypergraphs and graphs",
  method: `\`cfcolor solve --json\` is timed once as a whole process on up to two threads: start-up, reading, and making and
checking its proof are included. Native CaDiCaL gets the formulas of \`convert --to cnf\` for k = 1, 2, … until one is
satisfiable; only its own runs are timed, and it writes no proof. Both have ${LIMIT_SECONDS} seconds, and a run that does not
finish counts as that long. Instances without a file name are synthetic.`,
  async run(context) {
    const parts = [await againstCadical(context), onLargeInputs(context)];
    return {
      targets: parts.flatMap((part) => part.targets),
      tables: parts.flatMap((part) => part.tables),
      races: parts.flatMap((part) => part.races ?? []),
    };
  },
};

async function againstCadical({ quick, scratch, samples, log }: Context): Promise<Report> {
  const seconds = quick ? 1 : LIMIT_SECONDS;
  const files = [
    ...(samples ? [...SAMPLES] : []).slice(0, quick ? 1 : undefined).map(([path, known]) => {
      return { name: `\`${basename(path)}\``, file: join(samples ?? "", path), known, open: !known };
    }),
    ...(quick ? [randomGraph(200, 6)] : SYNTHETIC).map((each) => {
      return { name: each.name, file: writePace(scratch, each), known: undefined, open: false };
    }),
  ];
  const rows = [];
  for (const entry of files) {
    log(entry.name);
    const ours = solveFile(entry.file, seconds);
    const peer = climb(await readSets(entry.file), scratch, seconds);
    if (peer.lowerBound > ours.colors || ours.lowerBound > peer.colors) {
      throw new Error(`cfcolor and CaDiCaL disagree on ${entry.name}`);
    }
    rows.push({ ...entry, ours, peer, speedup: peer.ms / ours.ms });
  }
  const slow = rows.filter(({ peer }) => peer.ms >= 1000);
  const speedup = geometricMean(slow.map((row) => row.speedup));
  const known = rows.filter((row) => row.known);
  const proven = known.filter(({ ours, known }) => ours.proven && ours.colors === known);
  const worse = rows.filter(({ ours, peer }) => ours.colors > peer.colors);
  return {
    targets: [
      {
        goal: "Every known optimum of the samples is found and proven",
        measured: `${proven.length} of ${known.length}`,
        met: known.length > 0 && proven.length === known.length,
      },
      {
        goal: "Twice as fast as native CaDiCaL in geometric mean, where it needs a second or more",
        measured:
          slow.length > 0 ? `${speedup.toFixed(1)} times over ${slow.length} instances` : "no such instance",
        met: speedup >= 2,
      },
      {
        goal: "Never more colors than native CaDiCaL at the same time limit",
        measured: `more on ${worse.length} of ${rows.length}`,
        met: worse.length === 0,
      },
      ...rows
        .filter((row) => row.open)
        .map(({ name, ours }) => ({
          goal: `Close ${name}`,
          measured: `${range(ours)} colors`,
          met: ours.proven,
        })),
    ],
    tables: [
      {
        title: "Fewest colors",
        columns: ["Instance", "Colors", "Time", "Edges in the core", "CaDiCaL's colors", "CaDiCaL's time"],
        rows: rows.map(({ name, ours, peer }) => [
          name,
          range(ours),
          formatMs(ours.ms),
          String(ours.core),
          range(peer),
          formatMs(peer.ms),
        ]),
      },
    ],
    races: slow
      .filter(({ name }) => name.includes("ibm"))
      .map(({ name, ours, peer }) => ({
        label: `Optimum of ${name.replaceAll("`", "")}`,
        peer: "native CaDiCaL",
        oursMs: ours.ms,
        peerMs: peer.ms,
        peerTimedOut: peer.colors === Infinity,
      })),
  };
}

function onLargeInputs({ quick, scratch, log }: Context): Report {
  const scale = quick ? 100 : 1;
  const million = randomSets(100_000 / scale, 200_000 / scale, 2, 8);
  log(million.name);
  const file = writePace(scratch, million);
  const script = `
    import { readFileSync } from "node:fs";
    import { readProblem } from ${JSON.stringify(import.meta.resolve("@cf/io"))};
    await readProblem({ name: process.argv[1], bytes: readFileSync(process.argv[1]) });`;
  const runs = quick ? 1 : 5;
  const reading = timeProcess(runs, () =>
    succeeded(runProcess(process.execPath, ["--input-type=module", "-e", script, file])),
  );
  const first = timeProcess(runs, () => succeeded(runCfcolor(["solve", file, "--method", "hitting"])));
  const ratio = first.medianMs / reading.medianMs;
  const seconds = quick ? 1 : LIMIT_SECONDS;
  const searches = [million, randomClients(quick ? 30 : 316, 1_000_000 / scale, 1.6)].map((each) => {
    log(each.name);
    return { name: each.name, ...solveFile(writePace(scratch, each), seconds) };
  });
  const peakMb = Math.max(...searches.map((search) => search.peakMb));
  return {
    targets: [
      {
        goal: "10^6 incidences: a first verified coloring in at most 3 times the time of reading, in under 1 GB",
        measured: `${formatTiming(first)}, ${ratio.toFixed(1)} times, ${first.peakMb.toFixed(0)} MB`,
        met: ratio <= 3 && first.peakMb < 1024,
      },
      {
        goal: "10^6 edges are searched in under 2 GB",
        measured: `${peakMb.toFixed(0)} MB`,
        met: peakMb < 2048,
      },
    ],
    tables: [
      {
        title: "Large inputs",
        columns: ["Instance", "Colors", "Time", "Peak memory"],
        rows: searches.map((search) => [
          search.name,
          range(search),
          formatMs(search.ms),
          `${search.peakMb.toFixed(0)} MB`,
        ]),
      },
    ],
  };
}
