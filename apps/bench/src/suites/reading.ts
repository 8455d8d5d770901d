import { appendFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "@cf/core";
import { formatTiming, type Timing, timeReading } from "../harness/measure.js";
import type { Context, Suite } from "../harness/suite.js";

const BATCH = 10_000;

interface Reader {
  readonly label: string;
  readonly file: string;
  /** The larger of the two sizes, in rows. */
  readonly rows: number;
  readonly head?: (rows: number) => string;
  /** `below` draws a whole number from 0. */
  readonly row: (index: number, rows: number, below: (count: number) => number) => string;
  readonly tail?: string;
}

interface Reading extends Timing {
  readonly fileMb: number;
  readonly peakMb: number;
}

const span = (start: number, separator: string): string =>
  `${start + 1}${separator}${start + 2 + (start % 97)}`;

/** The stations that each spot of a survey hears. There is one station for every 40 spots. */
const HEARD = 20;

function surveyReading(index: number): [spot: number, station: number] {
  const spot = Math.floor(index / HEARD);
  return [spot, Math.floor(spot / 40) + (index % HEARD)];
}

const READERS: readonly Reader[] = [
  {
    label: "BED rows",
    file: "a.bed",
    rows: 4_000_000,
    row: (index, rows, below) => `chr${1 + below(22)}\t${span(below(50 * rows), "\t")}\tf${index}\t0\t+\n`,
  },
  {
    label: "Intervals in JSON",
    file: "a.json",
    rows: 4_000_000,
    head: (rows) => `{"n":${rows + 100},"intervals":[`,
    row: (index, rows, below) => `${index ? "," : ""}[${span(below(rows), ",")}]`,
    tail: "]}",
  },
  {
    label: "Intervals in CSV",
    file: "a.csv",
    rows: 1_000_000,
    head: () => "start,end\n",
    row: (_, rows, below) => `${span(below(rows), ",")}\n`,
  },
  {
    label: "Edges of five vertices in `.hgr`",
    file: "a.hgr",
    rows: 1_000_000,
    head: (rows) => `p hs ${rows} ${rows}\n`,
    row: (_, rows, below) => `${Array.from({ length: 5 }, () => 1 + below(rows)).join(" ")}\n`,
  },
  {
    label: "Links in `.col`",
    file: "a.col",
    rows: 2_000_000,
    head: (rows) => `p edge ${rows} ${rows}\n`,
    row: (_, rows, below) => `e ${1 + below(rows)} ${1 + below(rows)}\n`,
  },
  {
    label: "Incidences in HIF",
    file: "a.hif",
    rows: 500_000,
    head: () => '{"incidences":[',
    row: (index, rows, below) => `${index ? "," : ""}{"edge":${index >> 2},"node":"v${below(rows / 4)}"}`,
    tail: "]}",
  },
  {
    label: "Clients in CSV",
    file: "clients.csv",
    rows: 1_000_000,
    head: () => "name,lat,lon\n",
    row: (index, _, below) => `c${index},50.${1e6 + below(9e6)},10.${1e6 + below(9e6)}\n`,
  },
  {
    label: "Readings of a survey, as a long table",
    file: "survey.csv",
    rows: 4_000_000,
    head: () => "spot,x,y,floor,station,rssi\n",
    row: (index, _, below) => {
      const [spot, station] = surveyReading(index);
      return `${spot + 1},${spot % 500}.5,${Math.floor(spot / 500)}.5,1,AP${station},-${35 + below(56)}\n`;
    },
  },
  {
    label: "Readings of a survey, as JSON lines",
    file: "survey.jsonl",
    rows: 500_000,
    row: (index, _, below) => {
      const [spot, station] = surveyReading(index);
      const address = `02:00:00:${station.toString(16).padStart(4, "0").replace(/../, "$&:")}:00`;
      const opening = index % HEARD === 0 ? `{"x":${spot},"y":0,"aps":[` : ",";
      const closing = index % HEARD === HEARD - 1 ? "]}\n" : "";
      return `${opening}{"bssid":"${address}","rssi":-${35 + below(56)},"channel":6}${closing}`;
    },
  },
];

export const reading: Suite = {
  name: "reading",
  title: "Reading files",
  method: `Each run is a fresh process with a 300 MB heap that loads a synthetic file and calls \`readProblem\` once.
The time is that of the call, compiling included. The memory is the process's peak less its size before it loads the
file, so it includes the file's own bytes.`,
  async run(context) {
    const measured = READERS.map((reader) => {
      context.log(reader.label);
      const rows = context.quick ? BATCH : reader.rows;
      const [tenth, whole] = [rows / 10, rows].map((size) => measure(reader, size, context));
      return { label: reader.label, rows, tenth, whole };
    });
    const time = Math.max(...measured.map(({ tenth, whole }) => whole.medianMs / tenth.medianMs));
    const memory = Math.max(...measured.map(({ tenth, whole }) => whole.peakMb / tenth.peakMb));
    const cells = (label: string, rows: number, run: Reading): string[] => [
      label,
      rows.toLocaleString("en-US"),
      `${run.fileMb.toFixed(1)} MB`,
      formatTiming(run),
      `${run.peakMb.toFixed(0)} MB`,
    ];
    return {
      figures: [
        `Ten times the input takes at worst ${time.toFixed(1)} times as long, and ${memory.toFixed(1)} times the memory.`,
      ],
      tables: [
        {
          title: "From bytes to a problem",
          columns: ["Input", "Count", "File", "Time", "Memory"],
          rows: measured.flatMap(({ label, rows, tenth, whole }) => [
            cells(label, rows / 10, tenth),
            cells(label, rows, whole),
          ]),
        },
      ],
    };
  },
};

function measure(reader: Reader, rows: number, { scratch, quick }: Context): Reading {
  const file = join(scratch, reader.file);
  writeInput(file, reader, rows);
  const run = timeReading(file, quick ? 1 : 3);
  const fileMb = statSync(file).size / 2 ** 20;
  rmSync(file);
  return { ...run, fileMb };
}

function writeInput(file: string, { head, row, tail = "" }: Reader, rows: number): void {
  const random = seededRandom(1);
  const below = (count: number): number => Math.floor(random() * count);
  writeFileSync(file, head?.(rows) ?? "");
  for (let first = 0; first < rows; first += BATCH) {
    const lines = Array.from({ length: Math.min(BATCH, rows - first) }, (_, at) =>
      row(first + at, rows, below),
    );
    appendFileSync(file, lines.join(""));
  }
  appendFileSync(file, tail);
}
