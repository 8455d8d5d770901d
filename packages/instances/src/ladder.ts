import { type IntervalHypergraph, intervalHypergraph, requireInteger, requireWithinLimit } from "@cf/core";
import { double } from "./doubling.js";

/**
 * L_k, for k ≥ 0, on 2^k points: what one round of the 2-approximation leaves of I_(k+1), and tight itself.
 * Cheilaris and Smorodinsky, section 4.
 */
export function ladder(k: number): IntervalHypergraph {
  requireInteger("k", k, 0);
  requireWithinLimit("vertices", 2 ** k);
  let instance = intervalHypergraph(1, []);
  for (let level = 0; level < k; level++) {
    instance = double(instance, instance.vertexCount - 1, 2 * instance.vertexCount - 1);
  }
  return instance;
}
