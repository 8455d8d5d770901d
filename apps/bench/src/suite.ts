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

export interface Target {
  readonly goal: string;
  readonly measured: string;
  readonly met: boolean;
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
  readonly targets: readonly Target[];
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
