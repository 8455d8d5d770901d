/** Questions from every suite that searches, with no peers, to compare builds on. */
import { join } from "node:path";
import { runCfcolor, succeeded } from "./harness/measure.js";
import type { Context } from "./harness/suite.js";
import {
  randomClients,
  randomGraph,
  randomSets,
  type Synthetic,
  writePace,
} from "./suites/hypergraph-files.js";
import { RANGE, sideFor, uniform, writeSites } from "./suites/station-files.js";

export interface Question {
  readonly suite: string;
  readonly label: string;
  readonly seconds: number;
  readonly isFront: boolean;
  /** Writes the input, if it is synthetic. */
  args(): string[];
}

/** Without the folder of samples, it gives nothing. */
type Input = readonly [label: string, args: (() => string[]) | undefined];

export function questions({ scratch, samples }: Context): Question[] {
  const sample = (line: string): Input => {
    const args = line.split(" ").map((word) => (word.includes("/") ? join(samples ?? "", word) : word));
    return [line.replace(/\S+\//g, ""), samples ? () => args : undefined];
  };
  const generated = (family: string, flags = ""): Input => [
    `${family} ${flags}`.trim(),
    () => {
      const file = join(scratch, family.startsWith("building") ? "survey.csv" : "intervals.json");
      succeeded(runCfcolor(["generate", ...family.split(" "), "--out", file]));
      return [file, ...flags.split(" ").filter(Boolean)];
    },
  ];
  const sets = (instance: Synthetic, ...flags: string[]): Input => [
    [instance.name, ...flags].join(" "),
    () => [writePace(scratch, instance), ...flags],
  ];
  const sites = (n: number, overlap: number, ...flags: string[]): Input => [
    [`${n} stations, overlap ${overlap}`, ...flags].join(" "),
    () => [writeSites(join(scratch, "sites.csv"), uniform(n, sideFor(n, overlap), 1)), ...flags],
  ];
  const suite = (name: string, seconds: number, inputs: readonly Input[], isFront = false): Question[] =>
    inputs.flatMap(([label, args]) => (args ? { suite: name, label, seconds, isFront, args } : []));
  const hcxy = (flags: string): Input => sample(`surveys/Training_HCXY_AP_Avg.csv ${flags}`);
  const melbourne = (flags: string): Input =>
    sample(`stations/site-optus-melbCBD.csv --clients stations/users-melbcbd-generated.csv ${flags}`);
  const range = ["--range", String(RANGE)];

  return [
    ...suite("interference", 15, [
      ...["", " --all-on", " --strongest", " --need 2"].flatMap((rule) =>
        [10, 19].map((margin) => hcxy(`--margin ${margin}${rule}`)),
      ),
      ...[10, 19].map((margin) => sample(`surveys/UJIIndoorLoc_validationData.csv.gz --margin ${margin}`)),
      ...[225, 300].map((reach) => melbourne(`--range ${reach / 1.5} --interference-range ${reach}`)),
    ]),
    ...suite("goals", 20, [
      ...[
        "--all-on --most-served",
        "--stations surveys/HCXY_access_points.csv --keep channel",
        "--fewest-active",
        "--strongest --most-active",
      ].map((goal) => hcxy(`--channels 1,6,11 ${goal}`)),
      hcxy("--channels 1-4 --strongest --most-active"),
    ]),
    ...suite("walks", 3, [
      ...["", " --all-on"].map((rule) =>
        generated("building -n 40 -m 400", `--channels 1,6,11 --most-served${rule}`),
      ),
      generated("building -n 500 -m 20000", "--channels 1,6,11 --most-served"),
    ]),
    ...suite(
      "campus",
      20,
      ["", "--channels 1,6,11 --most-served"].map((flags) => generated("building -n 5000 -m 200000", flags)),
    ),
    ...suite("stations", 30, [
      ...["site-optus-melbCBD.csv", "NYC_Wi-Fi_Hotspot_Locations.csv"].map((file) =>
        sample(`stations/${file} --range 100`),
      ),
      ...[100, 200].map((meters) => melbourne(`--range ${meters}`)),
      sample("stations/cell_towers.csv.gz"),
      ...[5, 100].map((overlap) => sites(10_000, overlap, ...range)),
      sites(100_000, 5, "--any-disk"),
    ]),
    ...suite(
      "grid",
      60,
      [35, 50, 100].map((side) => sets(randomClients(side, 6 * side * side, 1.5))),
    ),
    ...suite("hypergraphs", 10, [
      ...["exact_003", "exact_004", "exact_096", "ibm01", "ibm02"].map((name) =>
        sample(`hypergraphs/${name}.hgr`),
      ),
      ...["exact_016.gr", "homer.col", "queen8_8.col", "fpsol2.i.1.col"].map((name) =>
        sample(`graphs/${name}`),
      ),
      ...[randomSets(50, 300, 2, 4), randomSets(50, 140, 8, 16), randomGraph(2000, 8)].map((instance) =>
        sets(instance),
      ),
    ]),
    ...suite("small", 10, [
      sets(randomGraph(50, 4)),
      sample("graphs/petersen_graph.gr"),
      sample("graphs/anna.col"),
    ]),
    ...suite("hitting", 60, [generated("medium -n 100000 -m 1000000", "--method hitting")]),
    ...suite("exact-intervals", 15, [
      ...["short", "medium", "wide", "multiscale", "uniform"].map((family) =>
        generated(`${family} -n 10000 -m 100000`),
      ),
      ...[
        "short -n 1000000 -m 1000000",
        "wide -n 100000 -m 1000000",
        "multiscale -n 100000 -m 300000",
        "tight -k 15",
        "ladder -k 17",
      ].map((family) => generated(family)),
    ]),
    ...suite(
      "tradeoff",
      10,
      [
        ...[10_000, 40_000, 300_000].map((n) => generated(`short -n ${n} -m 100000`)),
        ...["medium -n 3000 -m 3000", "wide -n 2000 -m 2000"].map((family) => generated(family)),
        ...[12, 30].map((side) => sets(randomClients(side, 4 * side * side, 1.5))),
        melbourne("--range 200"),
      ],
      true,
    ),
  ];
}
