/** Edits real results, and holds whatever the checker then calls proven against brute force. */
import { InputError, type Problem } from "@cf/core";
import { describe, expect, test } from "vitest";
import { type CheckOptions, checkPlan, type SolveOptions, solve } from "../src/index.js";
import { digestProblem } from "../src/problem/digest.js";
import { clientsOf, Definition, upTo } from "./planning-by-definition.js";
import { type Dice, KINDS, type Kind, tinyPlanning } from "./planning-problems.js";

const EFFORT = Number(process.env.RUNS ?? 1);

interface Forgery {
  problem: Problem;
  // biome-ignore lint/suspicious/noExplicitAny: a forged result may have any shape
  result: any;
  asked: CheckOptions;
}

const EDITS: ((forgery: Forgery, dice: Dice) => void)[] = [
  ({ result }, dice) => {
    result.k = dice.pick([undefined, 1, 2, 3, 4]);
    if (result.coloring) delete result.answer;
  },
  ({ result }, dice) => {
    const { options } = result.problem;
    const more = [...(options.channels ?? ["1", "2"]), dice.pick(["9", "13", "56"])];
    result.channels = options.channels = dice.pick([undefined, more, more]);
    result.k = dice.chance() ? result.channels?.length : undefined;
    if (result.coloring) delete result.answer;
  },
  ({ result }, dice) => {
    delete result.problem.options[
      dice.pick(["allOn", "need", "uniqueMax", "strongest", "separation", "channelWidth"])
    ];
  },
  ({ result }) => {
    result.problem.options.mostServed = true;
    result.failing ??= [];
    result.goals = { failing: { value: 0, lowerBound: 0, status: "optimal" }, ...result.goals };
  },
  (forgery, dice) => {
    const { problem, result } = forgery;
    if (problem.kind === "plane" && !problem.clients) return;
    const weight = Float64Array.from(clientsOf(problem), () => dice.pick([0, 0, 1, 3]));
    forgery.problem = { ...problem, terms: { ...problem.terms, weight } };
    result.problem.digest = digestProblem(forgery.problem);
  },
  ({ problem, result }, dice) => {
    const ids = clientsOf(problem).map(({ id }) => id);
    result.core = dice.pick([dice.some(ids), result.core.toReversed(), result.core.slice(1)]);
  },
  ({ result }, dice) => {
    const parts = result.costCertificate?.parts ?? [];
    if (dice.chance()) delete result.otherChannels;
    else if (parts.length > 0)
      dice.pick([() => parts.push(parts[0]), () => parts[0].colors++, () => parts.pop()])();
  },
  ({ result }, dice) => {
    result.lowerBound = dice.chance() ? 0 : result.lowerBound + 1;
    if (result.coloring) result.status = result.lowerBound === result.colors ? "optimal" : "feasible";
    if (result.lowerBound === 0) Object.assign(result, { core: [], certificate: undefined });
  },
  // A worse plan under the same proofs.
  ({ result }, dice) => {
    for (const pair of result.coloring ?? []) if (dice.chance(0.4)) pair[1] = dice.from(1, result.colors + 1);
  },
  (forgery, dice) => {
    const { channels = ["1", "2"] } = forgery.result.problem.options;
    const asked = [
      { k: 3 },
      { k: 4 },
      { need: 1 },
      { separation: 1 },
      { channelWidth: 20 },
      { mostServed: true },
    ];
    forgery.asked = dice.pick([...asked, { channels: [...channels, "9"] }]) as CheckOptions;
  },
];

/** Makes the figures fit the coloring, as a careful forger would, and calls every goal optimal. */
function tidyUp({ problem, result }: Forgery, fewestActive: boolean) {
  if (!result.coloring) return;
  const truth = new Definition(problem, { ...result.problem.options, fewestActive }).named(result.channels);
  const coloring = truth.stations.map((id) => new Map(result.coloring).get(id) ?? 0) as number[];
  const { active, ...goals } = truth.goals(coloring);
  result.colors = new Set(coloring.filter(Boolean)).size;
  result.status = result.colors === result.lowerBound ? "optimal" : "feasible";
  result.goals = Object.fromEntries(
    Object.entries(goals).map(([name, value]) => [name, { value, lowerBound: value, status: "optimal" }]),
  );
  if (result.problem.options.mostServed && (problem.kind !== "plane" || problem.clients))
    result.failing = truth.failing(coloring).map(({ id }) => id);
}

