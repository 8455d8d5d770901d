/**
 * A refutation of "`colors` colors suffice for the core" by reverse unit propagation, for any hypergraph.
 * It proves `colors + 1`. The checker builds the formula from the core; docs/sat-certificates.md defines it.
 */
export interface RupCertificate {
  /** "rup/1" speaks of the plain rule alone, and "rup/2" of any. */
  readonly kind: "rup/1" | "rup/2";
  readonly colors: number;
  /** The vertex order for symmetry breaking: along it, the colors are taken to appear in order. */
  readonly leaders: readonly number[];
  /** Lemmas, each with the clauses that imply it, as numbers in base64 digits. The last lemma is empty. */
  readonly steps: string;
}

/**
 * Lower bounds on costs. A core is a set of literals of which one must be true, though each has a cost. Every
 * core adds its cheapest cost to the bound. docs/sat-certificates.md defines the formula.
 */
export interface CostCertificate<Edge = number> {
  readonly kind: "cores/1";
  /** They share no vertex, so their bounds add up. */
  readonly parts: readonly CostProof<Edge>[];
}

export interface CostProof<Edge = number> extends Pick<RupCertificate, "leaders" | "steps"> {
  readonly edges: readonly Edge[];
  /** It holds for up to this many. 0 says that it only asks which vertices are on, and holds for any number. */
  readonly colors: number;
  /** For each goal in turn, its cores. */
  readonly cores: readonly (readonly (readonly number[])[])[];
}
