/** Output files: tried before the work begins, and written whole or not at all. */
import * as fs from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { InputError } from "@cf/core";
import { fileError } from "./file-error.js";
import { emit } from "./terminal.js";

type Paths = readonly (string | undefined)[];

/** Refuses outputs that cannot be written, or that would replace an input or each other. */
export function checkOutputs(outputs: Paths, inputs: Paths): void {
  const taken = inputs.map((path) =>
    path === undefined ? undefined : identity(path === "-" ? "/dev/stdin" : path),
  );
  for (const file of outputs) {
    if (file === undefined) continue;
    const clash = taken.indexOf(identity(file));
    if (clash >= 0) {
      const role = clash < inputs.length ? "an input, which is never overwritten" : "named for two outputs";
      throw new InputError("usage", `this file is ${role}; choose another name`, { file });
    }
    taken.push(identity(file));
    try {
      const existing = fs.statSync(file, { throwIfNoEntry: false });
      if (existing?.isDirectory())
        throw new InputError("usage", "cannot write it: it is a folder, expected a file", { file });
      if (existing) fs.accessSync(file, fs.constants.W_OK);
      if (existing && !existing.isFile()) continue;
      const draft = draftBeside(realTarget(file));
      fs.writeFileSync(draft, "", { flag: "wx" });
      fs.rmSync(draft);
    } catch (error) {
      throw fileError(file, "write", error);
    }
  }
}

export function writeOutput(file: string, chunks: Iterable<Uint8Array>): void {
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced by renaming.
    if (existing && !existing.isFile()) writeChunks(fs.openSync(file, "w"), chunks);
    else replaceFile(realTarget(file), chunks, existing?.mode);
  } catch (error) {
    throw fileError(file, "write", error);
  }
}

/** Writes to the file, or without one to standard output. */
export async function deliver(file: string | undefined, chunks: Iterable<Uint8Array>): Promise<void> {
  if (file === undefined) await emit(chunks);
  else writeOutput(file, chunks);
}

/** The format that a file's extension names. */
export function formatOf<Format extends string>(file: string, formats: readonly Format[]): Format {
  const format = formats.find((name) => extname(file).toLowerCase() === `.${name}`);
  if (format) return format;
  throw new InputError(
    "usage",
    `expected a name that ends in ${formats.map((name) => `.${name}`).join(" or ")}`,
    { file },
  );
}

function replaceFile(target: string, chunks: Iterable<Uint8Array>, mode: number | undefined): void {
  const draft = draftBeside(target);
  try {
    writeChunks(fs.openSync(draft, "wx", mode), chunks);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function writeChunks(descriptor: number, chunks: Iterable<Uint8Array>): void {
  try {
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}

function draftBeside(target: string): string {
  return join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.part`);
}

/** Writing goes through a link, and leaves the link in place. */
function realTarget(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : resolve(path);
}

/** The same for two names of one file, links included. */
function identity(path: string): string {
  const stats = fs.existsSync(path) ? fs.statSync(path, { bigint: true }) : undefined;
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : resolve(path);
}
