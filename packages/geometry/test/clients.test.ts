import { describe, expect, it } from "vitest";
import { edgeLists } from "#support/brute-force";
import { heardAt, type Site, type Surface, scatter, sites } from "#support/plane";
import { type ClientEdges, clientEdges } from "../src/index.js";

async function heardBy(surface: Surface, stations: readonly Site[], clients: readonly Site[]) {
  const { hypergraph, edgeOf } = (await clientEdges(surface, sites(stations), sites(clients))) as ClientEdges;
  const lists = edgeLists(hypergraph);
  return { kind: hypergraph.kind, heard: Array.from(edgeOf, (e) => lists[e] ?? []) };
}

describe("clients", () => {
  it.each(["line", "flat"] as const)("exactly at the range are heard on a %s", async (surface) => {
    const { heard } = await heardBy(
      surface,
      [[0.1, 0, 0.7]],
      [
        [0.8, 0],
        [0.8000000000000002, 0],
        [-0.6, 0],
      ],
    );
    expect(heard).toEqual([[0], [], [0]]);
    expect(
      (
        await heardBy(
          surface,
          [
            [0.1, 0],
            [1.5, 0],
          ],
          [[0.8, 0, 0.7]],
        )
      ).heard,
    ).toEqual([[0, 1]]);
  });

  it.each([
    ["line", [0, 0]],
    ["flat", [5e5, 4e6]],
    ["sphere", [179.999, 65]],
  ] as const)(
    "on a %s hear what plain distance says, with ranges on either side",
    async (surface, center) => {
      for (const [ours, theirs] of [
        [() => 150],
        [(random: number) => 300 * random],
        [undefined, (random: number) => 300 * random],
      ]) {
        const stations = scatter(surface, 60, center, 1000, 1, ours).sort((a, b) => a[0] - b[0]);
        const clients = scatter(surface, 500, center, 1400, 2, theirs);
        const { kind, heard } = await heardBy(surface, stations, clients);
        expect(heard).toEqual(clients.map((client) => heardAt(surface, stations, client)));
        expect(kind).toBe(surface === "line" && ours?.(0) !== 0 ? "intervals" : "sets");
      }
    },
  );
});
