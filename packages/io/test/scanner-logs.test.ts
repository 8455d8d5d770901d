/** What scanners and controllers export, and surveys that lack a part. */
import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../src/index.js";
import { edgesOf, file, read, refused } from "./files.js";

const survey = (content: string, options?: ReadOptions) => read("survey", "-", content, options);
const message = async (content: string, options?: ReadOptions) =>
  (await refused("a.csv", content, options)).message;
const [A, B, C, PHONE] = ["0a", "0b", "0c", "77"].map((byte) => `02:00:00:00:${byte}:10`);

describe("a log of airodump-ng", () => {
  const log = (...rows: string[]) =>
    [
      "LocalTime, GPSTime, BSSID, Power, Latitude, Longitude, Type",
      ...rows.map((row) => `t,t,${row}`),
      "",
    ].join("\n");
  const ROWS = [`${A},-50,47.1,9.1,AP`, `${B},-60,47.1,9.1,AP`, `${B},-52,47.2,9.1,AP`];

  it.each([
    [`${PHONE},-40,47.1,9.1,Client`, "1 row of clients"],
    [`${A},-1,47.2,9.1,AP`, "1 reading of -1"],
    [`${A},-55,0.000000,0.000000,AP`, "1 row without a place"],
  ])("loses the row %j, which earlier releases kept", async (row, note) => {
    const today = await survey(log(...ROWS, row));
    expect([today.vertexNames, edgesOf(today), today.options?.edition]).toEqual([[A, B], [[0, 1], [1]], "3"]);
    expect(today.notes?.join()).toContain(`Left out ${note}`);
    const before = await survey(log(...ROWS, row), { edition: "1" });
    expect([before.levels.length, before.notes?.join()]).toEqual([
      4,
      expect.stringContaining("earlier release"),
    ]);
  });

  it("records no edition without such rows", async () => {
    expect((await survey(log(...ROWS))).options?.edition).toBeUndefined();
  });

  it("is refused without a fix or a level, and so is the summary", async () => {
    expect(await message(log(`${A},-50,0,0,AP`, `${A},-60,0,0,AP`))).toMatch(/no row has a place/);
    expect(await message(log(`${A},-1,47,9,AP`, `${A},-1,48,9,AP`), { format: "survey" })).toMatch(
      /no level but -1/,
    );
    const summary = `BSSID, First time seen, Privacy, Power, # beacons\n${A}, t, WPA2, -50, 9\n`;
    expect(await message(summary)).toMatch(/summary with one level for each network/);
  });

  it("is an empty survey, with a warning, if it has only its header", async () => {
    expect((await survey(log())).notes?.at(-1)).toMatch(/^Warning: .*holds no data/);
  });

  it("differs from a floor plan whose origin is a spot", async () => {
    const plan = await survey(`lat,lon,bssid,rssi\n0,0,${A},-50\n0,5,${A},-60\n5,5,${B},-50\n`);
    expect(edgesOf(plan)).toHaveLength(3);
  });
});

describe("a table of neighbors", () => {
  const device = (address: string) => address.replace(/10$/, "00");
  const rows = (scanner: string) =>
    [
      [A, B],
      [A, C],
      [B, A],
      [C, A],
    ].map(([own, heard]) => ({ [scanner]: device(own), bssid: heard, signal: -60 }));

  it.each([
    JSON.stringify({ meta: {}, data: rows("ap_mac") }),
    JSON.stringify({ result: { items: rows("detectingAp") } }),
    JSON.stringify(rows("ap_mac")),
    ["ap_mac,bssid,signal", ...rows("ap_mac").map((row) => Object.values(row).join())].join("\n"),
  ])("asks for --self-scans, and is then the scans of three radios (%#)", async (content) => {
    expect((await refused("-", content)).message).toContain("--self-scans");
    const scans = await survey(content, { selfScans: true });
    expect([scans.vertexCount, new Set(scans.scanner).size, scans.options?.edition]).toEqual([3, 3, "3"]);
  });

  it("was one scan in earlier releases, as a list without scanners still is", async () => {
    const before = await survey(JSON.stringify({ data: rows("ap_mac") }), { edition: "1" });
    expect([edgesOf(before).length, before.notes?.join()]).toEqual([1, expect.stringContaining("one scan")]);
    const scan = await survey(JSON.stringify({ data: [A, B].map((bssid) => ({ bssid, signal: -60 })) }));
    expect([edgesOf(scan), scan.options?.edition]).toEqual([[[0, 1]], undefined]);
  });
});

describe("a survey that lacks a part", () => {
  it.each(["-41,-72,-83\n-59,-61,-75\n", "-72,-41\n-41,-72\n", "a;-41;-72;\nb;-59;;-75\n"])(
    "names --format survey for %j",
    async (content) => {
      expect(await message(content)).toContain("--format survey");
      expect(edgesOf(await survey(content, { format: "survey" }))).toHaveLength(2);
    },
  );

  it("asks for the columns of a long table without a header", async () => {
    const content = "s,A,-50\ns,B,-60\nt,B,-55\n";
    expect(await message(content, { format: "survey" })).toContain("--level-column");
    const named = await survey(content, { spotColumn: "1", stationColumn: "2", levelColumn: "3" });
    expect(edgesOf(named)).toEqual([[0, 1], [1]]);
  });

  it("says that a lone header has no rows", async () => {
    for (const options of [{}, { format: "survey" }])
      expect(await message("spot,East,West\n", options)).toContain("no rows");
  });

  it.each(["spot,East,West\ns,-50,-60\nt,-70,-50\n", "spot,ap,rssi\ns,East,-50\nt,West,-50\nt,East,-70\n"])(
    "leaves --name-column to the stations beside %j",
    async (content) => {
      const stations = file("s.csv", "Kanal,Einheit\n1,West\n6,East\n");
      const { vertexNames = [] } = await survey(content, { stations, nameColumn: "Einheit" });
      expect([...vertexNames].sort()).toEqual(["East", "West"]);
    },
  );
});

describe("a scanner's channel cell", () => {
  const table = (cell: string) =>
    `spot,bssid,ssid,rssi,channel\n1,${A},ours,-50,44\n1,${B},other,-60,"${cell}"\n`;
  const records = (cell: string) =>
    JSON.stringify({
      aps: [
        { bssid: A, ssid: "ours", rssi: -50, channel: 44 },
        { bssid: B, ssid: "other", rssi: -60, channel: cell },
      ],
    });

  it.each([table, records])("is read whole, and as before under an earlier edition", async (write) => {
    const today = await survey(write("5g36/80"), { ssid: ["ours"] });
    expect(today).toMatchObject({ neighbors: [{ channel: 36 }], options: { edition: "3" } });
    const earlier = await survey(write("5g36/80"), { ssid: ["ours"], edition: "2" });
    expect(earlier.neighbors.map(({ channel }) => channel)).not.toContain(36);
    expect(earlier.notes.join()).toContain("Read as an earlier release did");
  });

  it("records no edition where both readings agree", async () => {
    expect((await survey(table("36,+1"), { ssid: ["ours"] })).options.edition).toBeUndefined();
  });

  it("is refused with its line if it is unclear", async () => {
    expect(await message(table("1 or 6"), { ssid: ["ours"] })).toMatch(/^a\.csv:3: found "1 or 6"/);
  });
});
