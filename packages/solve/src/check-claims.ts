/** Holds a result's figures against what its coloring and its certificates show. */
import type { Decision, EdgeId, Result } from "@cf/core";
import { type BoundCheck, verifyActiveBound, verifyBound } from "@cf/verify";
import type { Model } from "./model.js";

type Claims = Partial<Result> & { readonly lowerBound: number; readonly answer?: Decision["answer"] };

export interface BoundsCheck {
  readonly lowerBound: number;
  readonly boundProven: boolean;
  readonly activeLowerBound?: number;
  readonly activeBoundProven: boolean;
  readonly faults: readonly string[];
}

/** `counts` is what the coloring really has, if there is one. */
export function claimFaults(
  claims: Claims,
  counts: { colors: number; active: number } | undefined,
  unserved: readonly EdgeId[],
): string[] {
  const { status, lowerBound, activeLowerBound, activeStatus, answer, k = Infinity } = claims;
  const faults: string[] = [];
  const reject = (wrong: boolean, fault: string): unknown => wrong && faults.push(fault);
  reject(
    JSON.stringify(claims.unserved) !== JSON.stringify(unserved),
    "its list of unserved edges is not the problem's",
  );
  reject(
    answer === "no" && !(lowerBound > k),
    `it answers no for ${k} colors, but its lower bound is ${lowerBound}`,
  );
  if (!counts) {
    reject(status !== undefined || (answer !== "no" && answer !== "unknown"), "it has no coloring");
    return faults;
  }
  const { colors, active } = counts;
  reject(claims.colors !== colors, `it says ${claims.colors} colors, but the coloring has ${colors}`);
  reject(claims.active !== active, `it says ${claims.active} are on, but the coloring has ${active}`);
  reject(colors > k, `it has ${colors} colors, but k is ${k}`);
  reject(answer === "no", "it answers no, but has a coloring");
  reject(lowerBound > colors, `its lower bound of ${lowerBound} is above its ${colors} colors`);
  reject(
    status === "optimal" && lowerBound < colors,
    `it claims the fewest colors, ${colors}, with a lower bound of ${lowerBound}`,
  );
  reject(
    (activeLowerBound ?? 0) > active,
    `its lower bound of ${activeLowerBound} active is above its ${active} active`,
  );
  reject(
    activeStatus === "optimal" && (activeLowerBound ?? -1) < active,
    `it claims the fewest active, ${active}, with a lower bound of ${activeLowerBound ?? 0}`,
  );
  return faults;
}

export async function checkBounds(model: Model, claims: Claims, allOn: boolean): Promise<BoundsCheck> {
  const { lowerBound, core = [], certificate, activeLowerBound, activeCertificate } = claims;
  const missing = (what: string): BoundCheck => ({
    status: "invalid",
    reason: `${what} lists an edge that the problem does not have`,
  });
  const cited = await model.cite(core, certificate?.kind, { allOn });
  const colorCheck = cited
    ? verifyBound(cited, { lowerBound, core: [...core.keys()], certificate }, { allOn })
    : missing("the core");

  let activeCheck: BoundCheck = { status: "unchecked" };
  if (activeCertificate && activeLowerBound !== undefined) {
    const ids = Array.isArray(activeCertificate.edges) ? activeCertificate.edges : [];
    const disjoint = await model.cite(ids, activeCertificate.kind, { allOn });
    activeCheck = disjoint
      ? verifyActiveBound(disjoint, activeLowerBound, { ...activeCertificate, edges: [...ids.keys()] })
      : missing("the certificate for the active vertices");
  }
  return {
    lowerBound,
    boundProven: colorCheck.status === "proven",
    activeLowerBound,
    activeBoundProven: activeCheck.status === "proven",
    faults: [colorCheck, activeCheck].flatMap((check) => (check.status === "invalid" ? [check.reason] : [])),
  };
}
