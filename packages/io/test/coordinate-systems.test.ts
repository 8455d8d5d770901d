/** The expected degrees are those of PROJ 9.9. */
import definitions from "proj4-list";
import { describe, expect, it } from "vitest";
import { type ReadOptions, readPlan, writePlan } from "../src/index.js";
import { findSystem } from "../src/places/projections.js";
import { file, read, refused, text } from "./files.js";
import { resultWith } from "./results.js";

const stations = (content: string, options: ReadOptions) =>
  read("plane", "a.csv", content, { range: "100", ...options });
const near = (degrees: number[]) => degrees.map((angle) => expect.closeTo(angle, 3.5));

async function written(content: string, options: ReadOptions, format: "kml" | "geojson" = "kml") {
  const problem = await stations(content, options);
  const notes: string[] = [];
  const bytes = await writePlan(problem, resultWith([[1, 1]]), format, {
    onNote: (note) => notes.push(note),
  });
  const place = /<coordinates>(.*?)</.exec(text(bytes))?.[1].split(",").map(Number);
  return { problem, bytes, notes, place };
}

const KROVAK_TEXT = [
  'PROJCS["S-JTSK",GEOGCS["S-JTSK",DATUM["JTSK",SPHEROID["Bessel 1841",6377397.155,299.1528128],TOWGS84[589,76,480]]',
  'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Krovak"],PARAMETER["latitude_of_center",49.5]',
  'PARAMETER["longitude_of_center",24.8333333333333],PARAMETER["scale_factor",0.9999],PARAMETER["false_easting",0]',
  'PARAMETER["false_northing",0],UNIT["metre",1],AUTHORITY["EPSG","5513"]]',
].join();

describe("axes that point west and south", () => {
  it.each([
    ["EPSG:2048", "1000,3000000", [18.98991, -27.11164]],
    ["EPSG:29375", "-50000,60000", [15.48543, -22.54153]],
    ["EPSG:2065", "1043000,743000", [14.41859, 50.08735]],
    ["EPSG:5513", "1043000,743000", [14.41859, 50.08735]],
    ["EPSG:5513", "743000,1043000", [14.41859, 50.08735]],
    [KROVAK_TEXT, "1043000,743000", [14.41859, 50.08735]],
    ["EPSG:5514", "-743000,-1043000", [14.41859, 50.08735]],
    ["+proj=tmerc +lon_0=19 +axis=wsu +ellps=WGS84", "1000,3000000", [18.98991, -27.11164]],
    ["+proj=tmerc +lon_0=19 +axis=wnu +ellps=WGS84", "1000,-3000000", [18.98991, -27.11164]],
  ])("of %s put %s at %j, and keep the map", async (crs, xy, degrees) => {
    const { problem, place, bytes } = await written(`x,y\n${xy}\n`, { crs });
    expect([problem.surface, place]).toEqual(["flat", near(degrees)]);
    expect(await readPlan(file("p.kml", bytes), problem)).toEqual({ coloring: [[1, 1]] });
  });

  it("are turned in every such system of the list", () => {
    const turned = Object.entries(definitions).filter(([, entry]) => entry?.[1].includes("+axis=wsu"));
    expect(turned.length).toBeGreaterThan(25);
    for (const [name] of turned) {
      const toDegrees = findSystem(name.slice(5))?.toDegrees;
      const [from = [], to = []] = [toDegrees?.(0, 1e5), toDegrees?.(1000, 1e5 + 1000)];
      expect([to[0] < from[0], to[1] < from[1]], name).toEqual([true, true]);
    }
  });

  it("change the problem only where it leaves the map", async () => {
    const [content, crs] = ["x,y\n1000,3000000\n", "EPSG:2048"];
    expect((await stations(content, { crs })).options?.edition).toBeUndefined();
    const clients = file("c.csv", "lat,lon\n-27.1116,18.9899\n");
    const today = await stations(content, { crs, clients });
    expect([today.stations.y[0], today.options?.edition]).toEqual([...near([-27.11164]), "3"]);
    const before = await stations(content, { crs, clients, edition: "2" });
    expect([before.stations.y[0]]).toEqual(near([27.11164]));
    expect(before.notes?.join()).toMatch(/Read as an earlier release did: x and y point east/);
  });
});

