/** Files and standard input as bytes, and bytes as a problem. */
import { createReadStream, readFileSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { InputError, type Problem, type ProblemOptions, requireWithinLimit } from "@cf/core";
import { type ReadOptions, readProblem, type Source } from "@cf/io";
import { fileError } from "./file-error.js";
import { type InputFlags, problemOptions } from "./flags.js";
import type { Session } from "./session.js";

/** The bytes of a problem's files. */
export interface ProblemSources extends Pick<ReadOptions, "points" | "clients"> {
  readonly main: Source;
}

function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

export async function readSource(path: string, session?: Session): Promise<Source> {
  const name = inputName(path);
  try {
    const stats = path === "-" ? undefined : statSync(path);
    if (stats?.isFile()) {
      requireWithinLimit("inputBytes", stats.size, { file: name });
      return { name, bytes: readFileSync(path) };
    }
    const bytes = readStream(stats ? createReadStream(path) : process.stdin, name);
    return { name, bytes: await (session?.unlessStopped(bytes) ?? bytes) };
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
  };
}

export function parseProblem(
  { main, points, clients }: ProblemSources,
  options: ProblemOptions,
): Promise<Problem> {
  return readProblem(main, { ...options, points, clients });
}

export async function loadProblem(file: string, flags: InputFlags, session?: Session): Promise<Problem> {
  requireOneStandardInput([file, flags.points, flags.clients]);
  const sources = await readSources(file, flags, session);
  return parseProblem(sources, problemOptions(flags));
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
    throw new InputError(error.code, error.message, { file: inputName(path) });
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
