import { gzipSync } from "node:zlib";
import { describe, expect, it, vi } from "vitest";
import { readProblem } from "../src/index.js";
import { essence, file, pairs, read, refused, SMALL_FILES } from "./files.js";

const HIGH_1252: Record<string, string> = { "€": "\x80", "’": "\x92", "–": "\x96" };
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16, big end first": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "UTF-32": (text) =>
    new Uint8Array(Uint32Array.from(`\ufeff${text}`, (letter) => letter.codePointAt(0) ?? 0).buffer),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€’–]/g, (letter) => HIGH_1252[letter]),
      "latin1",
    ),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  "blank lines around": (text) => `\n \n${text}\n\n`,
  "an end-of-file mark": (text) => `${text}\x1a`,
  "a Markdown fence": (text) => `\`\`\`text\n${text}\`\`\`\n`,
  gzip: (text) => gzipSync(text),
  "gzip in two members": (text) => Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))]),
};

describe.each(Object.entries(SAVED))("a file with %s", (_, save) => {
  it("gives the same problem in every format", async () => {
    for (const [name, text] of Object.entries(SMALL_FILES)) {
      expect(essence(await readProblem(file(name, save(text)))), name).toEqual(
        essence(await readProblem(file(name, text))),
      );
    }
  });
});

describe("encodings", () => {
  const cyrillic = Buffer.from("a b \xcc\xee\xf1\xea\xe2\xe0\nb\n", "latin1");

  it("says when it assumed Windows-1252", async () => {
    const { notes, vertexNames } = await read(
      "hypergraph",
      "a.sets",
      Buffer.from("Zo\xeb \x805\n", "latin1"),
    );
    expect(vertexNames).toEqual(["Zoë", "€5"]);
    expect(notes?.join()).toMatch(/Windows-1252.*--encoding/);
  });

  it("asks for another code page, and takes it", async () => {
    expect(await refused("a.txt", cyrillic)).toMatchObject({
      code: "ambiguous",
      line: 1,
      message: expect.stringContaining("--encoding"),
    });
    expect((await read("hypergraph", "a.txt", cyrillic, { encoding: "cp1251" })).vertexNames).toEqual([
      "a",
      "b",
      "Москва",
    ]);
    expect((await refused("a.txt", cyrillic, { encoding: "klingon" })).code).toBe("usage");
  });

  it("refuses a stray byte in UTF-8 instead of garbling the rest", async () => {
    const bytes = Buffer.concat([Buffer.from("a b c\nZoë\n"), Buffer.from([0xe9, 10])]);
    expect((await refused("a.txt", bytes)).message).toContain("--encoding");
  });

  it("counts lines alike for every line end", async () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      expect((await refused("a.bed", `chr1 1 2${end}${end}chr1 x 2`)).line).toBe(3);
      expect((await refused("a.csv", `n,start,end${end}"a${end}b",1,2${end}${end}c,x,2`)).line).toBe(5);
    }
  });

  it.each([
    [
      "binary data",
      Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82, 0, 0, 1, 0),
      /binary/,
    ],
    ["an old workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /save it as plain \.xlsx/],
    ["gzip that is cut short", gzipSync("chr1 1 2\n".repeat(99)).subarray(0, -6), /cut short/],
    [
      "gzip with a wrong checksum",
      gzipSync("chr1 1 2\n").map((byte, at, all) => (at === all.length - 5 ? ~byte : byte)),
      /damaged/,
    ],
  ])("refuses %s", async (_, bytes, message) => {
    expect((await refused("a.bed", bytes)).message).toMatch(message);
  });

  it("reads bgzip where the platform stops after one member, as browsers do", async () => {
    const member = (text: string) => {
      const body = gzipSync(text).subarray(10);
      const size = 18 + body.length - 1;
      return Buffer.concat([
        Uint8Array.of(31, 139, 8, 4, 0, 0, 0, 0, 0, 255, 6, 0, 66, 67, 2, 0, size, 0),
        body,
      ]);
    };
    const failing = new TransformStream({
      transform: () => Promise.reject(new TypeError("junk after the end")),
    });
    const streams = [failing, new DecompressionStream("gzip"), new DecompressionStream("gzip")];
    vi.stubGlobal(
      "DecompressionStream",
      new Proxy(DecompressionStream, { construct: () => streams.shift() as object }),
    );
    const problem = await read(
      "intervals",
      "a.bed.gz",
      Buffer.concat([member("chr1 0 5\nch"), member("r1 7 9\n")]),
    ).finally(vi.unstubAllGlobals);
    expect(pairs(problem)).toEqual([
      [1, 5],
      [8, 9],
    ]);
  });

  it("shortens the user's text in messages and spells out its control characters", async () => {
    const { message } = await refused("a\x1b.csv", `start,end\n1,\x1b[2J\x9b${"x".repeat(500)}`);
    expect(message).not.toMatch(/\p{Cc}/u);
    expect(message).toContain("\\u001b[2J\\u009b");
    expect(message.length).toBeLessThan(200);
  });
});
