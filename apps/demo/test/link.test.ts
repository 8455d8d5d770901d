import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import { InputError, seededRandom } from "@cf/core";
import { randomIntervals } from "@cf/instances";
import { planPainter } from "@cf/render";
import { checkPlan, intervalProblem, solve } from "@cf/solve";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "../src/link/codec.js";
import { pose } from "../src/planning/brief/rules.js";

/** Links that people may hold. Add to this file; never change what is in it. */
const FIXTURES: { fragment: string; shared: { title: string; problem: object } }[] = JSON.parse(
  readFileSync(new URL("fixtures/links-v1.json", import.meta.url), "utf8"),
);
const FIXTURES_2 = JSON.parse(readFileSync(new URL("fixtures/links-v2.json", import.meta.url), "utf8"));
const [intervals, listed, hypergraph, graph, plane] = FIXTURES.map(({ shared }) => shared.problem);

const plain = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...(part as Int32Array)] : part)),
  );
const linkTo = (problem: unknown, rest = {}) =>
  `v1.${deflateSync(JSON.stringify({ title: "", view: "edit", problem, ...rest })).toString("base64url")}`;

test.each(FIXTURES)(
  "the version 1 link to $shared.title opens, solves and draws",
  async ({ fragment, shared }) => {
    const opened = await decodeLink(fragment);
    expect(plain(opened)).toEqual(shared);
    expect(await decodeLink(await encodeLink(opened))).toEqual(opened);
    const result = await solve(opened.problem, { method: "hitting" });
    const drawn = planPainter(opened.problem, result)().marks.filter(
      (mark) => mark.kind === "vertex" && mark.color > 0,
    );
    expect(drawn).toHaveLength(result.active);
  },
);

test.each(FIXTURES_2)(
  "the version 2 link to $shared.title opens and is planned",
  async ({ fragment, shared }) => {
    const opened = await decodeLink(fragment);
    expect(plain(opened)).toEqual(shared);
    const again = await encodeLink(opened);
    expect([again.slice(0, 3), await decodeLink(again)]).toEqual(["v2.", opened]);
    const { problem, options } = opened.planning
      ? pose({ ...opened, ...opened.planning, checking: false })
      : { ...opened, options: {} };
    const result = await solve(problem, options);
    expect(result).toHaveProperty("coloring");
    expect((await checkPlan(problem, result)).faults).toEqual([]);
  },
);

test.each(FIXTURES)("$shared.title is still written as version 1", async ({ fragment }) => {
  expect(await encodeLink(await decodeLink(fragment))).toMatch(/^v1\./);
});

test.each([
  ["offsets that span", { offsets: [0, 5, 3, 7] }],
  ["lists of one length", { levels: [-50] }],
  ["lists of one length", { spotPositions: { surface: "flat", x: [1], y: [1] } }],
  ["readings of its radios", { members: [0, 1, 4, 1, 2, 2, 0] }],
  ["one each at a spot", { members: [0, 1, 0, 1, 2, 2, 0] }],
  ["scans by its stations", { scanner: [0, 1, 3] }],
  ["a name for each station", { vertexNames: ["Hall", "Hall", "Lab"] }],
  ["terms for each station", { terms: { today: ["1"] } }],
  ["one pin at most", { vertexNames: ["A", "B", "C"] }],
])("refuses a survey's link with the words: %s", async (cause, part) => {
  const { shared } = FIXTURES_2[0];
  const link = linkTo({ ...shared.problem, ...part }, { planning: shared.planning }).replace("v1", "v2");
  await expect(decodeLink(link)).rejects.toThrow(cause);
});

test("a link leaves out the other columns of the user's table", async () => {
  const opened = await decodeLink(FIXTURES[4].fragment);
  const secret = { header: ["password"], rows: [["swordfish"]] };
  const problem = "stations" in opened.problem && {
    ...opened.problem,
    notes: ["swordfish"],
    stations: { ...opened.problem.stations, table: secret },
  };
  const fragment = await encodeLink({ ...opened, problem } as never);
  expect(JSON.parse(inflateSync(Buffer.from(fragment.slice(3), "base64url")).toString())).toEqual(
    FIXTURES[4].shared,
  );
});

test("a view that this release lacks opens the first one", async () => {
  expect((await decodeLink(linkTo(intervals, { view: "hologram" }))).view).toBe("compare");
});

test.each([
  ["does not start with a version", "top"],
  ["version 3", "v3.AAAA"],
  ["damaged or cut short", FIXTURES[0].fragment.slice(0, -6)],
  ["damaged or cut short", "v1.%%%"],
  ["unpacks to more than", linkTo(intervals, { title: " ".repeat(5e6) })],
  ["problem.kind", linkTo({ kind: "torus" })],
  ["problem.start.0", linkTo({ ...intervals, start: ["1"] })],
  ["problem.vertexCount", linkTo({ ...graph, vertexCount: 1e12 })],
  ["lists of one length", linkTo({ ...intervals, end: [2] })],
  ["whole numbers", linkTo({ ...intervals, end: [2, 3, 3.5] })],
  ["within the points", linkTo({ ...intervals, pointCount: 3 })],
  ["a name for each group", linkTo({ ...listed, group: [0, 2] })],
  ["within the calendar", linkTo({ ...listed, axis: { notation: "date", step: 1e6, decimals: 0 } })],
  ["offsets that span", linkTo({ ...hypergraph, offsets: [0, 3, 2, 4] })],
  ["rising vertices", linkTo({ ...hypergraph, members: [0, 1, 1, 3] })],
  ["links between its vertices", linkTo({ ...graph, to: [1, 3] })],
  ["a name for each vertex", linkTo({ ...graph, vertexNames: ["u", "u", "w"] })],
  ["places on the globe", linkTo({ ...plane, clients: { x: [0], y: [91], row: [1] } })],
  ["must have a range", linkTo({ ...plane, stations: { x: [0], y: [0], row: [1] } })],
])("refuses a link with the words: %s", async (cause, fragment) => {
  await expect(decodeLink(fragment)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(cause),
  });
});

test("a link with one wrong character is refused, or still holds the same instance", async () => {
  const random = seededRandom(1);
  for (const { fragment, shared } of [...FIXTURES, ...FIXTURES_2]) {
    for (let trial = 0; trial < 30; trial++) {
      const at = 3 + Math.floor(random() * (fragment.length - 3));
      const outcome = await decodeLink(`${fragment.slice(0, at)}Q${fragment.slice(at + 1)}`).then(
        plain,
        (error) => error,
      );
      expect(outcome).toEqual(outcome instanceof Error ? expect.any(InputError) : shared);
    }
  }
});

test("an instance that is too large gets no link", async () => {
  const problem = intervalProblem(randomIntervals("short", { n: 100_000, m: 50_000 }));
  await expect(encodeLink({ title: "", view: "edit", problem })).rejects.toThrow("too large for a link");
});
