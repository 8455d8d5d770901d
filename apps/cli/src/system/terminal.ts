/** Everything that goes to standard output and standard error. */
import { type Warning, wordRemark } from "@cf/core";
import { Exit } from "./exit.js";
import { fileError } from "./file-error.js";

/** Control characters, and the marks that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Lines may quote the user's files, which must not steer the terminal. */
export function printable(line: string): string {
  return line.replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function say(lines: readonly string[]): void {
  process.stdout.write(joinLines(lines));
}

export function warn(lines: readonly string[]): void {
  process.stderr.write(joinLines(lines));
}

export function showWarnings(warnings: readonly Warning[]): void {
  warn(warnings.map((one) => wordRemark(one)));
}

/** Waits for a slow reader, so that a large output is never held in memory twice. Stops if nobody reads. */
export async function emit(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) if (await new Promise((done) => process.stdout.write(chunk, done))) return;
}

/** A closed pipe or terminal must not end the process, which may have a plan to save. */
export function surviveClosedStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || error.code === "EIO") return;
    warn([(fileError("standard output", "write", error) as Error).message]);
    process.exitCode = Exit.badInput;
  });
}

function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}
