import { describe, expect, it } from "vitest";
import { type ReadOptions, readProblem } from "../src/index.js";
import { file, refused } from "./files.js";

const WALK = "spot,A,B\ns,-50,-60\n";
const VCF = "#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n";
const warnings = async (name: string, content: string, options?: ReadOptions) =>
  (await readProblem(file(name, content), options)).notes?.filter((note) => /^Warning: .*cut/.test(note));

describe("a last row without its line end", () => {
  /** The rest of the last row follows the bar. */
  const FILES = [
    ["a.csv", "start,end,name\n1,50,a\n2,6|0,b"],
    ["a.csv", 'name,start,end,note\r\n"a",1,50,x\r\n"two\r\nlines",2,6|0,y'],
    ["a.csv", "start;end;\n1;50;\n2;6|0;"],
    ["a.csv", "1,50,a\n2,6|0,b"],
    ["a.csv", "x,y,range,name\n1,2,30,a\n3,4,3|0,b"],
    ["a.csv", "spot,A,B,C\ns,-50,-60,-70\nt,-88,-5|5,-60"],
    ["a.csv", "spot,ap,rssi,channel\ns,A,-50,1\ns,B,-5|5,6"],
    ["a.csv", "source,target,weight\na,b,1\nb,c|d,1"],
    ["a.edges", "a b\nb c\nc| d"],
    ["a.bed", "chr1\t0\t50\ta b\nchr1\t2\t6|0\tc"],
    ["a.vcf", `${VCF}1\t5\t.\tN\t<DEL>|\t.\t.\tEND=9`],
    ["a.gff3", "1\tx\tgene\t1\t5\t.\t+\t.\tID=a\n1\tx\tgene\t1\t5\t.\t+\t.|\tID=b"],
    ["a.mtx", "%%MatrixMarket matrix coordinate real general\n30 30 2\n1 2 1\n3 2|5 1"],
  ];

  it.each(FILES)("of %s with %j gets a warning only if it is short", async (name, marked) => {
    const [cut, rest] = marked.split("|");
    expect(await warnings(name, cut)).toEqual([expect.stringContaining(`last row of ${name} `)]);
    for (const whole of [cut + rest, `${cut}\n`, `${cut}\r`, `${cut}\n  `])
      expect(await warnings(name, whole), whole).toEqual([]);
  });

  it.each([
    ["points", "start,end\n1,90\n", "position,name\n10,a\n2|0,b"],
    ["points", "chrom,chromStart,chromEnd\nchr1,1,90\n", "chr1\t1\t2\ta\nchr1\t4\t5|\tb"],
    ["clients", "x,y,range\n1,2,30\n", "x,y,name\n1,20,a\n3,4|0,b"],
    ["stations", WALK, "name,channel\nA,1\nB|,6"],
    ["stations", "source,target\nA,B\n", "name,channel\nA,1\nB|,6"],
  ])("of --%s beside %j does too", async (side, content, marked) => {
    const beside = (text: string) => warnings("a.csv", content, { [side]: file("side", text) });
    expect(await beside(marked.split("|")[0])).toEqual([expect.stringContaining("last row of side ")]);
    expect(await beside(marked.replace("|", ""))).toEqual([]);
  });

  it.each([
    ["a.csv", "start,end,\n1,5\n2,6"],
    ["a.csv", "start,end,name\n1,5\n# the end"],
    ["a.csv", "start,end,name\n1,5\n,,"],
    ["a.edges", "a b {'weight': 1, 'kind': 2}\nb c {}"],
    ["a.bed", "track name=a description=b color=c\nchr1 0 5"],
    ["a.sets", "a b c\nd"],
  ])("of %s with %j is whole", async (name, content) => {
    expect(await warnings(name, content)).toEqual([]);
  });

  it("is named as the cause where the row is refused", async () => {
    expect((await refused("a.csv", "start,end\n1,5\n3")).message).toMatch(/:3: .*may be cut/);
    expect((await refused("a.csv", "start,end\n1,5\n3\n")).message).not.toMatch(/cut/);
  });

  it("does not make sets of a table with blanks between its cells", async () => {
    const content = "start end name\n1 50 a\n2 6";
    expect((await refused("a.txt", content)).message).toMatch(/:3: .*may be cut; --format table/);
    expect(await warnings("a.txt", content, { format: "table", delimiter: "space" })).toHaveLength(1);
    expect((await readProblem(file("a.txt", content), { edition: "1" })).notes?.join()).toMatch(
      /Read as an earlier release did: the lines are sets/,
    );
  });
});
