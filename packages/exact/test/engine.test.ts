/** The scheduler and the shared state, with subsolvers that follow a script. */
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { seeded } from "#support/arbitraries";
import { runPortfolio } from "../src/engine/scheduler.js";
import { SharedState } from "../src/engine/shared-state.js";
import { shrinkCore } from "../src/engine/shrink-core.js";
import { within } from "../src/engine/task.js";
import { finish } from "./general-support.js";

const ticks = (count: number) => Array.from({ length: count }, () => 10);
const stateOf = (k?: number) =>
  new SharedState((coloring) => ({ coloring, colors: Math.max(...coloring) }), k);

/** Before each step it may wait, as a subsolver in the worker thread does when its reply is late. */
function* scripted(steps: readonly unknown[], isLate: () => boolean = () => false) {
  for (const step of steps) {
    while (isLate()) yield { elsewhere: Promise.resolve() };
    yield step;
  }
}

function* endless(log: string[], name: string) {
  for (;;) {
    log.push(name);
    yield 1000;
  }
}

afterEach(() => void vi.unstubAllEnvs());

test("work is shared in proportion, after each subsolver's delay", async () => {
  const log: string[] = [];
  const subsolvers = [
    { task: endless(log, "a"), share: 3 },
    { task: endless(log, "b") },
    { task: endless(log, "late"), delay: 500_000 },
  ];
  await finish(within(7_000_000, runPortfolio(subsolvers, { timeSlice: 1000 })));
  const counts = ["a", "b", "late"].map((name) => log.filter((one) => one === name).length / 100);
  expect(counts.map(Math.round)).toEqual([45, 15, 10]);
});

test("a subsolver that finds nothing gets an eighth of its share once its patience is over", async () => {
  const log: string[] = [];
  const subsolvers = [{ task: endless(log, "idle"), patience: 0 }, { task: endless(log, "other") }];
  await finish(within(9_000_000, runPortfolio(subsolvers, { timeSlice: 8000 })));
  expect(log.filter((name) => name === "idle").length).toBe(1000);
});

test.each([undefined, 2])(
  "the solution that took less work wins however replies are delayed, for k = %s",
  (k) =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(6),
        fc.nat(6),
        fc.infiniteStream(fc.nat(2)),
        async (upperWork, lowerWork, delays) => {
          const [byUpper, byLower] = [Int32Array.of(1, 2), Int32Array.of(2, 1)];
          const proven = { lowerBound: 2, core: [0] };
          const isLate = () => delays.next().value > 0;
          const state = stateOf(k);
          state.add(Int32Array.of(1, 3));
          const subsolvers = [
            { task: scripted([...ticks(upperWork), byUpper, ...ticks(20)], isLate) },
            {
              task: scripted(
                [{ ...proven, core: [0, 1], isProvisional: true }, proven, ...ticks(lowerWork), byLower],
                isLate,
              ),
            },
          ];
          await finish(
            runPortfolio(subsolvers, { state, timeSlice: 10, overtaking: true, breaksTies: true }),
          );
          expect(state.solutions.map(({ coloring }) => coloring)).toEqual([
            lowerWork < upperWork ? byLower : byUpper,
          ]);
          if (k === undefined) expect(state.colorBound).toEqual(proven);
        },
      ),
      seeded(300),
    ),
);

test("without overtaking, delays do not change the order of the steps", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.nat(40)), { maxLength: 4 }),
      fc.infiniteStream(fc.boolean()),
      async (scripts, delays) => {
        const steps = (isLate?: () => boolean) => {
          const subsolvers = scripts.map((script) => ({ task: scripted(script, isLate) }));
          return [...runPortfolio(subsolvers, { timeSlice: 25 })].filter((step) => typeof step === "number");
        };
        expect(steps(() => delays.next().value)).toEqual(steps());
        expect(steps()).toHaveLength(scripts.flat().length);
      },
    ),
    seeded(200),
  ));

test("a refutation stops the others, and its finder goes on until it has the proof", async () => {
  const log: string[] = [];
  const state = stateOf(1);
  const bounds = [
    { lowerBound: 2, core: [0, 1], isProvisional: true },
    ...ticks(5),
    { lowerBound: 2, core: [1] },
  ];
  await finish(
    runPortfolio([{ task: scripted(bounds) }, { task: endless(log, "other") }], { state, timeSlice: 10 }),
  );
  expect({ log, core: state.colorBound.core }).toEqual({ log: [], core: [1] });
});

test("a shrunken core is minimal", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.uniqueArray(fc.nat(7), { minLength: 1 }), { minLength: 1 }),
      async (cores) => {
        const isCore = (items: readonly number[]) =>
          cores.some((core) => core.every((item) => items.includes(item)));
        const core = await finish(
          shrinkCore([0, 1, 2, 3, 4, 5, 6, 7], function* (items) {
            yield 1;
            return isCore(items) ? items : undefined;
          }),
        );
        expect(isCore(core)).toBe(true);
        expect(core.filter((dropped) => isCore(core.filter((item) => item !== dropped)))).toEqual([]);
      },
    ),
    seeded(200),
  ));
