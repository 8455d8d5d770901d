import { type Budget, type Coloring, incidentEdges, type SetHypergraph, selectEdges } from "@cf/core";
import { colorHypergraph } from "@cf/hitting";
import { components } from "../../general/components.js";
import type { Instance } from "../../general/question.js";
import { distinctEdges, withoutUnused } from "../../general/reduce.js";
import { Ledger } from "../ledger.js";
import type { Part, Split } from "../schedule.js";
import { LARGEST_FORMULA } from "./cores.js";
import { disjointEdges } from "./packing.js";
import { searchComponent } from "./search.js";

/**
 * A part for each component in which the start has more active vertices than there are disjoint edges.
 * If the budget ends first, the components that were not reached add nothing to the bound but those edges.
 */
export async function splitSets(whole: SetHypergraph, start: Coloring, budget: Budget): Promise<Split> {
  const disjoint = await disjointEdges(whole, budget);
  const parts: Part[] = [];
  const distinct = await distinctEdges(whole, budget);
  if (!distinct || (await budget.pause())) return { disjoint, parts };
  const hypergraph = selectEdges(whole, distinct);
  const isPacked = new Uint8Array(whole.offsets.length);
  for (const e of disjoint) isPacked[e] = 1;
  if (await budget.pause()) return { disjoint, parts };

  const finding = components(instanceOf(hypergraph, budget));
  let found = await finding.next();
  for (; !found.done; found = await finding.next()) if (await budget.pause()) return { disjoint, parts };
  const room = { size: 5 * LARGEST_FORMULA };
  for (const { edges } of found.value.sort((a, b) => a.incidences - b.incidences)) {
    if (budget.due && (await budget.pause())) break;
    const { hypergraph: component, vertices } = withoutUnused(selectEdges(hypergraph, edges.sort()));
    const packed = edges.map((_, i) => i).filter((i) => isPacked[distinct[edges[i]]]);
    const ledger = new Ledger();
    ledger.offer(vertices.map((v) => start[v]));
    ledger.raise(Infinity, packed.length);
    if (ledger.isProven(Infinity)) continue;
    ledger.offer(colorHypergraph(component).coloring);
    let instance: Instance | undefined;
    const search: Part["search"] = (k) => {
      instance ??= instanceOf(component, budget);
      return searchComponent({ ...instance, budget, k, ledger, disjoint: packed, room });
    };
    parts.push({ vertices, ledger, search, packed: packed.length });
  }
  return { disjoint, parts };
}

function instanceOf(hypergraph: SetHypergraph, { seed }: Budget): Instance {
  return { hypergraph, incident: incidentEdges(hypergraph), allOn: false, satOnly: false, seed };
}