/** The number of claims that were accepted, all of which are true. */
async function expectOnlyTruths({ problem, result, asked }: Forgery, fewestActive: boolean): Promise<number> {
  const check = await checkPlan(problem, JSON.parse(JSON.stringify(result)), asked).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!check?.valid) return 0;
  const [entry] = check.entries;
  const options: SolveOptions = { ...result.problem.options, ...asked, fewestActive };
  const truth = new Definition(problem, options);
  const most = truth.stations.length;
  const stated = options.channels?.length ?? (Math.max(result.k ?? 0, asked.k ?? 0) || undefined);
  let accepted = 0;
  if (entry.boundProven && entry.lowerBound) {
    const counted = truth.clients.filter(({ weight }) => weight > 0 || !options.mostServed);
    const serving = new Definition(problem, options, counted);
    const palette = options.channels?.length ?? (problem.options?.neighbors ? (stated ?? 0) : most);
    let fewest = Infinity;
    for (const coloring of serving.colorings(
      options.channels ? palette : Math.min(palette, entry.impossible ? most : entry.lowerBound - 1),
    ))
      if (serving.servesAll(coloring)) fewest = Math.min(fewest, new Set(coloring.filter(Boolean)).size);
    expect(fewest).toBeGreaterThanOrEqual(entry.impossible ? Infinity : entry.lowerBound);
    accepted++;
  }
  const claims = Object.entries({
    ...entry.goals,
    ...(fewestActive && {
      active: {
        value: entry.active,
        lowerBound: entry.activeLowerBound,
        boundProven: entry.activeBoundProven,
      },
    }),
  });
  if (!claims.some(([, { boundProven, lowerBound }]) => boundProven && lowerBound)) return accepted;
  const limit =
    entry.goals?.failing?.value && !(result.k ?? options.channels) ? most : (stated ?? entry.colors);
  const outcomes = [...truth.outcomes(limit)];
  claims.forEach(([name, { boundProven, lowerBound = 0 }], at) => {
    if (!boundProven) return;
    const earlier = claims.slice(0, at);
    const others = outcomes.filter(
      (goals) =>
        earlier.every(([other, { value }]) => goals[other] <= value) &&
        (entry.goals?.failing || !goals.failing),
    );
    expect(
      others.find((goals) => goals[name] < lowerBound),
      `the bound on ${name}`,
    ).toBeUndefined();
    accepted++;
  });
  return accepted;
}

describe.each(Object.keys(KINDS) as Kind[])("%s", (kind) => {
  test("whatever is accepted of an edited result is true", async () => {
    let accepted = 0;
    for (const seed of upTo(40 * EFFORT)) {
      const channels = kind === "neighbors" || seed % 2 === 0;
      const { problem, options, dice } = tinyPlanning(kind, seed, {
        channels,
        precolored: seed % 3 === 0,
        goals: true,
      });
      const k = channels || dice.chance() ? undefined : dice.from(1, 2);
      const real = JSON.stringify(await solve(problem, { ...options, k }));
      const fewestActive = options.fewestActive === true;
      for (const attempt of upTo(12)) {
        const forgery: Forgery = { problem, result: JSON.parse(real), asked: {} };
        for (const _ of upTo(dice.from(1, 3))) dice.pick(EDITS)(forgery, dice);
        // This edition's reading of today's channels is the one that the definition knows.
        forgery.result.problem.options.termsEdition = "2";
        tidyUp(forgery, fewestActive);
        accepted += await expectOnlyTruths(forgery, fewestActive).catch((error) => {
          const plain = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? String(value) : value);
          error.message += `\nSeed ${seed}, attempt ${attempt}: ${JSON.stringify(forgery, plain)}`;
          throw error;
        });
      }
    }
    expect(accepted).toBeGreaterThan(40);
  });
});
