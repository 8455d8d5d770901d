import { describe, expect, it } from "vitest";
import { type ReadOptions, readPlan, writePlan } from "../src/index.js";
import { file, read, refused, zipOf } from "./files.js";
import { resultWith } from "./results.js";

const HEADER = "stop_id,stop_lat,stop_lon,location_type\n";
const STOPS = `${HEADER}P,50,8,1\nA,50,8,0\nE,50.1,8,2\nB,50.2,8,\nN,,,3\nC,,,0\n`;
const stops = (content: string | Uint8Array, options?: ReadOptions) =>
  read("plane", "stops.txt", content, { range: "100", ...options });

describe("the stops of GTFS", () => {
  it.each([STOPS, STOPS.replace(/,(\d)\n/g, ",$1.0\n"), zipOf({ "stops.txt": STOPS, "trips.txt": "" })])(
    "are the rows of type 0 or none (%#)",
    async (content) => {
      const { stations, notes, options } = await stops(content);
      expect([[...stations.row], options?.edition]).toEqual([[2, 4], "3"]);
      expect(notes?.join()).toMatch(
        /left out 1 parent station, 1 entrance, 1 generic node\..*No position in 1 data row \(6\)/,
      );
    },
  );

  it("are the only clients too", async () => {
    const { clients } = await stops("lat,lon\n50,8\n", { clients: file("stops.txt", STOPS) });
    expect([[...(clients?.row ?? [])], clients?.unplaced]).toEqual([[2, 4], [6]]);
  });

  it("were all rows in earlier releases", async () => {
    const { stations, notes } = await stops(STOPS, { edition: "1" });
    expect([...stations.row]).toEqual([1, 2, 3, 4]);
    expect(notes?.join()).toMatch(/Read as an earlier release did: entrances/);
  });

  it.each([
    `${HEADER}A,50,8,0\nB,51,8,\nN,,,3\n`,
    `${HEADER}A,50,8,1\nB,51,8,1\n`,
    "name,lat,lon,location_type\nA,50,8,1\nB,51,8,roof\n",
  ])("leave %j as it was", async (content) => {
    const { stations, options } = await stops(content);
    expect([[...stations.row], options?.edition]).toEqual([[1, 2], undefined]);
  });

  it("have no other type", async () => {
    const { message } = await refused("stops.txt", `${HEADER}A,50,8,0\nB,51,8,9\n`, { range: "9" });
    expect(message).toMatch(/:3: found "9" in "location_type"/);
  });

  it.each(["csv", "geojson", "kml"] as const)(
    "show by a plan in %s which reading made it",
    async (format) => {
      const features = [1, 0].map((type) => ({
        type: "Feature",
        properties: { stop_id: `s${type}`, location_type: type },
        geometry: { type: "Point", coordinates: [8, 50] },
      }));
      for (const content of [STOPS, JSON.stringify({ features })]) {
        for (const [edition, coloring] of [
          [
            "2",
            [
              [1, 1],
              [2, 2],
            ],
          ],
          ["3", [[2, 1]]],
        ] as const) {
          const made = await stops(content, { edition });
          const plan = file(`plan.${format}`, await writePlan(made, resultWith(coloring), format));
          const problem = await stops(content, { plan });
          expect([problem.options?.edition, await readPlan(plan, problem)]).toEqual([edition, { coloring }]);
        }
      }
    },
  );
});
