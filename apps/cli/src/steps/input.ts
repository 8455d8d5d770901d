/** Files and standard input as bytes, and bytes as a problem. */
import { createReadStream, readFileSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { InputError, type Problem, requireWithinLimit } from "@cf/core";
import { type ReadOptions, readProblem, type Source } from "@cf/io";
import { fileError } from "../system/file-error.js";
import { showWarnings } from "../system/terminal.js";
import { type InputFlags, problemOptions, type ReportFlags, sideFiles } from "./flags.js";
import type { Session } from "./session.js";

/** The bytes of a problem's files. */
export interface ProblemSources extends Pick<ReadOptions, "points" | "clients" | "stations" | "plan"> {
  readonly main: Source;
}

/** From this size on a file is read in pieces, between which Ctrl-C and the time limit get their turn. */
const LARGE_BYTES = 1 << 25;

function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export async function readSource(path: string, session?: Session): Promise<Source> {
  const name = inputName(path);
  try {
    const stats = path === "-" ? undefined : statSync(path);
    requireWithinLimit("inputBytes", stats?.size ?? 0, { file: name });
    if (stats?.isFile() && stats.size < LARGE_BYTES) return { name, bytes: readFileSync(path) };
    const read = (signal?: AbortSignal): Promise<Uint8Array> =>
      stats?.isFile()
        ? readLargeFile(path, stats.size, signal)
        : readStream(stats ? createReadStream(path) : process.stdin, name);
    return { name, bytes: await (session?.unlessStopped(read) ?? read()) };
  } catch (error) {
    throw fileError(name, "read", error);
  }
}

export async function readSources(
  file: string,
  flags: InputFlags,
  session?: Session,
): Promise<ProblemSources> {
  const readSide = async (path?: string): Promise<Source | undefined> =>
    path === undefined ? undefined : readSource(path, session);
  return {
    main: await readSource(file, session),
    points: await readSide(flags.points),
    clients: await readSide(flags.clients),
    stations: await readSide(flags.stations),
  };
}

export function parseProblem({ main, ...sides }: ProblemSources, options: ReadOptions): Promise<Problem> {
  return readProblem(main, { ...options, ...sides });
}

export async function loadProblem(
  file: string,
  flags: InputFlags & Pick<ReportFlags, "json">,
  session?: Session,
): Promise<Problem> {
  requireOneStandardInput([file, ...sideFiles(flags)]);
  const read = async (timeLeftMs?: () => number): Promise<Problem> => {
    const sources = await readSources(file, flags, session);
    return parseProblem(sources, { ...problemOptions(flags), timeLimitMs: timeLeftMs?.() });
  };
  const problem = await (session?.whileReading(read) ?? read());
  // No summary will show them.
  if (flags.json) showWarnings(problem.warnings ?? []);
  return problem;
}

export function requireOneStandardInput(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length > 1) {
    throw new InputError("usage", "only one of the files can be - (standard input)");
  }
}

/** Gives the file's name to an error about its content that was found after reading. */
export async function blaming<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError) || error.file !== undefined) throw error;
    throw new InputError(error.code, error, { ...error, file: inputName(path) });
  }
}

async function readLargeFile(path: string, size: number, signal?: AbortSignal): Promise<Uint8Array> {
  const handle = await (await import("node:fs/promises")).open(path);
  try {
    const bytes = Buffer.allocUnsafe(size);
    for (let at = 0; at < size; ) {
      signal?.throwIfAborted();
      const { bytesRead } = await handle.read(bytes, at, Math.min(LARGE_BYTES, size - at));
      if (bytesRead === 0) return bytes.subarray(0, at);
      at += bytesRead;
    }
    return bytes;
  } finally {
    await handle.close();
  }
}

async function readStream(stream: Readable, file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    requireWithinLimit("inputBytes", size, { file });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}
