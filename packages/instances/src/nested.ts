import { type IntervalHypergraph, intervalHypergraph, requireInteger, requireWithinLimit } from "@cf/core";
import { double } from "./doubling.js";

/**
 * The smallest J_k configuration, for k ≥ 1: a binary tree of 2^k - 1 intervals on 2^(k-1) points.
 * It needs at least k colors. Cheilaris and Smorodinsky, section 3.
 */
export function nested(k: number): IntervalHypergraph {
  requireInteger("k", k, 1);
  requireWithinLimit("edges", 2 ** k - 1);
  let instance = intervalHypergraph(1, [[0, 0]]);
  for (let level = 1; level < k; level++) instance = double(instance, 0, 2 * instance.vertexCount - 1);
  return instance;
}
