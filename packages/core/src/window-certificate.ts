/** A refutation by window bounds, for intervals. */
export interface WindowCertificate {
  readonly kind: "windows/1";
}
