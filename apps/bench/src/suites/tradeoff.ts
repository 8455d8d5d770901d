import { readFileSync } from "node:fs";
import { join } from "node:path";
import { countActive, type Hypergraph, seededRandom, setHypergraph } from "@cf/core";
import { type ActiveMinimum, paretoFront } from "@cf/exact";
import { compressIntervals } from "@cf/geometry";
import { type Family, randomIntervals } from "@cf/instances";
import { type ReadOptions, readProblem, type Source } from "@cf/io";
import { convertProblem } from "@cf/solve";
import { verifyColoring } from "@cf/verify";
import loadHighs, { type Highs } from "highs";
import { formatMs, timeCalls } from "../harness/measure.js";
import { type Context, merge, type Report, type Suite } from "../harness/suite.js";
import { fewestActiveByHighs } from "../peers/highs.js";

type Instance = readonly [label: string, hypergraph: Hypergraph];

const DEFAULT_LIMIT_MS = 60_000;
const RACE_LIMIT_MS = 10_000;
const BED_FILES = [
  "knownGene.hg18.chr21.bed",
  "hg19.refGene.chr22.bed.gz",
  "hg19.snps147.chr22.bed.gz",
  "refseq.chr1.exons.bed.gz",
  "simpleRepeats.chr1.bed.gz",
];

export const tradeoff: Suite = {
  name: "tradeoff",
  title: "Colors against active vertices",
  method: `\`paretoFront\` runs in process, and its time includes finding the fewest colors. A front reads
\`colors: active\`, with the lower bound in brackets where it is not reached. HiGHS (the WebAssembly build) solves the direct
integer model: a binary for each vertex and color and for each edge and color, and a covering row for each edge. It is told
which numbers of colors to try, from the first of our front to the last, and shares the same limit of ${RACE_LIMIT_MS / 1000} s
among them. Where it runs out of time, the speedup is a lower bound. \`disks\` is synthetic: random stations and clients in a square.`,
  async run(context) {
    return merge([await atScale(context), await againstHighs(context)]);
  },
};

async function atScale({ quick, samples, log }: Context): Promise<Report> {
  const m = quick ? 2000 : 100_000;
  // With 0.4 and 3 points to an interval, the fewest colors are tight and there is often a trade.
  const instances = [0.1, 0.4, 1, 3, 10].map((points) => random("short", points * m, m));
  for (const name of samples && !quick ? BED_FILES : []) instances.push(await readBed(samples ?? "", name));
  const runs = [];
  for (const [label, hypergraph] of instances) {
    log(label);
    const { value: front, medianMs } = await timeCalls(1, () =>
      paretoFront(hypergraph, { timeLimitMs: DEFAULT_LIMIT_MS }),
    );
    const gap = Math.max(...front.map((entry) => entry.active / entry.activeLowerBound - 1));
    runs.push({ gap, ms: medianMs, row: [label, showFront(front), formatMs(medianMs)] });
  }
  const [gap, ms] = [Math.max(...runs.map((run) => run.gap)), Math.max(...runs.map((run) => run.ms))];
  return {
    figures: [
      `On long lines a front lies at worst ${(100 * gap).toFixed(2)}% above its bounds, after at most ${formatMs(ms)}.`,
    ],
    tables: [
      { title: "Long lines", columns: ["Instance", "Front", "Time"], rows: runs.map((run) => run.row) },
    ],
  };
}

async function againstHighs({ quick, samples, log }: Context): Promise<Report> {
  const instances = [random("short", 200, 120), disks(40, 120)];
  if (!quick) {
    instances.push(random("short", 1000, 1000), random("short", 3000, 1000), random("medium", 500, 500));
    instances.push(random("multiscale", 300, 300), disks(150, 600), disks(1000, 4000));
    if (samples) instances.push(await readBed(samples, BED_FILES[0]), await readMelbourne(samples));
  }
  const highs = await loadHighs();
  const runs = [];
  for (const instance of instances) {
    log(instance[0]);
    runs.push(await race(highs, instance, quick ? 1000 : RACE_LIMIT_MS));
  }
  const worse = runs.filter((run) => run.worse).length;
  const onLines = runs.filter((run) => run.onLine);
  const speedup = Math.min(...onLines.map((run) => run.peerMs / run.oursMs));
  const columns = ["Instance", "Our front", "Our time", "HiGHS's front", "HiGHS's time"];
  return {
    figures: [
      `Our front is worse than HiGHS's on ${worse} of ${runs.length} instances. On intervals its time over ours is ${speedup.toFixed(0)} at least.`,
    ],
    tables: [{ title: "Against HiGHS on the direct model", columns, rows: runs.map((run) => run.row) }],
    races: onLines.slice(1, 2).map(({ row, oursMs, peerMs, peerTimedOut }) => ({
      label: `Trade-off, ${row[0]}`,
      peer: "HiGHS",
      oursMs,
      peerMs,
      peerTimedOut,
    })),
  };
}

