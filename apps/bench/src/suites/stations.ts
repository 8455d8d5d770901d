import { join } from "node:path";
import { edgeCount, type Hypergraph, type Result } from "@cf/core";
import { type Circles, clientEdges, coverageOf, listEdges } from "@cf/geometry";
import {
  formatCount,
  formatMs,
  formatTiming,
  type ProcessRun,
  runCfcolor,
  runProcess,
  timeCalls,
  timeProcess,
} from "../harness/measure.js";
import { type Context, merge, type Report, type Suite } from "../harness/suite.js";
import { CADICAL_PROGRAM, cadicalVersion, skipped } from "../peers/installed.js";
import { RANGE, sideFor, uniform, writeSites } from "./station-files.js";

const LIMIT_SECONDS = 30;
const MELBOURNE = "site-optus-melbCBD.csv";
const CLIENTS = "users-melbcbd-generated.csv";

const SAMPLES = [
  { label: "Melbourne, every spot, 100 m", file: MELBOURNE, range: 100, optimum: 4 },
  { label: "Melbourne, clients, 100 m", file: MELBOURNE, clients: CLIENTS, range: 100, optimum: 3 },
  { label: "Melbourne, clients, 200 m", file: MELBOURNE, clients: CLIENTS, range: 200, optimum: 2 },
  { label: "New York, every spot, 100 m", file: "NYC_Wi-Fi_Hotspot_Locations.csv", range: 100, optimum: 4 },
];

export const stations: Suite = {
  name: "stations",
  title: "Stations",
  method: `\`cfcolor solve\` is timed as a whole process, from the CSV files to the checked result, with a limit of ${LIMIT_SECONDS} s.
The peer is native CaDiCaL on the two formulas that \`cfcolor convert --to cnf\` writes for the optimum and for one color fewer;
its two times are added, and it is not charged for the geometry. The synthetic sites are uniform in a square of latitude and
longitude, with a range of ${RANGE} m; the overlap is the mean number of stations that reach a spot. Building is timed in process.`,
  async run(context) {
    const parts = [onSamples(context), atScale(context), await building(context)];
    return merge(parts);
  },
};

function onSamples({ quick, samples, scratch, log }: Context): Report {
  if (!samples) return { figures: [], tables: [] };
  if (!cadicalVersion()) return { figures: [skipped("CaDiCaL")], tables: [] };
  const path = (name: string): string => join(samples, "stations", name);
  const runs = quick ? 1 : 5;
  const measured = SAMPLES.slice(0, quick ? 1 : undefined).map(({ label, file, clients, range, optimum }) => {
    log(label);
    const input = [path(file), "--range", String(range), ...(clients ? ["--clients", path(clients)] : [])];
    const ours = timeProcess(runs, () => runCfcolor(["solve", ...input, "--json"]));
    const result = resultOf(ours);
    const peerMs = [optimum - 1, optimum].reduce((sum, k) => {
      const formula = join(scratch, `${k}.cnf`);
      runCfcolor(["convert", ...input, "--to", "cnf", "-k", String(k), "--out", formula]);
      const peer = timeProcess(Math.min(runs, 3), () =>
        runProcess(CADICAL_PROGRAM, ["-q", "-n", formula], 15),
      );
      const answer = k < optimum ? 20 : 10;
      if (!peer.timedOut && peer.exitCode !== answer)
        throw new Error(`cadical disagrees on ${label}, k = ${k}`);
      return sum + peer.medianMs;
    }, 0);
    const proven =
      result.status === "optimal" && result.colors === optimum && result.certificate !== undefined;
    return { label, ours, result, peerMs, proven };
  });
  const over = Math.max(...measured.map(({ ours, peerMs }) => ours.medianMs - peerMs));
  return {
    figures: [
      `${measured.filter(({ proven }) => proven).length} of ${measured.length} samples are proven optimal, at worst in ${formatMs(Math.abs(over))} ${over > 0 ? "more" : "less"} than CaDiCaL takes.`,
    ],
    tables: [
      {
        title: "Sample stations",
        columns: ["Problem", "Colors", "Hitting sets", "Deepest overlap", "Time", "CaDiCaL"],
        rows: measured.map(({ label, ours, result, peerMs }) => [
          label,
          ...[result.colors, result.hittingColors, result.deepestOverlap].map(String),
          formatTiming(ours),
          formatMs(peerMs),
        ]),
      },
    ],
  };
}

