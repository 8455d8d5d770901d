/** What a planner's tables say about each station and each client, beyond who hears whom. */
import type { VariantOptions } from "./coloring.js";

/** The rules and goals that no file holds. A result records them. */
export interface PlanningOptions extends VariantOptions {
  /** A client needs this many servers, or all that may serve it if they are fewer. */
  readonly need?: number;
  /** An interferer's color clashes if it is equal or higher. */
  readonly uniqueMax?: boolean;
  /** A strictly stronger station that is on clashes, whatever its color. Needs a survey or clients. */
  readonly strongest?: boolean;
  /** What there is. Color c is the c-th, and the question is whether they suffice. */
  readonly channels?: readonly string[];
  /** Channels clash if their numbers differ by less than this. */
  readonly separation?: number;
  /** In MHz. Wi-Fi channels at 5 or 6 GHz clash if they are bonded into the same block. */
  readonly channelWidth?: 20 | 40 | 80 | 160;
  /** Clients may fail. The first goal is that few do. */
  readonly mostServed?: boolean;
  /** The last goal is that few stations are off. */
  readonly mostActive?: boolean;
}

/**
 * The columns that an option named. A station column has an entry for each vertex, station site or listed point,
 * in the problem's order. Cells are trimmed text, and "" is empty.
 */
export interface Terms {
  readonly fixed?: readonly string[];
  readonly allowed?: readonly string[];
  readonly forbidden?: readonly string[];
  /** The channels that `keep` names. */
  readonly today?: readonly string[];
  /** The channels that `channelColumn` names. */
  readonly inUse?: readonly string[];
  /** Finite, and at least 0. */
  readonly cost?: Float64Array;
  /** For each interval, edge, neighborhood, client site or spot. Finite, and at least 0. */
  readonly weight?: Float64Array;
  /** For messages: the stations' file, and each station's data row and line in it, from 1; 0 if it has none. */
  readonly file?: string;
  readonly row?: Int32Array;
  readonly line?: Int32Array;
}

/** The options that name the columns of `Terms`. */
export interface TermOptions {
  readonly fixedColumn?: string;
  readonly allowedColumn?: string;
  readonly forbiddenColumn?: string;
  readonly keep?: string;
  readonly channelColumn?: string;
  readonly costColumn?: string;
  readonly weightColumn?: string;
}
