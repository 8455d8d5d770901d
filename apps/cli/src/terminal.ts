/** Everything that goes to standard output and standard error. */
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

/** Waits for a slow reader, so that a large output is never held in memory twice. */
export async function emit(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await new Promise((resolve) => process.stdout.once("drain", resolve));
  }
}

export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") process.exit();
      throw fileError("standard output", "write", error);
    });
  }
}

function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}