async function race(highs: Highs, [label, hypergraph]: Instance, limitMs: number) {
  const onLine = hypergraph.kind === "intervals";
  const ours = await timeCalls(onLine ? 3 : 1, () => paretoFront(hypergraph, { timeLimitMs: limitMs }));
  const front = ours.value;
  const last = front[front.length - 1].colors;
  const start = performance.now();
  const answers = [];
  for (let k = front[0].colors; k <= last; k++) {
    const leftMs = Math.max(1, limitMs - (performance.now() - start));
    answers.push({ k, ...fewestActiveByHighs(highs, hypergraph, k, leftMs / (last - k + 1)) });
  }
  const peerMs = performance.now() - start;
  let worse = false;
  const shown = answers.map(({ k, coloring, proven }) => {
    if (!coloring) return `${k}: none found`;
    if (!verifyColoring(hypergraph, coloring).valid)
      throw new Error(`HiGHS's coloring of ${label} does not check`);
    worse ||= front.every((entry) => entry.colors > k || entry.active > countActive(coloring));
    return `${k}: ${countActive(coloring)}${proven ? "" : " (unproven)"}`;
  });
  const row = [label, showFront(front), formatMs(ours.medianMs), shown.join(", "), formatMs(peerMs)];
  return {
    row,
    worse,
    onLine,
    oursMs: ours.medianMs,
    peerMs,
    peerTimedOut: answers.some(({ proven }) => !proven),
  };
}

function showFront(front: readonly ActiveMinimum[]): string {
  const show = ({ colors, active, activeLowerBound }: ActiveMinimum): string =>
    `${colors}: ${active}${active > activeLowerBound ? ` [${activeLowerBound}]` : ""}`;
  return front.map(show).join(", ");
}

function random(family: Family, n: number, m: number): Instance {
  return [`${family}, n ${n}, m ${m}`, randomIntervals(family, { n, m })];
}

/** Each client hears about eight stations. */
function disks(stations: number, clients: number): Instance {
  const draw = seededRandom(1);
  const places = (length: number): number[][] => Array.from({ length }, () => [draw(), draw()]);
  const sites = places(stations);
  const range = Math.sqrt(8 / Math.PI / stations);
  const heard = ([x, y]: number[]): number[] =>
    [...sites.keys()].filter((v) => Math.hypot(sites[v][0] - x, sites[v][1] - y) <= range);
  const edges = places(clients)
    .map(heard)
    .filter((edge) => edge.length > 0);
  return [`disks, ${stations} stations, ${clients} clients`, setHypergraph(stations, edges)];
}

function open(folder: string, name: string): Source {
  return { name, bytes: readFileSync(join(folder, name)) };
}

async function readBed(samples: string, name: string): Promise<Instance> {
  const problem = await readProblem(open(join(samples, "intervals"), name));
  if (problem.kind !== "intervals") throw new Error(`${name} does not hold intervals`);
  return [name, compressIntervals(problem).hypergraph];
}

async function readMelbourne(samples: string): Promise<Instance> {
  const folder = join(samples, "stations");
  const options: ReadOptions = { clients: open(folder, "users-melbcbd-generated.csv"), range: "200" };
  const { chunks } = await convertProblem(
    await readProblem(open(folder, "site-optus-melbCBD.csv"), options),
    "pace",
  );
  const problem = await readProblem({ name: "melbourne.hgr", bytes: Buffer.concat([...chunks]) });
  if (problem.kind !== "hypergraph") throw new Error("the converted stations are not a hypergraph");
  return ["Melbourne's clients, 200 m", { ...problem, kind: "sets" }];
}
