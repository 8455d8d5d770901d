import type { Budget, SetHypergraph } from "@cf/core";
import type { SatSolver } from "../sat/outside.js";

/** A reduced hypergraph, and how to work on it. It is plain data, so that a worker can be given it. */
export interface Instance {
  readonly hypergraph: SetHypergraph;
  /** For each vertex its edges. */
  readonly incident: { readonly offsets: Int32Array; readonly edges: Int32Array };
  readonly allOn: boolean;
  readonly satOnly: boolean;
  readonly seed: number;
  /** The caller gave a coloring to repair. The ascent then starts from it, however small the input. */
  readonly warm?: boolean;
}

/** An instance on one thread. */
export interface Setting extends Instance {
  /** Consulted only to cut a long step short when the run is over anyway. */
  readonly budget: Budget;
  readonly outside?: { readonly solver: SatSolver; readonly signal: AbortSignal };
}

/** Do k colors suffice? */
export interface Question extends Setting {
  readonly k: number;
}
