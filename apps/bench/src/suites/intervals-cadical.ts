import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { decideColors, encodeCnf, minimizeColors } from "@cf/exact";
import { type Family, randomIntervals } from "@cf/instances";
import { formatMs, geometricMean, runProcess, timeCalls } from "../harness/measure.js";
import type { Context, Race, Report } from "../harness/suite.js";
import { CADICAL_PROGRAM, cadicalVersion, skipped } from "../peers/installed.js";

export const PEER_LIMIT_SECONDS = 5;
const SATISFIABLE = 10;

const PEER_INSTANCES: readonly (readonly [family: Family, n: number, m: number])[] = [
  ["short", 3000, 30_000],
  ["medium", 1000, 10_000],
  ["wide", 1000, 10_000],
  ["multiscale", 1000, 1000],
  ["uniform", 1000, 3000],
];

export async function besideCadical({ quick, scratch, log }: Context): Promise<Report> {
  if (!cadicalVersion()) return { figures: [skipped("CaDiCaL")], tables: [] };
  const file = join(scratch, "intervals.cnf");
  const races: Race[] = [];
  for (const [family, ...size] of PEER_INSTANCES) {
    const [n, m] = size.map((count) => (quick ? count / 20 : count));
    for (let seed = 1; seed <= (quick ? 1 : 2); seed++) {
      const intervals = randomIntervals(family, { n, m, seed });
      const { colors } = await minimizeColors(intervals);
      for (const k of [colors - 1, colors]) {
        const ours = await timeCalls(3, () => decideColors(intervals, k));
        const label = `${family}, n ${n}, m ${m}, seed ${seed}, k ${k}: ${ours.value.answer}`;
        log(label);
        writeFileSync(file, Buffer.concat([...encodeCnf(intervals, k)]));
        const peer = runProcess(CADICAL_PROGRAM, ["-q", "-n", file], PEER_LIMIT_SECONDS);
        if (!peer.timedOut && (peer.exitCode === SATISFIABLE) !== (k === colors))
          throw new Error(`CaDiCaL disagrees on ${label}`);
        const peerMs = Math.min(peer.ms, PEER_LIMIT_SECONDS * 1000);
        races.push({ label, peer: "CaDiCaL", oursMs: ours.medianMs, peerMs, peerTimedOut: peer.timedOut });
      }
    }
  }
  const hard = quick ? races : races.filter(({ peerMs }) => peerMs > 1000);
  const gains = hard.map(({ oursMs, peerMs }) => peerMs / oursMs);
  const [mean, least] = [geometricMean(gains), Math.min(...gains)];
  const rows = races.map(({ label, oursMs, peerMs, peerTimedOut }) => [
    label,
    formatMs(oursMs),
    `${peerTimedOut ? "over " : ""}${formatMs(peerMs)}`,
  ]);
  return {
    figures: [
      `On the ${hard.length} questions where CaDiCaL needs a second, its time over ours is ${mean.toFixed(0)} in geometric mean, and ${least.toFixed(0)} at least.`,
    ],
    tables: [{ title: "Beside CaDiCaL", columns: ["Question", "cfcolor", "CaDiCaL"], rows }],
    races: hard.filter(({ label }) => label.includes("seed 1") && label.endsWith("yes")),
  };
}
