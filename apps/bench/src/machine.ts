import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem, type } from "node:os";

/** The hardware, and the versions of Node and the peers. */
export function describeMachine(): string {
  const version = (program: string): string =>
    spawnSync(program, ["--version"], { encoding: "utf8" }).stdout?.trim().split(" ").at(-1) ??
    "not installed";
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return `${hardware}; Node ${process.versions.node}, native CaDiCaL ${version("cadical")}, bedtools ${version("bedtools")}`;
}
