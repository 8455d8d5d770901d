import type { Sites } from "@cf/core";
import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../src/index.js";
import { file, read, refused, SMALL_FILES } from "./files.js";

const places = (sites?: Sites) =>
  Array.from(sites?.row ?? [], (row, at) => [row, sites?.x[at], sites?.y[at], sites?.range?.[at]]);
const stations = (content: string, options?: ReadOptions) => read("plane", "-", content, options);
const point = (coordinates: unknown, properties: unknown = {}) => ({
  type: "Feature",
  properties,
  geometry: coordinates && { type: "Point", coordinates },
});
const collection = (features: unknown[], more = {}) =>
  JSON.stringify({ type: "FeatureCollection", ...more, features });

describe("tables of stations", () => {
  it("reads places, ranges with units and names, and lists rows without a position", async () => {
    const problem = await stations(SMALL_FILES["sites.csv"]);
    expect(places(problem.stations)).toEqual([
      [1, 13.25, 52.5, 100],
      [2, 144.9, -37.8, 1500],
    ]);
    expect(problem).toMatchObject({
      surface: "sphere",
      stations: { unplaced: [3], names: ["Café – Süd", "B"] },
    });
    expect(problem.stations.table?.rows).toHaveLength(3);
    expect(problem.notes?.join(" ")).toMatch(
      /latitude "lat", longitude "lon".*No position in 1 data row \(3\)/,
    );
  });

  it.each([
    "X,Y,Longitude (deg),LAT,Radius (km)\n5,6,-13.25,52.5,1.1",
    "lat;lng;range_km\n52,500;-13,250;1,100",
    "lat\tlon\trange\n52°30'N\t13° 15′ 0″ W\t1100 m",
    "lat,lon,range\n°,°,km\n52.5,-13.25,1.1",
  ])("reads %j", async (content) => {
    expect(places((await stations(content)).stations)).toEqual([[1, -13.25, 52.5, 1100]]);
  });

  it("reads x and y, and a position on a line", async () => {
    const flat = await stations("lat,lon,x,y\n1,2,300,400", { xColumn: "x", range: "7" });
    expect([flat.surface, places(flat.stations)]).toEqual(["flat", [[1, 300, 400, 7]]]);
    const line = await stations("name,km,range (m)\na,12.5,1500");
    expect([line.surface, places(line.stations)]).toEqual(["line", [[1, 12.5, 0, 1.5]]]);
    expect(
      places((await stations("3,4\n5,6", { latColumn: "2", lonColumn: "1", anyDisk: true })).stations)[1],
    ).toEqual([2, 5, 6, undefined]);
  });

  it("warns where x and y look like degrees under a range in meters", async () => {
    const notes = async (range: string) =>
      (await stations("x,y\n13.4,52.5\n13.5,52.6", { range })).notes?.join();
    expect(await notes("200")).toMatch(/if they are degrees/);
    expect(await notes("0.5")).not.toMatch(/degrees/);
  });

  it("keeps a station that is named Total", async () => {
    expect((await stations("name,x,y\nShell,1,2\nTotal,5,6", { range: "1" })).stations.names).toEqual([
      "Shell",
      "Total",
    ]);
  });

  it.each<[string, ReadOptions, RegExp]>([
    ["lat,lon\n144.9,-37.8", { range: "1" }, /:2: .*look swapped/],
    ["lat,lon\n155196,987393", { range: "1" }, /projected/],
    ["lat,lon\n45,200", { range: "1" }, /expected -90 to 90 and -180 to 180/],
    ["lat,lon\n45E,20", { range: "1" }, /found "45E" in "lat"/],
    ["lat,lon\n45,20", {}, /no range; give --range/],
    ["lat,lon,range\n45,20,-1", {}, /:2: .*a range of 0 or more/],
    ["lat,lon,range\n45,20,", {}, /:2: found nothing in "range"/],
    ["lat,lon\n45,20", { range: "far" }, /--range is "far"/],
    ["lat,lon\n45,20", { range: "1,500" }, /two readings/],
    ["x,y\n45,20", { range: "1km" }, /has a unit/],
    ["lat,height\n45,20", { range: "1" }, /--lon-column/],
    ["45,20\n46,21", { range: "1" }, /no header.*--lat-column/],
    ["start,end\n1,2", { range: "1" }, /--range, --clients and --any-disk apply to/],
  ])("refuses %j with %o", async (content, options, message) => {
    expect((await refused("a.csv", content, options)).message).toMatch(message);
  });
});

