/** Less common forms of VCF, the JSON Graph Format, Matrix Market and KMZ. */
import { describe, expect, it } from "vitest";
import { edgesOf, linksOf, pairs, read, refused, SMALL_FILES, zipOf } from "./files.js";

describe("a reference block of VCF 4.5", () => {
  const vcf = (rest: string) => `##fileformat=VCFv4.5\n1 50 . A ${rest}\n`.replaceAll(" ", "\t");

  it.each([
    ["<*> . . . GT:LEN 0/0:11", 60, "3"],
    ["C,<NON_REF> . . . LEN:GT 4:0/0 .:0/0 31 7:0/0", 80, "3"],
    ["<*> . . END=55 GT:DP:LEN 0/0 0/0:9:11", 60, "3"],
    ["<*> . . END=60 GT:LEN 0/0:11", 60, undefined],
    ["<*> . . . GT:SVLEN 0/0:11", 50, undefined],
    ["<INS> . . . GT:LEN 0/1:11", 50, undefined],
  ])("with %j ends at %i", async (rest, end, edition) => {
    for (const content of [vcf(rest), vcf(rest).replaceAll("\t", " "), vcf(rest).replaceAll("\n", "\r\n")]) {
      const problem = await read("intervals", "a.vcf", content);
      expect([pairs(problem), problem.options?.edition]).toEqual([[[50, end]], edition]);
    }
  });

  it("was one base in earlier releases, and its length must be a number", async () => {
    const before = await read("intervals", "a.vcf", vcf("<*> . . . LEN 11 x"), { edition: "1" });
    expect([pairs(before), before.notes?.join()]).toEqual([
      [[50, 50]],
      expect.stringContaining("LEN is ignored"),
    ]);
    expect((await refused("a.vcf", vcf("<*> . . . LEN -3"))).message).toMatch(/:2: found "-3" as LEN/);
  });
});

describe("the JSON Graph Format", () => {
  const nodes = { p: {}, q: {}, r: { label: "Third" } };
  const hyperedges = [{ nodes: ["q", "p"] }, { nodes: ["r"] }];
  const directed = [
    { source: ["p"], target: ["q"] },
    { source: [], target: ["r"] },
  ];
  const edges = [{ source: "p", target: "q" }];

  it.each([
    { graph: { nodes, hyperedges } },
    { graph: { hyperedges, directed: false, nodes } },
    { graphs: [{ nodes, hyperedges: directed }] },
    { graph: { hyperedges: directed } },
    { nodes: ["p", "q", "r"], hyperedges: [["p", "q"], ["r"]] },
    { graph: { nodes, hyperedges: hyperedges.slice(1), edges } },
  ])("gives the hyperedges of %j", async (document) => {
    const problem = await read("hypergraph", "a.json", JSON.stringify(document));
    expect([problem.vertexNames, edgesOf(problem)]).toEqual([
      ["p", "q", "r"],
      [[0, 1], [2]],
    ]);
  });

  it("gives a graph where there are none, and did so beside links in earlier releases", async () => {
    for (const document of [{ graphs: [{ nodes, edges }] }, { graph: { nodes, edges, hyperedges: [] } }])
      expect(linksOf(await read("graph", "a.json", JSON.stringify(document)))).toBe("0-1");
    const both = JSON.stringify({ graph: { nodes, edges, hyperedges } });
    expect((await read("hypergraph", "a.json", both)).options?.edition).toBe("3");
    expect((await read("graph", "a.json", both, { edition: "1" })).notes?.join()).toMatch(/earlier release/);
  });

  it.each([
    [{ graph: { nodes, hyperedges: [{ nodes: ["z"] }] } }, {}, /:1:\d+: .*"z", expected one of the nodes/],
    [{ graph: { nodes, hyperedges: [{ members: ["p"] }] } }, {}, /expected a list "nodes"/],
    [{ graph: { nodes, hyperedges: [{ nodes: [null] }] } }, {}, /expected a node's id/],
    [
      {
        graphs: [
          { nodes, edges },
          { nodes, edges },
        ],
      },
      {},
      /second graph/,
    ],
    [{ graph: { nodes, hyperedges } }, { neighborhood: "open" }, /applies to a graph/],
  ] as const)("refuses %j", async (document, options, message) => {
    expect((await refused("a.json", JSON.stringify(document), options)).message).toMatch(message);
  });
});

describe("a banner of Matrix Market", () => {
  const matrix = (words: string) => `%%MatrixMarket matrix coordinate ${words}\n3 3 3\n2 1 7\n3 2 1\n3 1 0\n`;

  it.each([
    "unsigned-integer symmetric",
    "UNSIGNED_INTEGER general",
    "uint64",
    "float hermitian",
    "int asymmetric",
    "boolean",
  ])("may say %s", async (words) => {
    const graph = await read("graph", "a.mtx", matrix(words));
    expect([linksOf(graph), graph.notes?.join()]).toEqual([
      "0-1 1-2",
      expect.not.stringContaining("Warning"),
    ]);
  });

  it("is refused for an unknown type, and gets a warning for an unknown symmetry", async () => {
    expect((await refused("a.mtx", matrix("interval general"))).message).toMatch(/expected a banner/);
    expect((await read("graph", "a.mtx", matrix("real upper"))).notes?.join()).toMatch(/Warning: .*"upper"/);
  });
});

describe("a KMZ map without doc.kml", () => {
  const kml = SMALL_FILES["a.kml"];

  it.each([
    ["a.kmz", { "masts.kml": kml, "files/pin.gif": "x", "files/data.bin": "x" }],
    ["-", { "icon.bmp": "x", "Licensed masts.KML": kml, "__MACOSX/._a.kml": "x" }],
    ["a.zip", { "map/masts.kml": kml, "map/styles.kml": "<kml><Style/></kml>", "map/tower.dae": "x" }],
  ])("is read from its one layer (%s)", async (name, parts) => {
    expect((await read("plane", name, zipOf(parts))).stations.names).toEqual(["Café"]);
  });

  it.each([
    ["a.kmz", { "a.kml": kml, "b.kml": kml }],
    ["a.zip", { "a.kml": kml, "b.csv": "start,end\n1,2" }],
  ])("is refused where %s holds other data too", async (name, parts) => {
    expect((await refused(name, zipOf(parts))).message).toMatch(/unpack it, and name one file/);
  });
});
