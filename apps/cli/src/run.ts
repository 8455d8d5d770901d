/** Runs a command, and turns its errors into a message and an exit code. */
import { InputError, StoppedError } from "@cf/core";
import { CommanderError } from "commander";
import { buildProgram } from "./program.js";
import { Exit, Stop } from "./system/exit.js";
import { surviveClosedStreams, warn } from "./system/terminal.js";

function exitCodeOf(error: unknown): number {
  if (error instanceof AggregateError) return Math.max(...error.errors.map(exitCodeOf));
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.ok : Exit.badInput;
  if (error instanceof InputError || error instanceof Stop) {
    warn([error.message]);
    return error instanceof Stop ? error.exitCode : Exit.badInput;
  }
  if (error instanceof StoppedError) {
    warn([error.message]);
    return Exit.undecided;
  }
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  warn([
    "cfcolor has a fault of its own. Please report it with the input and these lines:",
    ...details.split("\n"),
  ]);
  return Exit.fault;
}

/** `args` are those after the program's name. */
export async function run(args: readonly string[]): Promise<void> {
  surviveClosedStreams();
  process.on("uncaughtException", (error) => process.exit(exitCodeOf(error)));
  try {
    await buildProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = exitCodeOf(error);
  }
}
