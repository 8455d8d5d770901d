import { InputError, setHypergraph } from "@cf/core";
import { afterEach, expect, test, vi } from "vitest";
import { TUNING } from "../src/engine/tuning.js";
import { minimizeColors, type SubsolverStats } from "../src/index.js";
import { randomEdges } from "./general-support.js";

const hypergraph = setHypergraph(30, randomEdges(30, 100, 2, 5));
const defaults = { ...TUNING };

async function statsOf(stats: SubsolverStats[] = []) {
  const result = await minimizeColors(hypergraph, { threads: 1, stats });
  return { result, rows: Object.fromEntries(stats.map((row) => [row.subsolver, row])), stats };
}

afterEach(() => {
  vi.unstubAllEnvs();
  Object.assign(TUNING, defaults);
});

test("every step of the bound is credited to a subsolver, and asking changes no result", async () => {
  const { result, rows, stats } = await statsOf();
  expect(result).toEqual(await minimizeColors(hypergraph, { threads: 1 }));
  expect(stats.reduce((sum, { bounds }) => sum + bounds, 0)).toBe(result.lowerBound);
  expect(rows["hitting sets"].solutions).toBe(1);
  expect(Math.min(rows["tabu search"].work, rows.SAT.work, rows.proof.work)).toBeGreaterThan(0);
});

test("a second run adds the same work to the same rows", async () => {
  const { stats } = await statsOf();
  const doubled = stats.map(({ work }) => 2 * work);
  expect((await statsOf(stats)).stats.map(({ work }) => work)).toEqual(doubled);
});

test("a subsolver that is switched off does no work, and the others reach the same optimum", async () => {
  const { result } = await statsOf();
  vi.stubEnv("CFCOLOR_TUNING", '{"off":["tabu search"],"firstRegion":32}');
  const without = await statsOf();
  expect(without.rows["tabu search"]).toBeUndefined();
  expect(TUNING.firstRegion).toBe(32);
  expect(without.result).toMatchObject({ colors: result.colors, status: "optimal" });
});

test.each(['{"tabuTenur":3}', '{"tabuTenure":"3"}', "tabuTenure=3"])(
  "the override %s is refused",
  async (json) => {
    vi.stubEnv("CFCOLOR_TUNING", json);
    await expect(statsOf()).rejects.toThrow(InputError);
  },
);
