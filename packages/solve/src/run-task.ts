/** Runs a task on a hypergraph, and has `@cf/verify` check what comes back. */
import { asIntervals, type Bound, Budget, edgeCount, type Hypergraph } from "@cf/core";
import type { ExactOptions } from "@cf/exact";
import { colorHypergraph, deepestNesting } from "@cf/hitting";
import { verifyActiveBound, verifyBound, verifyColoring } from "@cf/verify";
import { edgeId, type Listing, refuseUnserved, unservedIds } from "./listing.js";
import type { Outcome, Run, Task } from "./model.js";
import type { SolveOptions } from "./options.js";

/** What switching off, checking and naming cost, in runs of the hitting-set algorithm. The search stops that early. */
const FINISH_FACTOR = { intervals: 4, sets: 1 };
/** How long switching off may go on after a limit. */
const GRACE_MS = 200;

export async function runListed(listing: Listing, task: Task, options: SolveOptions): Promise<Run> {
  const unserved = unservedIds(listing);
  if (options.strict) refuseUnserved(unserved);
  const outcomes = await runTask(listing.hypergraph, task, options);
  const named = outcomes.map((outcome) => nameEdges(outcome, (e) => edgeId(listing, e)));
  return { outcomes: named, unserved, vertexId: listing.vertexId };
}

export function nameEdges<Edge, Id>(
  { core, activeCertificate, ...rest }: Outcome<Edge>,
  name: (edge: Edge) => Id,
): Outcome<Id> {
  return {
    ...rest,
    core: core.map(name),
    activeCertificate: activeCertificate && {
      ...activeCertificate,
      edges: activeCertificate.edges.map(name),
    },
  };
}

export async function runTask(
  hypergraph: Hypergraph,
  task: Task,
  options: SolveOptions & Pick<ExactOptions, "start">,
): Promise<Outcome<number>[]> {
  const { method = "auto", allOn = false } = options;
  const budget = new Budget(options);
  const began = performance.now();
  const hitting = colorHypergraph(hypergraph, { allOn });
  const hittingMs = performance.now() - began;
  // Sets that are intervals take the quicker algorithm too.
  const finishMs = FINISH_FACTOR[asIntervals(hypergraph) ? "intervals" : "sets"] * hittingMs;
  budget.report({ phase: "hitting sets", colors: hitting.colors });
  await budget.pause();
  const timeLimitMs = Math.max(0, budget.remainingMs - finishMs);
  const start = options.start ?? hitting.coloring;
  const outcomes: Outcome<number>[] =
    method === "hitting"
      ? [{ coloring: hitting.coloring, ...quickBound(hypergraph, allOn) }]
      : await search(hypergraph, task, { ...options, ...budget.part(), timeLimitMs, method, start }, budget);
  budget.report({ phase: "checking" });
  for (const outcome of outcomes) insistOnCheck(hypergraph, outcome, allOn);
  return outcomes.map((outcome) => ({ ...outcome, hittingColors: hitting.colors }));
}

async function search(
  hypergraph: Hypergraph,
  task: Task,
  options: ExactOptions,
  budget: Budget,
): Promise<Outcome<number>[]> {
  const exact = await import("@cf/exact");
  if (task.kind === "front") return exact.paretoFront(hypergraph, options);
  if (task.kind === "active") return [await exact.minimizeActive(hypergraph, { ...options, k: task.k })];
  const found =
    task.kind === "decide"
      ? await exact.decideColors(hypergraph, task.k, options)
      : await exact.minimizeColors(hypergraph, options);
  if (!found.coloring || options.allOn) return [found];
  const grace = new Budget({ timeLimitMs: budget.remainingMs + GRACE_MS });
  return [{ ...found, coloring: await exact.switchOff(hypergraph, found.coloring, grace) }];
}

/** J_k on intervals. Elsewhere, any one edge needs a color. */
function quickBound(hypergraph: Hypergraph, allOn: boolean): Bound {
  const intervals = asIntervals(hypergraph);
  if (intervals) return deepestNesting(intervals, { allOn });
  return {
    lowerBound: Math.sign(edgeCount(hypergraph)),
    core: [0],
    certificate: { kind: "nesting/1", tree: { edge: 0 } },
  };
}

function insistOnCheck(hypergraph: Hypergraph, outcome: Outcome<number>, allOn: boolean): void {
  const { coloring, certificate, activeLowerBound = 0, activeCertificate } = outcome;
  if (coloring && !verifyColoring(hypergraph, coloring, { allOn }).valid) {
    throw new Error("a solver's coloring does not check");
  }
  // The SAT solver has its proofs checked as they arrive, since checking one can outlast the time limit.
  const checks = [
    certificate?.kind === "rup/1" ? undefined : verifyBound(hypergraph, outcome, { allOn }),
    activeCertificate && verifyActiveBound(hypergraph, activeLowerBound, activeCertificate),
  ];
  for (const check of checks) {
    if (check?.status === "invalid") throw new Error(`a solver's proof does not check: ${check.reason}`);
  }
}
