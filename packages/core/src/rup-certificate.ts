/**
 * A refutation of "`colors` colors suffice for the core" by reverse unit propagation, for any hypergraph.
 * It proves `colors + 1`. The checker builds the formula from the core; docs/exact-hypergraphs.md defines it.
 */
export interface RupCertificate {
  readonly kind: "rup/1";
  readonly colors: number;
  /** Vertices of the formula along which the colors are taken to appear in order. */
  readonly leaders: readonly number[];
  /** Lemmas, each with the clauses that imply it, as numbers in base64 digits. The last lemma is empty. */
  readonly steps: string;
}
