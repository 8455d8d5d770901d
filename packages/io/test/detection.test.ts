import { gzipSync } from "node:zlib";
import { StoppedError } from "@cf/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { FORMAT_TABLE } from "../src/formats.js";
import { FORMATS, readProblem } from "../src/index.js";
import {
  essence,
  file,
  formatOf,
  pairs,
  read,
  refused,
  SMALL_FILES,
  sheetRows,
  workbook,
  zipOf,
} from "./files.js";

describe("the table of formats", () => {
  it("has a small file for every format that can be told, and each is read the same when it is named", async () => {
    // The first is never told, and the second has tests of its own.
    const seen = new Set(["incidence", "survey"]);
    for (const [name, content] of Object.entries(SMALL_FILES)) {
      const problem = await readProblem(file(name, content));
      const format = formatOf(problem) ?? "";
      seen.add(format);
      expect(essence(await readProblem(file("-", content), { format })), name).toEqual(essence(problem));
    }
    expect([...seen]).toEqual(expect.arrayContaining([...FORMATS]));
  });

  it("gives each extension to one format", () => {
    const extensions = Object.values(FORMAT_TABLE).flatMap((row) => row.extensions);
    expect(new Set(extensions).size).toBe(extensions.length);
  });
});

describe("text in no known format", () => {
  it.each([
    ["-", "The road was closed for the winter\nand we have not been there since", /prose/],
    ["-", "Gestern wurden alle Masten geprüft.\nZwei davon stehen schief.", /prose/],
    ["-", "def twice(n):\n    return 2 * n\nprint(twice(4))", /code/],
    ["a.py", "import os sys\nimport re", /source code/],
    ["-", "name: a mast\nheight: 30 m or more", /settings/],
    ["-", "digraph G {\n a -> b\n}", /Graphviz/],
    ["-", "*Vertices 2\n*Edges\n1 2", /Pajek/],
    ["-", ">one\nACGTACGTACGTACGT", /sequences/],
    ["a.csv", "<!DOCTYPE html>\n<html><body>Not found</body></html>", /web page/],
    ["a.gml", '<?xml version="1.0"?><wfs:FeatureCollection/>', /Geography Markup/],
    ["a.txt", "#make.py\n# GMT Mon Jan  1 00:00:00 2024\n#\n0 1 2\n1 2\n2", /adjacency list/],
    ["a.gmt", "P1\tna\tA\tB\nP2\tna\tB", /gene sets/],
    ["-", "% bip unweighted\n1 1\n1 2", /bipartite/],
    ["-", "version https://git-lfs.github.com/spec/v1\noid sha256:0a\nsize 12", /LFS pointer/],
    ["-", "one other score\na b 100\nb c 300\nc d 200", /words above a column of numbers/],
    ["-", "apple\npear\nplum", /one item on each line/],
    ["-", "1 0 0 1 1\n0 1 1 0 1", /--format incidence/],
    ["-", "9 4\n1 2 3\n4 5 6\n1 4\n2 5 6\n", /header of counts/],
    ["-", "2024-05-01 mast 7 went down\n2024-05-02 mast 7 is back up again", /log/],
  ])("refuses %s with %j, and says what it is like", async (name, content, likely) => {
    const { message } = await refused(name, content);
    expect(message).toMatch(likely);
    expect(message).toContain("--format");
  });

  it.each([
    "a b c\nd e f g",
    "1 2 3\n2 4\n3 4 5 6",
    "Ann O'Neil,J. Smith Jr.,Li\nLi,Ann O'Neil",
    "Lord of the Rings;Gone with the Wind;Up\nUp;The Old Man and the Sea",
    "GO:0008150 HLA-A*02 glc[c]\nglc[c] https://example.org/?a=b",
    "de fr it at\nis no be",
    "{(0, 0), (0, 1), (1, 1)}\n{(1, 1)}",
    "東京 大阪 京都\n京都 奈良",
  ])("still reads the sets %j", async (content) => {
    expect(formatOf(await read("hypergraph", "a.dat", content))).toBe("sets");
  });

  it("reads any text as sets by its extension, on request, and for a result of the first edition", async () => {
    const content = "the cat and the dog\nthe dog was not there";
    for (const [name, options] of [
      ["a.sets", {}],
      ["-", { format: "sets" }],
      ["-", { edition: "1" }],
    ] as const)
      expect((await read("hypergraph", name, content, options)).vertexCount).toBe(7);
  });

  it.each([
    ["bed", "chr1\t0\t5"],
    ["table", "start,end\n1,5"],
    ["gff", "1\tx\tgene\t1\t5\t.\t+\t.\tID=a"],
    ["vcf", "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n1\t1\t.\tACGTA\tA\t.\t.\t."],
  ])("finds %s behind any number of comments", async (format, content) => {
    const problem = await read("intervals", "-", "## a remark of some length\n".repeat(9000) + content);
    expect([formatOf(problem), pairs(problem)]).toEqual([format, [[1, 5]]]);
  });
});

