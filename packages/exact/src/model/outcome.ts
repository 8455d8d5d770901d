import type { Bound, Coloring, CostCertificate, DisjointCertificate } from "@cf/core";

/** A checked coloring and bounds. `Edge` is how they name edges. */
export interface Outcome<Edge = number> extends Omit<Bound, "core"> {
  readonly core: readonly Edge[];
  /** Absent if none was found. If it has more than k colors, then k was refuted or not decided. */
  readonly coloring?: Coloring;
  /** The colors that Algorithm 1 uses, under the plain rule. */
  readonly hittingColors?: number;
  readonly outOfMemory?: boolean;
  /** For each goal. A bound speaks of the plans that are no worse by the earlier goals. */
  readonly costBounds?: readonly number[];
  /** Present where it proves the bound of a last goal "active". */
  readonly activeCertificate?: DisjointCertificate<Edge>;
  readonly costCertificate?: CostCertificate<Edge>;
}

/** The same outcome, with other names for the edges that its proofs cite. */
export function nameEdges<Edge, Id>(outcome: Outcome<Edge>, name: (edge: Edge) => Id): Outcome<Id> {
  const { core, activeCertificate, costCertificate } = outcome;
  const renamed = <T extends { edges: readonly Edge[] }>(proof: T): Omit<T, "edges"> & { edges: Id[] } => ({
    ...proof,
    edges: proof.edges.map(name),
  });
  return {
    ...outcome,
    core: core.map(name),
    activeCertificate: activeCertificate && renamed(activeCertificate),
    costCertificate: costCertificate && { ...costCertificate, parts: costCertificate.parts.map(renamed) },
  };
}