function atScale({ quick, samples, scratch, log }: Context): Report {
  const n = quick ? 100 : 10_000;
  const file = (name: string, sites: Circles): string => writeSites(join(scratch, name), sites);
  const inRange = (count: number, overlap: number): string[] => [
    file(`${count}-${overlap}.csv`, uniform(count, sideFor(count, overlap), 1)),
    ...["--range", String(RANGE)],
  ];
  const clients = file("clients.csv", uniform(100 * n, sideFor(10 * n, 5), 2));
  const cases = [
    {
      label: `${formatCount(10 * n)} stations, ${formatCount(100 * n)} clients, overlap 5`,
      input: [...inRange(10 * n, 5), "--clients", clients],
    },
    { label: `${formatCount(n)} stations, every spot, overlap 5`, input: inRange(n, 5) },
    ...(samples
      ? [
          {
            label: "Cell towers, every spot, their own ranges",
            input: [join(samples, "stations/cell_towers.csv.gz")],
          },
        ]
      : []),
    { label: `${formatCount(n)} stations, every spot, overlap 100`, input: inRange(n, 100) },
    {
      label: `${formatCount(10 * n)} stations, any disk`,
      input: [inRange(10 * n, 5)[0], "--any-disk"],
    },
  ];
  const measured = cases.map(({ label, input }) => {
    log(label);
    const run = runCfcolor(["solve", ...input, "--json", "--time-limit", String(quick ? 1 : LIMIT_SECONDS)]);
    return { label, run, result: resultOf(run) };
  });
  return {
    figures: [],
    tables: [
      {
        title: "Large and deep problems",
        columns: ["Problem", "Colors", "Lower bound", "Hitting sets", "Time", "Peak memory"],
        rows: measured.map(({ label, run, result }) => [
          label,
          ...[result.colors, result.lowerBound, result.hittingColors ?? ""].map(String),
          formatMs(run.ms),
          `${run.peakMb.toFixed(0)} MB`,
        ]),
      },
    ],
  };
}

async function building({ quick, log }: Context): Promise<Report> {
  const ranged = (n: number): Circles => ({
    ...uniform(n, sideFor(n, 5), 1),
    range: new Float64Array(n).fill(RANGE),
  });
  const time = async (mode: "clients" | "every spot", n: number, runs: number) => {
    log(`building for ${mode}, ${n} stations`);
    const sites = ranged(n);
    const clients = mode === "clients" && uniform(10 * n, sideFor(n, 5), 2);
    const timing = await timeCalls(runs, async () => {
      const built = await (clients
        ? clientEdges("sphere", sites, clients)
        : listEdges(coverageOf("sphere", sites)));
      return edgeCount(built?.hypergraph as Hypergraph);
    });
    return {
      ...timing,
      row: [
        mode,
        formatCount(n),
        clients ? formatCount(10 * n) : "",
        formatCount(timing.value),
        formatTiming(timing),
      ],
    };
  };
  const n = quick ? 100 : 10_000;
  const pairs = [
    [await time("clients", 10 * n, 3), await time("clients", 100 * n, 1)],
    [await time("every spot", n, 3), await time("every spot", 10 * n, 1)],
  ];
  const growth = pairs.map(([small, large]) => large.medianMs / small.medianMs);
  return {
    figures: [
      `Building ten times the hypergraph takes ${growth[0].toFixed(1)} times as long for clients, and ${growth[1].toFixed(1)} times for every spot.`,
    ],
    tables: [
      {
        title: "Building the hypergraph, at overlap 5",
        columns: ["Mode", "Stations", "Clients", "Distinct edges", "Time"],
        rows: pairs.flat().map(({ row }) => row),
      },
    ],
  };
}

function resultOf({ exitCode, stdout }: ProcessRun): Result {
  if (exitCode !== 0) throw new Error(`cfcolor solve ended with exit code ${exitCode}`);
  return JSON.parse(stdout);
}
