import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "@cf/core";
import { colorIntervals } from "@cf/hitting";
import { FAMILIES, type Family, randomIntervals } from "@cf/instances";
import {
  formatTiming,
  type ProcessRun,
  runCfcolor,
  runProcess,
  runScript,
  succeeded,
  type Timing,
  timeCalls,
  timeProcess,
} from "../harness/measure.js";
import { type Context, merge, type Report, type Suite } from "../harness/suite.js";

const CHROMOSOMES = 22;

export const hitting: Suite = {
  name: "hitting",
  title: "The 2-approximation",
  method: `\`colorIntervals\` runs in process on each family, beside \`Int32Array.prototype.sort\` on as many random keys.
Its memory is the peak of a process that generates and colors the instance, less that of one that does so for a single
interval; the instance's own 8 bytes an interval are included. The BED files are synthetic: unsorted rows of six
columns, up to 2,000 bases long, on ${CHROMOSOMES} chromosomes. Both commands are timed as whole processes, with their output discarded.`,
  async run(context) {
    const parts = [await inProcess(context), onBedFiles(context)];
    return merge(parts);
  },
};

async function inProcess({ quick, log }: Context): Promise<Report> {
  const m = quick ? 100_000 : 10_000_000;
  const random = seededRandom(1);
  const keys = new Int32Array(m).map(() => random() * 2 ** 31);
  const sort = await timeCalls(3, () => keys.slice().sort());
  const measured = [];
  for (const family of FAMILIES) {
    log(family);
    const [small, large] = [m / 10, m].map((size) => randomIntervals(family, { n: size / 10, m: size }));
    const tenth = await timeCalls(5, () => colorIntervals(small).colors);
    const whole = await timeCalls(3, () => colorIntervals(large).colors);
    const bytes = ((peakMb(family, m) - peakMb(family, 10)) * 2 ** 20) / m;
    measured.push({ family, tenth, whole, bytes, ratio: whole.medianMs / sort.medianMs });
  }
  const worstRatio = Math.max(...measured.map(({ ratio }) => ratio));
  const worstBytes = Math.max(...measured.map(({ bytes }) => bytes));
  const growth = measured.map(({ tenth, whole }) => whole.medianMs / tenth.medianMs);
  return {
    figures: [
      `Coloring takes at worst ${worstRatio.toFixed(2)} times as long as the sort, and ${worstBytes.toFixed(0)} bytes an interval.`,
      `Ten times the intervals take ${Math.min(...growth).toFixed(1)} to ${Math.max(...growth).toFixed(1)} times as long.`,
    ],
    tables: [
      {
        title: `${m.toLocaleString("en-US")} intervals over a tenth as many points; the sort takes ${formatTiming(sort)}`,
        columns: ["Family", "Colors", "Time", "Against the sort", "Bytes an interval", "A tenth of the size"],
        rows: measured.map(({ family, whole, ratio, bytes, tenth }) => [
          family,
          String(whole.value),
          formatTiming(whole),
          ratio.toFixed(2),
          bytes.toFixed(0),
          formatTiming(tenth),
        ]),
      },
    ],
  };
}

function peakMb(family: Family, m: number): number {
  const imports = { colorIntervals: "@cf/hitting", randomIntervals: "@cf/instances" };
  const script = `colorIntervals(randomIntervals("${family}", { n: ${m / 10}, m: ${m} }));`;
  return succeeded(runScript(imports, script)).peakMb;
}

function onBedFiles({ quick, scratch, log }: Context): Report {
  const size = quick ? 10_000 : 1_000_000;
  const [ours, tenfold] = [size, 10 * size].map((rows) => {
    log(`${rows} BED rows`);
    const file = writeBed(join(scratch, `${rows}.bed`), rows);
    const timing = timeProcess(rows === size ? 7 : 3, () =>
      succeeded(runCfcolor(["solve", file, "--method", "hitting"])),
    );
    return { ...timing, rows, file };
  });
  const peer = timeProcess(5, () =>
    succeeded(runProcess("sh", ["-c", 'exec bedtools sort -i "$0" >/dev/null', ours.file])),
  );
  const ratio = ours.medianMs / peer.medianMs;
  const [time, memory] = [tenfold.medianMs / ours.medianMs, tenfold.peakMb / ours.peakMb];
  const row = (command: string, rows: number, run: Timing & ProcessRun): string[] => [
    command,
    rows.toLocaleString("en-US"),
    formatTiming(run),
    `${run.peakMb.toFixed(0)} MB`,
  ];
  return {
    figures: [
      `A BED file takes ${ratio.toFixed(2)} of the time of \`bedtools sort\`. Ten times the rows take ${time.toFixed(1)} times as long, and ${memory.toFixed(1)} times the memory.`,
    ],
    tables: [
      {
        title: "BED files, reading and checking included",
        columns: ["Command", "Rows", "Time", "Peak memory"],
        rows: [
          row("`bedtools sort`", size, peer),
          ...[ours, tenfold].map((run) => row("`cfcolor solve --method hitting`", run.rows, run)),
        ],
      },
    ],
    races: [
      {
        label: "2-approximation, 10^6 BED rows",
        peer: "bedtools sort",
        oursMs: ours.medianMs,
        peerMs: peer.medianMs,
      },
    ],
  };
}

function writeBed(file: string, rows: number): string {
  const random = seededRandom(rows);
  const below = (count: number): number => Math.floor(random() * count);
  const batch = 10_000;
  for (let first = 0; first < rows; first += batch) {
    const lines = Array.from({ length: batch }, (_, i) => {
      const start = below(100 * rows);
      return `chr${below(CHROMOSOMES) + 1}\t${start}\t${start + 1 + below(2000)}\tf${first + i}\t0\t+\n`;
    });
    writeFileSync(file, lines.join(""), { flag: "a" });
  }
  return file;
}