describe("clients", () => {
  const clients = (content: string) => file("clients.csv", content);

  it("takes ranges from either side, and keeps no table of clients", async () => {
    const problem = await stations("x,y\n1,2", { clients: clients("y;x;radius\n4;3;5\n;;7\n") });
    expect([places(problem.stations), places(problem.clients)]).toEqual([
      [[1, 1, 2, undefined]],
      [[1, 3, 4, 5]],
    ]);
    expect([problem.clients?.table, problem.clients?.unplaced]).toEqual([undefined, [2]]);
    const given = await stations("x,y,range\n1,2,3", { range: "9", clients: clients("x,y,range\n3,4,5") });
    expect([given.stations.range, given.clients?.range]).toEqual([Float64Array.of(9), undefined]);
  });

  it("says so if their file is empty", async () => {
    expect((await stations("x,y,range\n1,2,3", { clients: clients("") })).notes).toContain(
      "clients.csv is empty.",
    );
  });

  it("lets a column option name a column of either file, but not of neither", async () => {
    const options = { xColumn: "a", yColumn: "b", rangeColumn: "c" };
    const problem = await stations("a,y,range\n1,2,8", { ...options, clients: clients("x,b,c\n3,4,5") });
    expect([places(problem.stations), places(problem.clients)]).toEqual([
      [[1, 1, 2, undefined]],
      [[1, 3, 4, 5]],
    ]);
    const { message } = await refused("-", "x,y\n1,2", {
      xColumn: "a",
      range: "1",
      clients: clients("x,y\n3,4"),
    });
    expect(message).toMatch(/"a" for --x-column/);
  });

  it.each([
    ["lat,lon,range\n52,13,5", /ranges in both/],
    ["x,y\n52,13", /expected a latitude and a longitude/],
    ["lat,lon\n13,52", /swapped/],
  ])("refuses the clients %j", async (content, message) => {
    expect((await refused("a.csv", "lat,lon,range\n52,13,5", { clients: clients(content) })).message).toMatch(
      message,
    );
  });
});

describe("GeoJSON", () => {
  it("reads points with their properties, as stations and as clients", async () => {
    const content = collection([
      point([13, 52, 40], { name: "a", range_km: 1.125 }),
      point(null, null),
      point([14, 53], { range_km: "2", tags: [1] }),
    ]);
    const problem = await stations(content);
    expect(places(problem.stations)).toEqual([
      [1, 13, 52, 1125],
      [3, 14, 53, 2000],
    ]);
    expect(problem.stations.table?.rows).toEqual([
      ["a", "1.125", ""],
      ["", "", ""],
      ["", "2", "[1]"],
    ]);
    expect(places((await stations("lat,lon\n52,13", { clients: file("c", content) })).clients)).toEqual(
      places(problem.stations),
    );
  });

  it("reads a projected system as flat", async () => {
    const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::25832" } };
    expect((await stations(collection([point([5e5, 58e5])], { crs }), { range: "9" })).surface).toBe("flat");
  });

  it.each([
    [point([-37.8, 144.9]), /swapped: GeoJSON puts the longitude first/],
    [point(["1", 2]), /feature 2: .*expected two numbers/],
    [{ geometry: { type: "Polygon", coordinates: [] } }, /feature 2: .*"Polygon", expected a Point/],
    [5, /expected a GeoJSON Feature/],
  ])("refuses the feature %j at its line", async (feature, message) => {
    const content = `{"features": [${JSON.stringify(point([1, 2]))},\n${JSON.stringify(feature)}]}`;
    expect(await refused("-", content, { range: "1" })).toMatchObject({
      line: 2,
      message: expect.stringMatching(message),
    });
  });
});
