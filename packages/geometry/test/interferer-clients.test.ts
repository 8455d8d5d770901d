import { wellFormed } from "@cf/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "#support/arbitraries";
import { apart, scatter, sites } from "#support/plane";
import { rivalClientEdges } from "../src/index.js";
import { circlesOf, inTenths, layouts, onLine, ungrouped } from "./layouts.js";

/** Each client's edge. Also holds that the hypergraph is well formed, and has no edge twice or in vain. */
async function edgesOf(surface, stations, clients, strongest) {
  const { hypergraph, edgeOf } = await rivalClientEdges(surface, stations, clients, { strongest });
  const { offsets, members, prefix, stronger } = wellFormed(hypergraph);
  const edges = Array.from(offsets.subarray(1), (to, e) => {
    const part = (column) => column && [...column.subarray(offsets[e], to)];
    return { members: part(members), prefix: part(prefix), stronger: part(stronger) };
  });
  expect(new Set(edges.map((edge) => JSON.stringify(edge))).size).toBe(edges.length);
  expect(new Set(edgeOf.filter((e) => e !== -1)).size).toBe(edges.length);
  return Array.from(edgeOf, (e) => edges[e]);
}

/** `heard` has each station's distance and ranges, or any one power of them. */
function bruteEdge(heard, strongest) {
  const weakness = (v) => (strongest && heard[v].distance > 0 ? heard[v].distance / heard[v].range : 0);
  const within = (name) => [...heard.keys()].filter((v) => heard[v].distance <= heard[v][name]);
  const servers = within("range").sort((u, v) => weakness(u) - weakness(v));
  if (servers.length === 0) return undefined;
  const members = [...new Set([...servers, ...within("interference")])];
  const ofServers = (value) => members.map((v) => (servers.includes(v) ? value(v) : 0));
  const stronger = ofServers((v) => servers.filter((u) => weakness(u) < weakness(v)).length);
  return { members, prefix: ofServers(() => members.length), stronger: strongest ? stronger : undefined };
}

describe("the interferers of clients", () => {
  const choices = fc.record({
    surface: fc.constantFrom("line", "flat"),
    areOurs: fc.boolean(),
    isWider: fc.boolean(),
    isGrouped: fc.boolean(),
    strongest: fc.boolean(),
  });

  it("are those of brute force on a grid, in whole numbers and in tenths", () =>
    fc.assert(
      fc.asyncProperty(layouts(12), layouts(12), choices, async (ours, theirs, choice) => {
        const { surface, areOurs, isWider, isGrouped, strongest } = choice;
        const [stations, clients] = [ours, theirs]
          .map((list) => (surface === "line" ? onLine(list) : list))
          .map((list) => (isGrouped ? list : ungrouped(list)));
        const expected = clients.map((client) => {
          const heard = stations.map((station) => {
            const { range, interference } = areOurs ? station : client;
            const square = (station.x - client.x) ** 2 + (station.y - client.y) ** 2;
            const distance = station.group === client.group ? square : Infinity;
            return { distance, range: range ** 2, interference: (isWider ? interference : range) ** 2 };
          });
          return bruteEdge(heard, strongest);
        });
        const columns = (hasRanges) =>
          [isGrouped && "group", hasRanges && "range", hasRanges && isWider && "interference"].filter(
            Boolean,
          );
        for (const scale of [(list) => list, inTenths]) {
          const sides = [
            circlesOf(scale(stations), ...columns(areOurs)),
            circlesOf(scale(clients), ...columns(!areOurs)),
          ];
          expect(await edgesOf(surface, ...sides, strongest)).toEqual(expected);
        }
      }),
      seeded(600),
    ));

  it.each([
    ["the date line", [180, -17], 5000],
    ["a pole", [0, 89.99], 5000],
    ["the world", [0, 0], 2e7],
  ])("over %s agree with plain distance", async (_, center, spread) => {
    const stations = scatter("sphere", 40, center, spread, 1, (random) => spread * (0.1 + 0.7 * random));
    const clients = scatter("sphere", 400, center, spread, 2);
    const ours = { ...sites(stations), interference: sites(stations).range.map((range) => 1.5 * range) };
    const heardBy = (client) =>
      stations.map((site) => ({
        distance: apart("sphere", site, client),
        range: site[2],
        interference: 1.5 * site[2],
      }));
    for (const strongest of [false, true])
      expect(await edgesOf("sphere", ours, sites(clients), strongest)).toEqual(
        clients.map((client) => bruteEdge(heardBy(client), strongest)),
      );
  });

  // Along a great circle, distances are in proportion to degrees. A unit of range is just over a step.
  it.each([
    ["the equator and the date line", (step) => [(1798 + step) / 10, 0], 11_200],
    ["a meridian and the pole", (step) => [step > 2 ? -170 : 10, (900 - Math.abs(step - 2)) / 10], 11_200],
    ["half the world", (step) => [36 * step, 0], 4_100_000],
  ])("tie along %s as on a line", (_, placeOf, unit) => {
    const clients = [0, 1, 2, 3, 4, 5];
    return fc.assert(
      fc.asyncProperty(layouts(8), async (list) => {
        const stations = sites(list.map(({ x, range }) => [...placeOf(x), range * unit]));
        const heardAt = (step) =>
          list.map(({ x, range }) => ({ distance: Math.abs(x - step), range, interference: range }));
        const expected = clients.map((step) => bruteEdge(heardAt(step), true));
        expect(await edgesOf("sphere", stations, sites(clients.map(placeOf)), true)).toEqual(expected);
      }),
      seeded(100),
    );
  });

  it.each([
    ["flat", [0.1, 0, 1], [-0.2, 0, 2], [0, 0]],
    ["flat", [0.1, 0, 1], [0, 0.1, 1], [0, 0]],
    ["sphere", [0.1, 0, 1e5], [0, 0.3, 3e5], [0, 0]],
    ["sphere", [13.3, 52, 1e5], [13.5, 52, 1e5], [13.4, 52.1]],
    ["sphere", [13.3, 52, 1e5], [13.3, 52, 1e5], [13.4, 52.1]],
  ])("on a %s tell a tie of %j and %j from the last digit", async (surface, first, [x, y, range], client) => {
    const ranking = async (factor) => {
      const [edge] = await edgesOf(surface, sites([first, [x, y, range * factor]]), sites([client]), true);
      return `${edge.members} ${edge.stronger}`;
    };
    expect(await ranking(1)).toBe("0,1 0,0");
    expect(await ranking(1 - 2 ** -52)).toBe("0,1 0,1");
    expect(await ranking(1 + 2 ** -52)).toBe("1,0 0,1");
  });

  it("are not listed once stopped", async () => {
    const one = sites([[0, 0, 1]]);
    expect(await rivalClientEdges("flat", one, one, { signal: AbortSignal.abort() })).toBeUndefined();
  });
});