describe("packed and empty files", () => {
  const table = "start,end\n1,5";

  it.each([
    { "data/a.csv": table, "__MACOSX/data/._a.csv": "x", "README.md": "x" },
    { "a.csv": table, "about.txt": "x" },
    { "a.csv.gz": gzipSync(table) },
    { "a.xlsx": workbook({ A: sheetRows(["start", "end"], [1, 5]) }) },
  ])("reads the one file of data in a zip archive (%#)", async (parts) => {
    const problem = await read("intervals", "a.zip", zipOf(parts));
    expect([pairs(problem), problem.notes?.join()]).toEqual([[[1, 5]], expect.stringContaining("Unpacked")]);
  });

  it.each([
    [{ "a.csv": table, "b.csv": table }, /"a.csv", "b.csv"; unpack it/],
    [{ "a.shp": "", "a.csv": table }, /shapefile/],
    [{ mimetype: "", "content.xml": "" }, /OpenDocument/],
  ])("refuses the archive %#", async (parts, message) => {
    expect((await refused("a.zip", zipOf(parts))).message).toMatch(message);
  });

  it("warns of bgzip without its last block", async () => {
    const block = (text: string) => {
      const body = gzipSync(text).subarray(10);
      const head = Buffer.from("1f8b08040000000000ff0600424302000000", "hex");
      head.writeUInt16LE(head.length + body.length - 1, 16);
      return Buffer.concat([head, body]);
    };
    const notes = async (...texts: string[]) =>
      (await read("intervals", "a.bed.gz", Buffer.concat(texts.map(block)))).notes?.join();
    expect(await notes("chr1 0 5\n", "chr1 7 9\n")).toMatch(/Warning: .*cut short/);
    expect(await notes("chr1 0 5\n", "chr1 7 9\n", "")).not.toMatch(/Warning/);
  });

  it.each([
    ["a.csv", "", {}],
    ["a.csv", "start,end\n", {}],
    ["a.csv", "stop_lat,stop_lon\n", { range: "5" }],
    ["a.xlsx", workbook({ A: sheetRows(["lat", "lon", "range"]) }), {}],
    ["a.vcf", "##fileformat=VCFv4.3\n", {}],
    ["a.json", "[]", {}],
    ["a.kml", "<kml/>", { range: "5" }],
  ])("warns that the export of %s (%#) may have failed", async (name, content, options) => {
    expect((await readProblem(file(name, content), options)).notes?.at(-1)).toMatch(
      /^Warning: .*export may have failed/,
    );
  });
});

describe("stopping a long read", () => {
  const many = (row: string) => row.repeat(Math.ceil(2e7 / row.length));
  const LONG: Record<string, () => string | Uint8Array> = {
    "a.bed": () => many("chr1\t0\t5\n").repeat(4),
    "a.bed.gz": () => gzipSync(many("chr1\t0\t5\n"), { level: 1 }),
    "a.csv": () => `start,end\n${many("1,5\n")}`,
    "a.json": () => `{"n": 5, "intervals": [${many("[1,5],")}]}`,
    "a.hgr": () => `p hs 2 5000000\n${many("1 2\n")}`,
    "a.vcf": () => many("1\t5\t.\tA\tC\t.\t.\t.\n"),
    "a.graphml": () => `<graphml><graph>${many('<edge source="a" target="b"/>')}</graph></graphml>`,
    "a.xlsx": () => workbook({ A: sheetRows(["start", "end"]) + many(sheetRows([1, 5])) }),
  };

  /** Time stands still but for a millisecond at each look at the clock, so the looks count the work. */
  function countLooks(onLook: (looks: number) => void = () => {}) {
    const clock = { looks: 0 };
    vi.spyOn(performance, "now").mockImplementation(() => {
      onLook(++clock.looks);
      return clock.looks;
    });
    return clock;
  }
  afterEach(() => vi.restoreAllMocks());

  it.each(Object.keys(LONG))("of %s, by the time limit or by a signal that comes meanwhile", async (name) => {
    const source = file(name, LONG[name]());
    const limited = countLooks();
    await expect(readProblem(source, { timeLimitMs: 20 })).rejects.toThrow(
      new StoppedError(`The time limit passed before ${name} was read.`),
    );
    expect(limited.looks).toBeLessThan(30);

    // The signal arrives only if the reader gives the event loop a turn.
    const request = new AbortController();
    const aborted = countLooks((looks) => looks === 2 && setImmediate(() => request.abort()));
    await expect(readProblem(source, { signal: request.signal })).rejects.toThrow(/Stopped on request/);
    expect(aborted.looks).toBeLessThan(100);
  });

  it("reads a small file whatever the time limit", async () => {
    expect(
      pairs(await read("intervals", "a.csv", `start,end\n${"1,5\n".repeat(9000)}`, { timeLimitMs: 0 })),
    ).toHaveLength(9000);
  });
});
