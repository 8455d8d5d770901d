/** A refutation by reverse unit propagation, for any hypergraph. */
export interface RupCertificate {
  readonly kind: "rup/1";
}
