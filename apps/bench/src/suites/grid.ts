import {
  type Attempt,
  attemptSolve,
  cellsOf,
  compare,
  finished,
  requireAgreement,
} from "../harness/attempt.js";
import { formatMb } from "../harness/measure.js";
import type { Race, Suite } from "../harness/suite.js";
import { cadicalVersion, skipped } from "../peers/installed.js";
import { CADICAL, climb, converted } from "../peers/sat.js";
import { randomClients, writePace } from "./hypergraph-files.js";

const [PEER_SECONDS, OWN_SECONDS] = [20, 150];
/** The side of the grid, and the number of seeds. */
const SIZES = [
  [35, 3],
  [50, 2],
  [100, 2],
  [316, 1],
];
const LARGEST_FOR_PEER = 50;

export const grid: Suite = {
  name: "grid",
  title: "Clients among stations",
  method: `Synthetic: one station somewhere in each cell of a square grid, six clients to a station, and a range of 1.5 cells, as a
hypergraph. \`cfcolor solve --json\` is timed once as a whole process on two threads, proof included, with a limit of ${OWN_SECONDS} s. Native
CaDiCaL, on one thread, gets the formulas of \`convert --to cnf\` for k = 1, 2, … with ${PEER_SECONDS} s, up to ${LARGEST_FOR_PEER ** 2} stations.`,
  async run({ quick, scratch, log }) {
    const hasPeer = cadicalVersion() !== undefined;
    const rows = [];
    const pairs: [Attempt, Attempt][] = [];
    const races: Race[] = [];
    for (const [side, seeds] of quick ? [[10, 1]] : SIZES)
      for (let seed = 1; seed <= seeds; seed++) {
        const instance = randomClients(side, 6 * side * side, 1.5);
        const label = `${instance.name}, seed ${seed}`;
        log(label);
        const file = writePace(scratch, instance, seed);
        const ours = attemptSolve([file], OWN_SECONDS);
        const peer =
          hasPeer &&
          side <= LARGEST_FOR_PEER &&
          climb(CADICAL, converted([file]), { scratch, seconds: PEER_SECONDS });
        rows.push([label, ...cellsOf(ours), formatMb(ours.peakMb), ...(peer ? cellsOf(peer) : ["", ""])]);
        if (!peer) continue;
        requireAgreement(label, ours, peer);
        pairs.push([ours, peer]);
        if (seed === 1 && finished(ours))
          races.push({
            label,
            peer: "CaDiCaL",
            oursMs: ours.ms,
            peerMs: peer.ms,
            peerTimedOut: !finished(peer),
          });
      }
    const columns = ["Instance", "Colors", "Time", "Peak memory", "CaDiCaL's colors", "CaDiCaL's time"];
    return {
      figures: [hasPeer ? compare("CaDiCaL", pairs) : skipped("CaDiCaL")],
      tables: [{ title: "Fewest colors", columns, rows }],
      races,
    };
  },
};
