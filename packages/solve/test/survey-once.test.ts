import type { SurveyProblem } from "@cf/core";
import { beforeEach, expect, test, vi } from "vitest";
import { advise, adviseOnCheck, assignments, checkPlan, solve } from "../src/index.js";
import { listSurvey } from "../src/models/survey.js";

vi.mock("../src/models/survey.js", { spy: true });
beforeEach(() => {
  vi.mocked(listSurvey).mockClear();
});

/** The first spot hears both stations, and the others one each. The second also hears a neighbor, if there is one. */
function survey(more: Partial<SurveyProblem> = {}) {
  const hasNeighbor = more.neighbors !== undefined;
  return {
    kind: "survey" as const,
    vertexCount: 2,
    vertexNames: ["a", "b"],
    offsets: hasNeighbor ? Int32Array.of(0, 2, 4, 5) : Int32Array.of(0, 2, 3, 4),
    members: hasNeighbor ? Int32Array.of(0, 1, 0, 2, 1) : Int32Array.of(0, 1, 0, 1),
    levels: hasNeighbor ? Float64Array.of(-50, -55, -50, -52, -50) : Float64Array.of(-50, -55, -50, -50),
    ...more,
  };
}

const neighbors = [{ name: "next door", channel: 1 }];
const terms = { today: ["1", "1"] };

test.each([
  ["a bare survey", survey(), {}, 1],
  ["the strongest station's rule", survey(), { strongest: true }, 1],
  ["today's channels", survey({ terms }), {}, 1],
  [
    "neighbors that are counted",
    survey({ neighbors, terms, options: { neighbors: true } }),
    { channels: ["1", "6"] },
    1,
  ],
  ["neighbors that only the summary counts", survey({ neighbors, terms }), { channels: ["1", "6"] }, 2],
])(
  "solving, advising, checking and assigning build few hypergraphs: %s",
  async (_, problem, options, builds) => {
    const result = await solve(problem, options);
    if (!("coloring" in result)) throw new Error("expected a plan");
    await advise(problem, result);
    const check = await checkPlan(problem, result);
    await adviseOnCheck(problem, result, check);
    await assignments(problem, result);
    expect(check.valid).toBe(true);
    expect(listSurvey).toHaveBeenCalledTimes(builds);
  },
);

type Change = (problem: ReturnType<typeof survey>) => unknown;

test.each<[string, Change]>([
  ["a level", ({ levels }) => levels.set([-90], 1)],
  ["a member", ({ members }) => members.set([1, 0])],
  ["an offset", ({ offsets }) => offsets.set([3], 2)],
  ["the serving level", ({ options }) => Object.assign(options ?? {}, { serve: -40 })],
  ["the margin", ({ options }) => Object.assign(options ?? {}, { margin: 1 })],
  ["a neighbor's channel", ({ neighbors }) => Object.assign(neighbors?.[0] ?? {}, { channel: 6 })],
  ["whether neighbors count", ({ options }) => Object.assign(options ?? {}, { neighbors: false })],
])("a check sees a change in place of %s", async (_, change) => {
  const problem = survey({ neighbors: structuredClone(neighbors), options: { neighbors: true } });
  const plan = { coloring: [["a", 1] as const, ["b", 1] as const], channels: ["1", "6"] };
  await checkPlan(problem, plan);
  change(problem);
  const check = await checkPlan(problem, plan);
  expect(listSurvey).toHaveBeenCalledTimes(2);
  expect(check).toEqual(await checkPlan(structuredClone(problem), plan));
});

test("a check sees a change in place of the station that made a scan", async () => {
  const scan = { offsets: Int32Array.of(0, 0), members: new Int32Array(), levels: new Float64Array() };
  const problem = survey({ ...scan, scanner: Int32Array.of(0) });
  const plan = { coloring: [["a", 1] as const] };
  expect((await checkPlan(problem, plan)).valid).toBe(true);
  problem.scanner?.set([1]);
  expect((await checkPlan(problem, plan)).valid).toBe(false);
});
