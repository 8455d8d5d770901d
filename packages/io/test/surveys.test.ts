import { seededRandom } from "@cf/core";
import { describe, expect, it } from "vitest";
import { type ReadOptions, writeProblem } from "../src/index.js";
import { file, read, refused, sheetRows, text, workbook } from "./files.js";
import { address, LEVELS, levelsOf, SHAPES, STATIONS } from "./surveys.js";

const survey = (content: string | Uint8Array, options?: ReadOptions, name = "a.csv") =>
  read("survey", name, content, options);
const levels = async (content: string, options?: ReadOptions, name?: string) =>
  levelsOf(await survey(content, { format: "survey", ...options }, name));
const table = (content: string) => ({ stations: file("aps.csv", content) });
const [A0, A1, A8] = [0, 1, 8].map((last) => address("Hall", last));
const B0 = address("Lab");

describe.each(Object.entries(SHAPES))("%s", (name, content) => {
  it("has the same levels through the stations' table", async () => {
    expect(levelsOf(await survey(content, table(STATIONS), name))).toEqual(LEVELS);
  });

  it.each([name, "-"])("merges addresses without it, as %s", async (fileName) => {
    const byAddress = LEVELS.map((spot) =>
      Object.fromEntries(Object.entries(spot).map(([station, level]) => [address(station), level])),
    );
    const problem = await survey(content, {}, fileName);
    expect(levelsOf(problem)).toEqual(byAddress);
    expect(problem.notes?.join()).toMatch(/Merged 6 addresses into 3 radios/);
    expect((await survey(content, { separateAddresses: true }, fileName)).vertexCount).toBe(6);
  });
});

describe("telling a survey from other tables", () => {
  const WIDE = "spot,x,y,A,B\nS1,0,0,-50,-60\nS2,5,0,-70,\n";

  it("leaves to stations and intervals what is complete as those", async () => {
    await read("plane", "a.csv", WIDE, { range: "10" });
    await read("plane", "a.csv", "name,x,y,range,rssi,A,B,C\na,0,0,5,-50,-60,-70,-80\n");
    await read("intervals", "a.csv", "start,end,A,B,C\n-50,-40,-60,-70,-80\n");
    await read("intervals", "a.csv", "Report,May,,,\nstart,end,A,B,C\n-50,-40,-60,-70,-80\n");
    await read("intervals", "a.csv", "-50,-40\n-60,-30\n");
    await read("graph", "a.csv", "source,target,rssi\na,b,-50\n", table("name\na\nb\n"));
  });

  it.each(["name,x,y,rssi\na,0,0,-50\nb,5,0,-60\n", "name,x,y,A,B\na,0,0,-50,-60\n", "a,b\n-50,-40\n"])(
    "asks about %j",
    async (content) => {
      expect(await refused("a.csv", content)).toMatchObject({
        code: "ambiguous",
        message: expect.stringContaining("--format survey"),
      });
      await survey(content, { format: "survey" });
      await survey(content, { margin: 10 });
    },
  );

  it("reads a workbook", async () => {
    const rows = sheetRows(["spot", "A", "B"], ["S1", -50, -60.5]);
    expect(levelsOf(await survey(workbook({ Walk: rows }), {}, "a.xlsx"))).toEqual([{ A: -50, B: -60.5 }]);
  });

  it.each<[ReadOptions, RegExp]>([
    [{ range: "5", margin: 10 }, /--margin applies to a survey/],
    [{ range: "5", ...table("name\nA\n") }, /--stations applies to/],
    [{ format: "survey", range: "5" }, /--range applies to stations/],
    [{ bssidColumn: "mac" }, /--bssid-column applies to a survey with --stations/],
    [{ nameColumn: "spot" }, /--name-column applies to/],
    [{ ssid: ["Office"] }, /names none/],
    [{ keep: "channel" }, /give --stations/],
    [{ serve: 67 }, /--serve is 67, expected a level in dBm below 0/],
    [{ margin: 0 }, /above 0/],
    [{ xColumn: "east", ...table("name\nA\n") }, /"east" for --x-column/],
  ])("refuses the options %j", async (options, message) => {
    expect((await refused("a.csv", WIDE, options)).message).toMatch(message);
  });
});

