/** What a benchmark is: a method in words, and a function that measures us beside a peer. */

export interface Context {
  /** Small sizes and few runs, to see that the suite works. */
  readonly quick: boolean;
  /** A folder for generated files, removed afterwards. */
  readonly scratch: string;
  /** The folder of public sample files, if there is one. */
  readonly samples: string | undefined;
  readonly log: (line: string) => void;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** One bar pair of the chart. */
export interface Race {
  readonly label: string;
  readonly peer: string;
  readonly oursMs: number;
  readonly peerMs: number;
  /** The peer ran into its time limit, so it would need longer still. */
  readonly peerTimedOut?: boolean;
}

export interface Report {
  /** What the tables come to, a sentence or two each. */
  readonly figures: readonly string[];
  readonly tables: readonly Table[];
  readonly races?: readonly Race[];
}

export interface Suite {
  readonly name: string;
  readonly title: string;
  /** How it is measured, in Markdown. */
  readonly method: string;
  run(context: Context): Promise<Report>;
}

export function merge(parts: readonly Report[]): Report {
  return {
    figures: parts.flatMap(({ figures }) => figures),
    tables: parts.flatMap(({ tables }) => tables),
    races: parts.flatMap(({ races = [] }) => races),
  };
}
