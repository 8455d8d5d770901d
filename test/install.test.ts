import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { seededRandom } from "@cf/core";
import { beforeAll, describe, expect, test } from "vitest";
import { INSTALL_MS, install, pack } from "#support/packed";
import { scratchFolder } from "#support/scratch";
import { copyRepository, execute, libraries, published, tool } from "#support/workspace";

const folder = scratchFolder();

/** A random graph that needs 2 colors, with a proof that only SAT finds. */
function graph() {
  const random = seededRandom(3);
  const links = Array.from(
    { length: 500 },
    () => `e ${1 + Math.floor(random() * 90)} ${1 + Math.floor(random() * 90)}\n`,
  );
  return `p edge 90 ${links.length}\n${links.join("")}`;
}

/** Other builds of Node than the one that packs the command, listed as in PATH. */
const otherNodes = process.env.CFCOLOR_OTHER_NODES?.split(delimiter).filter(Boolean) ?? [];

function expectWorkingCommand(project, node?: string) {
  const command = join(project, "node_modules/.bin/cfcolor");
  const cfcolor = (args) =>
    execute(project, node ?? command, [...(node ? [command] : []), ...args.split(" ")]);
  writeFileSync(join(project, "tight.json"), cfcolor("generate tight -k 6"));
  writeFileSync(join(project, "graph.col"), graph());
  expect(JSON.parse(cfcolor("solve tight.json --json"))).toMatchObject({ status: "optimal", colors: 3 });
  expect(JSON.parse(cfcolor("solve graph.col --threads 2 --json --out result.json"))).toMatchObject({
    status: "optimal",
    certificate: { kind: "rup/1" },
  });
  expect(cfcolor("verify graph.col result.json --require-proof")).toContain("optimal");
  expect(
    JSON.parse(cfcolor("solve graph.col --fewest-active --time-limit 2 --json")).activeLowerBound,
  ).toBeGreaterThan(0);
  expect(cfcolor("draw graph.col --result result.json --out plan.png")).toContain("Saved");
  expect(cfcolor("solve tight.json --out plan.xlsx")).toContain("Saved");
  expect(cfcolor("verify tight.json plan.xlsx")).toContain("valid");
}

describe("from the packed tarballs", () => {
  const tarballs: Record<string, string> = {};
  let project: string;
  beforeAll(() => {
    for (const member of published) tarballs[member] = pack(folder, member);
    // Nested, so that a package cannot lean on what only another one declares.
    project = install(join(folder, "packed"), ["--install-strategy=nested", ...Object.values(tarballs)]);
  }, INSTALL_MS);

  test.each(published)("%s passes publint", (member) => {
    expect(
      execute(folder, tool("publint"), ["run", tarballs[member], "--strict", "--level", "warning"], {
        NO_COLOR: "1",
      }),
    ).toContain("All good");
  });

  test.each(libraries)("the types of @cf/%s pass attw", (name) => {
    expect(execute(folder, tool("attw"), [tarballs[`packages/${name}`], "--no-color"])).toContain(
      "No problems found",
    );
  });

  test("the command solves intervals and a graph", () => expectWorkingCommand(project));

  test.skipIf(otherNodes.length === 0)(
    "the command runs on other builds of Node",
    { timeout: INSTALL_MS },
    () => {
      for (const node of otherNodes) expectWorkingCommand(project, node);
    },
  );

  const program = (load) => `
    ${libraries.map((name) => load(name, `@cf/${name}`)).join("\n")}
    const bytes = new TextEncoder().encode(${JSON.stringify(graph())});
    const stations = new TextEncoder().encode("x,y,range\\n0,0,2\\n1,0,2\\n");
    Promise.all(
      [{ name: "graph.col", bytes }, { name: "stations.csv", bytes: stations }].map(async (source) => {
        const problem = await io.readProblem(source);
        const result = await solve.solve(problem, { threads: 2 });
        return [result.status, render.renderPlan(problem, result).includes("<svg")].join(" ");
      }),
    ).then((lines) => console.log(...lines, hitting.colorIntervals(instances.tight(4)).colors));`;
  const importing = program((name, id) => `import * as ${name} from "${id}";`);

  test.each([
    ["use.mjs", importing],
    ["use.cjs", program((name, id) => `const ${name} = require("${id}");`)],
  ])("%s runs", (file, source) => {
    writeFileSync(join(project, file), source);
    // Older releases of Node 20 cannot require an ES module, and some bundlers cannot either.
    expect(execute(project, process.execPath, ["--no-experimental-require-module", file])).toBe(
      "optimal true optimal true 4\n",
    );
  });

  test("TypeScript accepts right calls and refuses a wrong one, as ESM and as CommonJS", () => {
    const files = ["use.mts", "use.cts"];
    for (const file of files)
      writeFileSync(join(project, file), `${importing}\n// @ts-expect-error\ninstances.tight("4");\n`);
    expect(
      execute(project, tool("tsc"), [
        "--noEmit",
        "--strict",
        "--module",
        "nodenext",
        "--target",
        "es2023",
        ...files,
      ]),
    ).toBe("");
  });
});

test("from a git URL, the command solves intervals and a graph", { timeout: INSTALL_MS }, () => {
  const repository = join(folder, "repository");
  copyRepository(repository);
  expectWorkingCommand(install(join(folder, "cloned"), [`git+${pathToFileURL(repository)}`]));
});