describe("wide tables", () => {
  it("takes every spelling of a level, and of not heard", async () => {
    const cells = ["-50", "−51", "-52,5", "-53 dBm", "-54.500", "", "NA", "0", "100", "-", "nan"];
    const content = `spot;A;B\n${cells.map((cell) => `s;${cell};-90\n`).join("")}`;
    expect((await levels(content)).map(({ A }) => A ?? 0)).toEqual([
      -50, -51, -52.5, -53, -54.5, 0, 0, 0, 0, 0, 0,
    ]);
  });

  it.each<[string, ReadOptions, number]>([
    ["-95,-50\n-60,-70", {}, 3],
    ["-94,-50\n-60,-70", {}, 4],
    ["-95,-50\n-60,-70\n-60,-70", {}, 6],
    ["-95,-50\n-60,-60", { notHeard: -60 }, 2],
    ["-999,-50\n-999,-70", {}, 2],
  ])("finds the level for not heard in %j with %j", async (rows, options, heard) => {
    const problem = await survey(`A,B\n${rows}\n`, { format: "survey", ...options });
    expect([problem.vertexCount, problem.members.length]).toEqual([2, heard]);
  });

  it("tells stations from other numbers, and says which it took", async () => {
    const header = "WAP1,WAP2,WAP3,longitude,latitude,floor,space,noise,mag_x,drift";
    const problem = await survey(
      `${header}\n-50,-60,100,-71.1,42.3,-1,0,-95,-31,-0.2\n100,-65,100,-71.2,42.3,2,0,-96,20,-3\n`,
    );
    expect(problem.vertexNames).toEqual(["WAP1", "WAP2", "WAP3"]);
    expect(problem.spotPositions).toMatchObject({ surface: "sphere", floor: ["-1", "2"] });
    expect(problem.notes?.join()).toMatch(
      /Not taken as stations: "longitude", .*"drift".*No spot hears 1 station: "WAP3"/,
    );
  });

  it("takes the columns that are named, listed or numbered", async () => {
    expect(await levels("ap1,AP2,other\n-50,-60,-70\n", { stationColumns: "AP*" })).toEqual([
      { ap1: -50, AP2: -60 },
    ]);
    expect(await levels("spot,Max,B\ns,-50,-60\n", table("name\nMax\nB\n"))).toEqual([{ Max: -50, B: -60 }]);
    expect(await levels("spot,1,2\nhall,-50,\n")).toEqual([{ 1: -50 }]);
    expect(await levels("-50\t-60\t1\n", {}, "a.txt")).toEqual([{ column_1: -50, column_2: -60 }]);
  });

  it("finds the header between a title and a row of units", async () => {
    const content = "Walk,May\n\nRoom,Hall (dBm),Lab,Attic\n,dBm,dBm,dBm\nR1,-50,-60,-70\n";
    expect(levelsOf(await survey(content))).toEqual([{ Hall: -50, Lab: -60, Attic: -70 }]);
  });

  it("is not misled by a column for the signal of the connection", async () => {
    expect(await levels("name,x,y,rssi,A,B,C\nk,0,0,-50,-50,-60,-70\n")).toEqual([
      { A: -50, B: -60, C: -70 },
    ]);
  });

  it("warns if no spot hears two stations", async () => {
    expect((await survey("spot,A,B\ns,-50,\nt,,-60\n")).notes?.join()).toMatch(/Warning: no spot hears two/);
  });
});

