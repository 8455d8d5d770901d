/** Where the native peers are, and their versions. A variable names the program, or else it is on the path. */
import { spawnSync } from "node:child_process";

export const CADICAL_PROGRAM: string = process.env.CFCOLOR_CADICAL || "cadical";
export const PYTHON: string = process.env.CFCOLOR_PYTHON || "python3";

/** Nothing if the program does not run. */
export function versionOf(program: string, args: readonly string[] = ["--version"]): string | undefined {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
  return status === 0 ? stdout.match(/v?\d[\d.]*|sc\d+/)?.[0] : undefined;
}

/** What the page says in place of a comparison. */
export function skipped(peer: string): string {
  return `${peer} was not installed, and is skipped.`;
}

export function cadicalVersion(): string | undefined {
  return versionOf(CADICAL_PROGRAM);
}

export function cpSatVersion(): string | undefined {
  return versionOf(PYTHON, ["-c", "import ortools.sat.python.cp_model; print(ortools.__version__)"]);
}
