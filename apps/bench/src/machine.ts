import { availableParallelism, cpus, totalmem, type } from "node:os";
import { cadicalVersion, cpSatVersion, versionOf } from "./peers/installed.js";

/** The hardware, and the versions of Node and the peers. */
export function describeMachine(): string {
  const peers = Object.entries({
    "native CaDiCaL": cadicalVersion(),
    "CP-SAT": cpSatVersion(),
    CryptoMiniSat: versionOf("cryptominisat5"),
    bedtools: versionOf("bedtools"),
  }).map(([name, version = "not installed"]) => `${name} ${version}`);
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return `${hardware}; Node ${process.versions.node}, ${peers.join(", ")}`;
}