describe("long tables", () => {
  it("takes the median of repeats, and keeps the names of spots", async () => {
    const problem = await survey(
      "spot,ap,rssi\nk,AP10,-50\n7,AP2,-80\nk,AP10,-70\nk,AP10,-53\n7,AP2,-81\nk,AP10,0\nfar,,\n",
    );
    expect(levelsOf(problem)).toEqual([{ AP10: -53 }, { AP2: -80.5 }, {}]);
    expect(problem).toMatchObject({ vertexNames: ["AP2", "AP10"], edgeNames: ["k", 7, "far"] });
  });

  it("makes a spot of equal places, named by its first data row", async () => {
    const problem = await survey(
      "x,y,floor,ap,rssi\n1,2,1,A,-50\n1.0,2,1,B,-60\n1,2,2,A,-70\n,,1,A,-40\n1,2,1,C,-80\n",
    );
    expect(levelsOf(problem)).toEqual([{ A: -50, B: -60, C: -80 }, { A: -70 }]);
    expect(problem.edgeNames).toEqual([1, 3]);
    expect(problem.notes).toContain("Left out 1 row without a place.");
  });

  it.each([
    `x,y,ssid,bsid,level,timestamp\n2,1,n,${A0},-45,1\n2,1,n,${B0},-71,2\n`,
    `sample_id,x_m,y_m,taken_at,ssid,bssid,rssi_dbm\n1,2,1,t,n,${A0},-45\n1,2,1,t,n,${B0},-71\n`,
    `# firmware 2\n# spot_id,spot_label,ssid,bssid,rssi,channel\n0,hall,n,${A0},-45,"6,+1"\n0,hall,n,${B0},-71,2 412\n`,
    `Location;MAC Address;Signal (%);Signal (dBm);Noise (dBm)\nk;${A0};90;-45;-92\nk;${B0};40;-71;-92\n`,
    `level,point,AP name,BSSID,RSSI\n2,k,Hall,${A0},-45\n2,k,,${B0},-71\n`,
  ])("finds the columns of %j", async (content) => {
    expect(levelsOf(await survey(content))).toEqual([{ [A0]: -45, [B0]: -71 }]);
  });

  it("warns of one name for several places", async () => {
    const { notes } = await survey("room,position,ap,rssi\n1,center,A,-50\n2,center,B,-60\n");
    expect(notes?.join()).toMatch(/several places: "center"/);
  });

  it("takes named columns", async () => {
    const options = { spotColumn: "wo", stationColumn: "wer", levelColumn: "3" };
    expect(await levels("wo,wer,wie,noise\nk,A,-50,-90\n", options)).toEqual([{ A: -50 }]);
  });

  it("gives the same for any quoting, line ends and order as a plain count does", async () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const pick = <T>(list: T[]) => list[Math.floor(random() * list.length)];
      const expected = new Map<string, Record<string, number>>();
      let content = "spot,note,station,rssi\n";
      for (let row = 0; row < 600; row++) {
        const spot = `s${Math.floor(random() * 400)}`;
        const station = pick(["A", "AA", 'say "B"', "C,D", "Zoë"]);
        const level = -30 - Math.floor(random() * 60);
        if (expected.get(spot)?.[station]) continue;
        expected.set(spot, { ...expected.get(spot), [station]: level });
        const note = random() < 0.002 ? pick(["two\nlines", "total"]) : "";
        const cells = [spot, note, station, String(level)].map((cell) =>
          /[",\n]/.test(cell) || random() < 0.2 ? `"${cell.replaceAll('"', '""')}"` : cell,
        );
        content += cells.join() + pick(["\n", "\r\n", "\n", "\n\n", "\n,,,\n"]);
      }
      expect(await levels(content)).toEqual([...expected.values()]);
    }
  });

  it("tells rows apart that differ in one byte, wherever it lies and however the file ends", async () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const name = () =>
        `n${"a".repeat(random() * 10)}${random() < 0.5 ? "b" : "é"}${"a".repeat(random() * 3)}`;
      const expected = new Map<string, Record<string, number>>();
      const lines = ["spot,station,rssi"];
      for (let row = 0, spot = name(); row < 400; row++) {
        // Odd seeds go spot by spot throughout, and even ones come back to a spot.
        if (random() < 0.2) spot = name() + (seed % 2 === 0 ? "" : row);
        const [station, level] = [name(), -30 - Math.floor(random() * 8) / 4];
        if (expected.get(spot)?.[station]) continue;
        expected.set(spot, { ...expected.get(spot), [station]: level });
        lines.push([spot, station, level].join());
      }
      expect(await levels(lines.join("\n"))).toEqual([...expected.values()]);
    }
  });

  it("counts lines across blocks with and without quotes", async () => {
    const rows = Array.from({ length: 30_000 }, (_, at) => `s${at},${at === 15_000 ? '"A\nB"' : "A"},-50\n`);
    expect(await refused("a.csv", `spot,ap,rssi\n${rows.join("")}\nt,A,-6x\n`)).toMatchObject({
      line: 30_004,
    });
  });

  it("reads back what it writes", async () => {
    const first = await survey(
      'spot,x,y,floor,ap,rssi\n"a,b",1,2,G,"x ""y""",-50.5\n2,,,G,,\n2,,,G,B,\n3,4,5,1,B,-60\n',
    );
    const again = await survey(writeProblem(first, "survey"));
    for (const same of ["vertexNames", "edgeNames", "spotPositions"])
      expect(again[same]).toEqual(first[same]);
    expect(levelsOf(again)).toEqual(levelsOf(first));
    expect(text(writeProblem(first, "stations"))).toBe('name\nB\n"x ""y"""\n');
  });
});

