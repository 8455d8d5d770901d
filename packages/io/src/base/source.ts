import type { ProblemOptions, RunOptions } from "@cf/core";

/** A file as it was saved. The name shows in messages, and its extension helps to tell the format. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The options that shape a problem, and the files that go with it, and what may stop a long read. */
export interface ReadOptions extends ProblemOptions, Pick<RunOptions, "timeLimitMs" | "signal"> {
  /** The only positions that may be chosen, for intervals. */
  readonly points?: Source;
  /** The clients that stations must serve. */
  readonly clients?: Source;
  /** A row for each station of a survey, graph or hypergraph. */
  readonly stations?: Source;
  /**
   * The plan that is to be checked, which may come from another walk. A survey without `stations` then has every
   * station of the plan, under the plan's name for it. Other inputs need no such help.
   */
  readonly plan?: Source;
}

export interface WriteOptions {
  /** Gets a sentence for each thing that the file changes or cannot say. */
  readonly onNote?: (note: string) => void;
}

/** The last extension in lower case, without `.gz`; empty if there is none. */
export function extension(name: string): string {
  return /\.([^./\\]+)$/.exec(name.toLowerCase().replace(/\.(b?gz|gzip)$/, ""))?.[1] ?? "";
}
