import { asSets, type Hypergraph, InputError, intervalHypergraph, setHypergraph } from "@cf/core";
import * as full from "@cf/exact";
import * as small from "@cf/exact/intervals";
import { randomIntervals, tight } from "@cf/instances";
import { expect, test } from "vitest";

const intervals = intervalHypergraph(3, [
  [0, 1],
  [1, 2],
]);

test.each<full.ExactOptions>([{}, { allOn: true }, { method: "sweep" }, { seed: 7 }])(
  "with %j, the results are those of the main entry",
  async (options) => {
    const random = [1, 2, 3].map((seed) => randomIntervals("wide", { n: 20, m: 30, seed }));
    for (const edges of [intervalHypergraph(0, []), tight(4), asSets(tight(3)), ...random]) {
      const best = await full.minimizeColors(edges, options);
      expect(await small.minimizeColors(edges, options)).toEqual(best);
      for (const k of [0, 1, best.colors])
        expect(await small.decideColors(edges, k, options)).toEqual(
          await full.decideColors(edges, k, options),
        );
    }
  },
);

test.each<[string, Hypergraph, full.ExactOptions, RegExp]>([
  ["an edge with a gap", setHypergraph(3, [[0, 2]]), {}, /only intervals/],
  ["a unique highest color", intervals, { uniqueMax: true }, /plain rule/],
  ["a need of two", intervals, { need: 2 }, /plain rule/],
  ["the method sat", intervals, { method: "sat" }, /no method sat/],
  ["no hypergraph", undefined as never, {}, /expected a hypergraph/],
])("refuses %s", async (_, edges, options, message) => {
  for (const ask of [
    () => small.minimizeColors(edges, options),
    () => small.decideColors(edges, 2, options),
  ]) {
    await expect(ask()).rejects.toThrow(InputError);
    await expect(ask()).rejects.toThrow(message);
  }
});