describe("faults", () => {
  it.each([
    ["a.csv", "spot,A,B\ns,-50,-60\nt,-55,weak\n", 3, 3],
    ["a.csv", "spot,A,B,C\ns,-50,-60,\nt,-55,,-7O\n", 3, 4],
    ["a.csv", "spot,ap,rssi\ns,A,-50\n\ns,B,-6x\n", 4, 3],
    ["a.jsonl", `{"aps":[{"mac":"${A0}","rssi":-5}]}\n{"aps":[{"rssi":"weak","mac":"${A0}"}]}\n`, 2, 17],
    ["a.json", `{"points":[{"x":1,"y":2,"aps":{"${A0}":-5,\n"${B0}":true}}]}`, 2, 21],
  ])("a bad level in %s names its line and column", async (name, content, line, column) => {
    const message = expect.stringContaining("expected a level in dBm");
    expect(await refused(name, content)).toMatchObject({ line, column, message });
  });

  it.each([
    ["a.csv", "spot,A,B\ns,50,60\n", /percent/],
    ["a.csv", "spot,WAP1,WAP2,lon,lat\ns,50,60,-71,42\n", /percent/],
    ["a.csv", "spot,bssid,signal\ns,A,50\ns,B,0\n", /only positive levels/],
    ["a.csv", "spot,bssid,signal\ns,A,50%\n", /percent/],
    ["a.jsonl", `{"aps":[{"bssid":"${A0}","quality":70}]}`, /percent/],
    ["a.csv", "x,y,ssid,rssi\n1,2,Office,-50\n", /--station-column/],
    ["a.csv", "time,bssid,rssi\n1,A,-50\n", /--spot-column/],
    ["a.csv", `bssid,kitchen,hall\n${A0},-50,-60\n`, /--station-columns/],
    ["a.csv", "spot,ap,rssi\ns,,-50\n", /:2: found a level and nothing in "ap"/],
    ["a.csv", "spot,ap,rssi\n,A,-50\n", /:2: found nothing in "spot"/],
    ["a.csv", "x,y,ap,rssi\n#REF!,1,A,-50\n", /:2: found "#REF!" in "x"/],
    ["a.csv", "spot,ap,day,night\ns,A,-50,-60\n", /--level-column/],
    ["a.json", `${`[{"mac":1,"rssi":1,"more":`.repeat(200)}1${"}]".repeat(200)}`, /positive/],
    ["a.csv", "spot,A,A\ns,-50,-60\n", /two columns of levels named "A"/],
    ["a.json", '{"points": [{"x": 1}]}', /found no scan/],
    ["a.jsonl", `[{"mac":"${A0}","rssi":-5},{"rssi":-6}]\n[]`, /without its address/],
  ])("%s with %j is refused", async (name, content, message) => {
    expect((await refused(name, content, { format: "survey" })).message).toMatch(message);
  });
});

describe("radios", () => {
  /** Each address has a channel and a level at each of three spots. */
  const walk = (...radios: [string, number | "", number[], string?][]) =>
    `spot,bssid,channel,rssi,ssid\n${radios
      .flatMap(([bssid, channel, heard, ssid = "Office"]) =>
        heard.map((level, spot) => `${spot},${bssid},${channel},${level},${ssid}\n`),
      )
      .join("")}`;
  const FIRST = [-50, -60, -70];

  it.each<[string, number | "", number[], number]>([
    [A1, 1, [-54, -56, -90], 1],
    [A0.replace("02", "06"), 1, FIRST, 1],
    [A1.toUpperCase().replaceAll(":", "-"), "", FIRST, 1],
    [A1, 6, FIRST, 2],
    [A1, 1, [-55, -65, -70], 2],
    [A1, 1, [-70, -60, -50], 2],
    [A1, 1, [0, 0, 0, -50], 2],
    [A0.replace(/10$/, "20"), 1, FIRST, 2],
  ])("%s on channel %s at %j makes %i", async (other, channel, heard, radios) => {
    expect((await survey(walk([A0, 1, FIRST], [other, channel, heard]))).vertexCount).toBe(radios);
  });

  it("keeps apart two addresses that are alike only on the fringe between them", async () => {
    expect((await survey(walk([A0, 1, [-40, -85, 0]], [A1, 1, [0, -86, -40]]))).vertexCount).toBe(2);
    expect((await survey(walk([A0, 1, [-40, -85, -60]], [A1, 1, [0, -86, 0]]))).vertexCount).toBe(1);
  });

  it("counts the strongest reading under the lowest address, with its channel", async () => {
    const problem = await survey(walk([A1, 2412, [-48, -61]], [A0, 1, FIRST]), { keep: "channel" });
    expect(levelsOf(problem)).toEqual([{ [A0]: -48 }, { [A0]: -60 }, { [A0]: -70 }]);
    expect(problem).toMatchObject({ band: 2.4, addresses: [[A0, A1]], terms: { today: ["1"] } });
    expect(problem.stationRows?.table).toEqual({ header: ["name", "channel"], rows: [[A0, "1"]] });
  });

  const MIXED = walk([A0, 1, FIRST], [A1, 1, FIRST, "Guests"], [A8, 36, FIRST], [B0, 3, [-80], "Cafe"]);

  it("picks a network and a band, and keeps the others of that band as neighbors", async () => {
    expect((await refused("a.csv", MIXED)).message).toMatch(/give --band 2.4 or --band 5/);
    const guests = await survey(MIXED, { ssid: ["Guests"] });
    expect(guests).toMatchObject({ vertexNames: [A0], band: 2.4, neighbors: [{ name: B0, channel: 3 }] });
    expect(levelsOf(guests)[0]).toEqual({ [A0]: -50, [B0]: -80 });
    expect(await survey(MIXED, { band: "5" })).toMatchObject({ vertexNames: [A8], neighbors: [] });
    expect((await survey(MIXED, { band: "2.4", ssid: ["Office", "Cafe"] })).vertexNames).toEqual([A0, B0]);
    expect((await refused("a.csv", MIXED, { ssid: ["office"] })).message).toMatch(/--ssid takes "Office"/);
    expect((await refused("a.csv", MIXED, { band: "6" })).message).toMatch(/no radio at 6 GHz/);
  });

  it("keeps the bands of one name apart", async () => {
    const content = "spot,ap,freq,rssi\ns,A,2.412 GHz,-50\ns,A,5955,-70\n";
    expect(await levels(content, { band: "6" })).toEqual([{ A: -70 }]);
    expect((await refused("a.csv", content)).code).toBe("ambiguous");
  });

  it("makes a station of each row, and warns of those never heard", async () => {
    const stations = table(`ap,macs,x,y\nSpare,,,\nHall,${A0.slice(0, -1).toUpperCase()}*,3,4\n`);
    const problem = await survey(MIXED, { ...stations, bssidColumn: "macs", band: "2.4" });
    expect(problem).toMatchObject({ vertexNames: ["Spare", "Hall"], neighbors: [{ name: B0 }] });
    expect([...(problem.stationPositions?.x ?? [])]).toEqual([NaN, 3]);
    expect(problem.notes).toContain('Warning: no spot hears 1 listed station: "Spare".');
  });

  it("never merges two rows, and takes an unlisted address only on its channel", async () => {
    const [apart, one] = [table(`name\n${A0}\n${A1}\n`), table(`name,bssids\nHall,${A0}\n`)];
    expect(levelsOf(await survey(MIXED, apart))[1]).toEqual({ [A0]: -60, [A1]: -60 });
    expect((await survey(MIXED, one)).addresses).toEqual([[A0, A1]]);
    expect((await survey(`spot,${A0},${A1}\ns,-50,-49\n`, one)).addresses).toEqual([[A0]]);
  });

  it.each([
    [`name,bssids\na,${A0}\nb,${A0}\n`, /aps.csv:3: .*both "a" and "b"/],
    ["name,bssids\na,02:*\nb,*:10\n", /aps.csv:3: .*both "a" and "b"/],
    [`name,bssids\na,${A0.slice(1, -3)}\n`, /aps.csv:2: .*expected addresses/],
    ["name\na\nb\na\n", /aps.csv:4: found "a" again after line 2/],
    ["name,channel\n,6\n", /aps.csv:2: found nothing/],
    ["name\nHall\n", /no listed station.*--bssid-column/],
    ["Hall\nLab\n", /--name-column/],
  ])("refuses the table %j", async (content, message) => {
    expect((await refused("a.csv", MIXED, table(content))).message).toMatch(message);
  });
});

describe("self-scans", () => {
  it.each([
    ["a.csv", "ap,neighbor,rssi\nA,B,-60\nA,A,-20\nB,A,-61\nC,A,-70\n"],
    ["a.csv", ",A,B\nA,-20,-60\nB,-61,\nC,-70,\n"],
    ["a.jsonl", '{"ap":"A","rssi":{"B":-60}}\n{"ap":"B","rssi":{"A":-61}}\n{"ap":"C","rssi":{"A":-70}}'],
  ])("%s with %j", async (name, content) => {
    const problem = await survey(content, { selfScans: true }, name);
    expect(levelsOf(problem)).toEqual([{ B: -60 }, { A: -61 }, { A: -70 }]);
    expect([problem.vertexNames, [...(problem.scanner ?? [])]]).toEqual([
      ["A", "B", "C"],
      [0, 1, 2],
    ]);
    const listed = await survey(content, { selfScans: true, ...table("name\nC\nA\n") }, name);
    expect(levelsOf(listed)).toEqual([{ B: -60 }, { A: -70 }]);
    expect([[...(listed.scanner ?? [])], listed.spotNames]).toEqual([
      [1, 0],
      ["A", "C"],
    ]);
  });

  it("need the scanner's name", async () => {
    expect((await refused("a.csv", "A,B\n-50,-60\n", { selfScans: true })).message).toMatch(/--spot-column/);
  });
});
