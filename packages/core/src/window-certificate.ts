/**
 * A refutation by window bounds, for intervals. It names no coordinates. Cut the line just before and just
 * after each edge that a step cites, and number the distinct cuts from 0: a window is a pair of cuts.
 * An edge's witness is a point whose color is unique in it.
 */
export interface WindowCertificate {
  readonly kind: "windows/1";
  /** Step 0 is not listed: it says that the whole line holds at most k colors. So the proof gives k + 1. */
  readonly k: number;
  /** Steps 1, 2, 3… The last is a clash that rests on no assumption. */
  readonly steps: readonly WindowStep[];
}

/** A window holds at least or at most so many colors, or an edge's witness lies after or before a cut. */
export type WindowClaim =
  | readonly [kind: "atLeast" | "atMost", colors: number, from: number, to: number]
  | readonly [kind: "after" | "before", edge: number, cut: number];

/**
 * A claim, and why it holds: its premises cannot all be true, by the witness rule on an edge or by a lemma.
 * Premises are earlier steps; a step's own number stands for the opposite of its claim.
 * A clash under assumptions turns them into a lemma, and withdraws them with all that was derived since.
 */
export type WindowStep =
  | readonly [claim: WindowClaim, reason: "assumed"]
  | readonly [
      claim: WindowClaim | "clash",
      reason: "edge" | "lemma",
      source: number,
      premises: readonly number[],
    ];