describe("degrees of another datum", () => {
  it.each([
    ["x,y\n139.7,35.6\n", { crs: "EPSG:4301" }, [139.69677, 35.60325]],
    ["lon,lat\n139.7,35.6\n", { crs: "EPSG:4301" }, [139.69677, 35.60325]],
    ["lon,lat,epsg\n-1.5,52.5,4277\n", {}, [-1.50149, 52.50037]],
    ["name,geometry\nA,SRID=4230;POINT(2.35 48.85)\n", {}, [2.34873, 48.84909]],
    ["x,y\n2.35,48.85\n", { crs: "EPSG:4258" }, [2.35, 48.85]],
  ])("in %j with %j are shifted for KML, and give the same problem", async (content, options, degrees) => {
    const { problem, place, bytes } = await written(content, options);
    expect(place).toEqual(near(degrees));
    expect([problem.stations.x[0], problem.options?.edition === "3"]).toEqual([
      Number(degrees[0].toFixed(2)),
      false,
    ]);
    expect(await readPlan(file("p.kml", bytes), problem)).toEqual({ coloring: [[1, 1]] });
  });

  it.each(["4301.0", '"4,301"', "4 301"])("may have the code %s in a column", async (code) => {
    expect((await stations(`lon,lat,epsg\n139.7,35.6,${code}\n`, {})).crs).toBe("EPSG:4301");
    const content = `x,y,epsg\n139.7,35.6,${code}\n`;
    expect(await stations(content, {})).toMatchObject({ crs: "EPSG:4301", options: { edition: "3" } });
    expect((await stations(content, { edition: "2" })).surface).toBe("flat");
  });

  it("keep their system in GeoJSON", async () => {
    const { bytes } = await written("x,y\n139.7,35.6\n", { crs: "EPSG:4301" }, "geojson");
    expect(text(bytes)).toMatch(/EPSG::4301.*139\.7, ?35\.6/s);
  });

  it("are shifted to meet clients in another system", async () => {
    const content = "lon,lat,epsg\n139.7,35.6,4301\n";
    const clients = file("c.csv", "lon,lat\n139.6968,35.6032\n");
    const today = await stations(content, { clients });
    expect([today.stations.x[0], today.crs, today.options?.edition]).toEqual([
      ...near([139.69677]),
      undefined,
      "3",
    ]);
    const before = await stations(content, { clients, edition: "1" });
    expect([before.stations.x[0], before.notes?.join()]).toEqual([
      139.7,
      expect.stringContaining("earlier release"),
    ]);
    expect((await stations(content, { clients, crs: "EPSG:4301" })).stations.x[0]).toBe(139.7);
  });

  it.each(["EPSG:4267", "CRS27"])("of %s, whose shift is unknown, get a note", async (crs) => {
    const { place, notes } = await written("x,y\n-100,40\n", { crs });
    expect([place, notes]).toEqual([[-100, 40], [expect.stringContaining("not shifted")]]);
    const clients = file("c.gpx", '<gpx><wpt lat="40" lon="-100"/></gpx>');
    expect((await stations("x,y\n-100,40\n", { crs, clients })).notes?.join()).toMatch(/Warning: no shift/);
  });

  it("get a warning where a column names several, and are never those of a map", async () => {
    const { notes } = await stations("lon,lat,epsg\n1,50,4230\n2,50,4326\n", {});
    expect(notes?.join()).toMatch(/Warning: .*several datums/);
    expect((await refused("a.csv", "lon,lat,r\n1,50,9\n", { crs: "27700" })).message).toMatch(
      /applies to x and y/,
    );
  });
});
