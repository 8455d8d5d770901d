import { spawnSync } from "node:child_process";
import { building } from "@cf/instances";
import { type SolveOptions, solve } from "@cf/solve";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "#support/scratch";
import { directPeers, isInstalled, reportHeats } from "../src/peers/direct-peers.js";
import { greedyCover, leastInterference } from "../src/peers/least-interference.js";
import { fromSurvey, type Question } from "../src/peers/reception.js";

const hasTime = spawnSync("time", ["--version"]).status === 0;
const peers = directPeers();
const allowance = { scratch: scratchFolder(), seconds: 60 };
const { terms, ...survey } = building({ stations: 8, spots: 24 });
const question = fromSurvey(survey, 19);
const channels = ["1", "6", "11", "14"];

describe.each(peers)("the direct model in $name has cfcolor's optimum", (peer) => {
  const withPeer = test.runIf(hasTime && isInstalled(peer));
  withPeer.each<[SolveOptions, Partial<Question>]>([
    [{}, {}],
    [{ allOn: true }, { allOn: true }],
    [{ strongest: true }, { strongest: true }],
    [{ need: 2 }, { needTwo: true }],
  ])("colors under %j", async (options, rule) => {
    const { colors } = await solve(survey, { ...options, k: undefined });
    const theirs = peer.fewestColors({ ...question, ...rule }, allowance);
    expect(theirs).toMatchObject({ lowerBound: colors, value: colors });
  });

  withPeer.each<[SolveOptions, Partial<Question>]>([
    [
      { channels: ["1", "6"], allOn: true, mostServed: true },
      { goal: "failing", allOn: true },
    ],
    [{ channels }, { goal: "changes", today: terms?.today?.map((name) => channels.indexOf(name) + 1) }],
    [{ channels, fewestActive: true }, { goal: "on" }],
    [
      { channels, strongest: true, mostActive: true },
      { goal: "off", strongest: true },
    ],
  ])("the goal of %j", async (options, rule) => {
    const ours = await solve(rule.today ? { ...survey, terms } : survey, { ...options, k: undefined });
    const value = Object.values(ours.goals ?? {})[0]?.value ?? ours.active;
    const [asked, k] = [{ ...question, ...rule }, options.channels?.length ?? 0];
    expect(peer.goal(asked, k, allowance)).toMatchObject({ lowerBound: value, value });
  });
});

test("a peer that is not installed gets a line and no columns, and the other its version", () => {
  const done = (ms: number) => ({ ms, lowerBound: 2, value: 2 });
  const some = peers.map((peer, at) => ({ ...peer, version: at === 0 ? undefined : "9.1" }));
  const { figures, tables } = reportHeats("T", "Colors", some, [
    { label: "Q", ours: done(10), theirs: [done(30)] },
  ]);
  expect(figures[0]).toBe("CaDiCaL was not installed, and is skipped.");
  expect(figures[1]).toMatch(/^Beside CP-SAT 9\.1: .* over ours is 3 /);
  expect(tables[0].columns).toEqual(["Question", "Colors", "Time", "CP-SAT's colors", "CP-SAT's time"]);
  expect(tables[0].rows).toEqual([["Q", "2", "10 ms", "2", "30 ms"]]);
});

test("the heuristics cover every spot, and part the stations that share one", () => {
  const spots = [[0, 1], [1, 2], [3]].map((heard) => heard.map((station) => ({ station, level: -50 })));
  expect(greedyCover(4, spots)).toEqual(new Set([1, 3]));
  const colors = leastInterference(new Set([0, 1, 2]), spots, { k: 2, margin: 19, seed: 1 });
  expect([colors.get(0), colors.get(2)]).not.toContain(colors.get(1));
});
