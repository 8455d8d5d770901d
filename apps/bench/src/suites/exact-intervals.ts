import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { IntervalHypergraph } from "@cf/core";
import { minimizeColors } from "@cf/exact";
import { FAMILIES, type Family, ladder, randomIntervals, tight } from "@cf/instances";
import { verifyBound, verifyColoring } from "@cf/verify";
import { formatMs, runCfcolor, spread, succeeded, timeCalls, timeProcess } from "../harness/measure.js";
import { type Context, merge, type Report, type Suite } from "../harness/suite.js";
import { besideCadical, PEER_LIMIT_SECONDS } from "./intervals-cadical.js";

const OWN_LIMIT_SECONDS = 15;

type Size = readonly [n: number, m: number];

interface Row {
  readonly goal: string;
  readonly families: readonly Family[];
  readonly sizes: readonly Size[];
  readonly seeds: number;
  readonly runs: number;
}

const ROWS: readonly Row[] = [
  {
    goal: "Bounded lengths, n = 10^4",
    families: ["short", "medium", "wide"],
    sizes: [
      [1e4, 1e4],
      [1e4, 1e5],
    ],
    seeds: 3,
    runs: 3,
  },
  {
    goal: "Bounded lengths, m = 10^6",
    families: ["short", "medium", "wide"],
    sizes: [
      [1e6, 1e6],
      [1e5, 1e6],
    ],
    seeds: 2,
    runs: 1,
  },
  {
    goal: "All lengths, n = 10^4",
    families: ["multiscale", "uniform"],
    sizes: [
      [1e4, 1e4],
      [1e4, 3e4],
      [1e4, 1e5],
    ],
    seeds: 5,
    runs: 1,
  },
  {
    goal: "All lengths, n up to 10^6",
    families: ["multiscale"],
    sizes: [
      [1e5, 3e5],
      [3e5, 3e5],
      [1e6, 1e6],
    ],
    seeds: 3,
    runs: 1,
  },
];

export const exactIntervals: Suite = {
  name: "exact-intervals",
  title: "Optimal colorings of intervals",
  method: `\`decideColors\` runs in process, proof included, at the optimum and one below it; the time is the median of three calls.
Native CaDiCaL gets the same question as [CNF](exact-intervals.md#the-cnf-encoding), with a limit of ${PEER_LIMIT_SECONDS} s, and writes no proof.
\`cfcolor solve\` is timed as a whole process beside \`--method hitting\` on the same file, with a limit of ${OWN_LIMIT_SECONDS} s.
Checking is \`verifyColoring\` and \`verifyBound\` in process, beside \`minimizeColors\`. Seeds count from 1.`,
  async run(context) {
    const parts = [await besideCadical(context)];
    for (const row of ROWS) parts.push(besideHitting(context, row));
    parts.push(await inProcess(context));
    return merge(parts);
  },
};

function besideHitting(
  { quick, scratch, log }: Context,
  { goal, families, sizes, seeds, runs }: Row,
): Report {
  const file = join(scratch, "intervals.json");
  const solve = (...flags: string[]) =>
    timeProcess(quick ? 1 : runs, () => succeeded(runCfcolor(["solve", file, "--json", ...flags])));
  const measure = (family: Family, [n, m]: Size, seed: number) => {
    const { left, right } = randomIntervals(family, { n, m, seed });
    writeFileSync(
      file,
      JSON.stringify({ n, intervals: Array.from(left, (from, e) => [from + 1, right[e] + 1]) }),
    );
    const hitting = solve("--method", "hitting");
    const { medianMs, peakMb, stdout } = solve("--time-limit", String(OWN_LIMIT_SECONDS));
    return {
      medianMs,
      peakMb,
      ratio: medianMs / hitting.medianMs,
      optimal: JSON.parse(stdout).status === "optimal",
    };
  };
  const groups = (quick ? families.slice(0, 1) : families).flatMap((family) =>
    (quick ? [[500, 500] as const] : sizes).map((size) => {
      const name = `${family}, n ${size[0]}, m ${size[1]}`;
      log(name);
      return {
        name,
        results: Array.from({ length: quick ? 1 : seeds }, (_, i) => measure(family, size, i + 1)),
      };
    }),
  );
  const summarize = (results: readonly ReturnType<typeof measure>[]) => ({
    proven: `${results.filter(({ optimal }) => optimal).length} of ${results.length}`,
    time: spread(results.map(({ medianMs }) => medianMs)),
    ratio: Math.max(...results.map(({ ratio }) => ratio)),
    peakMb: Math.max(...results.map(({ peakMb }) => peakMb)),
  });
  const all = groups.flatMap(({ results }) => results);
  const worst = summarize(all);
  const rows = groups.map(({ name, results }) => {
    const { proven, time, ratio, peakMb } = summarize(results);
    return [
      name,
      proven,
      formatMs(time.medianMs),
      formatMs(time.maxMs),
      ratio.toFixed(1),
      `${peakMb.toFixed(0)} MB`,
    ];
  });
  return {
    figures: [
      `${goal}: ${worst.proven} proven optimal, at worst in ${worst.ratio.toFixed(1)} times the time of the 2-approximation and ${worst.peakMb.toFixed(0)} MB.`,
    ],
    tables: [
      { title: goal, columns: ["Instances", "Proven", "Median", "Slowest", "Worst ratio", "Memory"], rows },
    ],
  };
}

async function inProcess({ quick, log }: Context): Promise<Report> {
  const levels = quick ? [8] : [10, 15, 20];
  const paper = levels.flatMap((k): [string, IntervalHypergraph][] => [
    [`I_${k}`, tight(k)],
    [`L_${k}`, ladder(k)],
  ]);
  const size = quick ? { n: 500, m: 5000 } : { n: 1e4, m: 1e5 };
  const random = FAMILIES.map((family): [string, IntervalHypergraph] => [
    `${family}, n ${size.n}, m ${size.m}`,
    randomIntervals(family, size),
  ]);
  const results = [];
  for (const [name, intervals] of [...paper, ...random]) {
    log(name);
    const { value, medianMs: findMs } = await timeCalls(1, () =>
      minimizeColors(intervals, { timeLimitMs: 60_000 }),
    );
    const check = await timeCalls(
      3,
      () =>
        verifyColoring(intervals, value.coloring).valid && verifyBound(intervals, value).status === "proven",
    );
    results.push({
      name,
      colors: value.colors,
      proven: check.value && value.status === "optimal",
      findMs,
      checkMs: check.medianMs,
    });
  }
  const proven = results.slice(0, paper.length).filter((result) => result.proven).length;
  const share = Math.max(...results.map(({ findMs, checkMs }) => checkMs / findMs));
  const rows = results.map((result) => [
    result.name,
    `${result.colors}${result.proven ? "" : ", not proven"}`,
    formatMs(result.findMs),
    formatMs(result.checkMs),
  ]);
  return {
    figures: [
      `Of I_k and L_k for k = ${levels.join(", ")}, ${proven} of ${paper.length} are proven optimal. Checking a result takes at worst ${share.toFixed(2)} of the time of finding it.`,
    ],
    tables: [{ title: "Finding and checking", columns: ["Instance", "Colors", "Finding", "Checking"], rows }],
  };
}
