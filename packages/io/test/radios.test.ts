import { seededRandom } from "@cf/core";
import { expect, it } from "vitest";
import { Pace } from "../src/bytes/pace.js";
import { median } from "../src/surveys/heard.js";
import { read } from "./files.js";

/** A level of 0 is not heard. */
interface Address {
  channel?: number;
  levels: number[];
}

/** All differ only in the first byte and the last digit. */
const nameOf = (at: number) =>
  `${(at >> 4).toString(16).padStart(2, "0")}:00:5e:10:01:a${(at & 15).toString(16)}`;

async function radiosOf(addresses: Address[]) {
  const rows = addresses.flatMap(({ channel = "", levels }, at) =>
    levels.map((level, spot) => `${spot},${nameOf(at)},${channel},${level}\n`),
  );
  const survey = await read("survey", "a.csv", `spot,bssid,channel,rssi\n${rows.join("")}`);
  return survey.addresses?.map(String).sort();
}

/** The rule of the manual, pair by pair. */
function byDefinition(addresses: Address[]) {
  const radioOf = addresses.map(({ channel }, at) => ({ channel, members: [at] }));
  addresses.forEach(({ levels: own }, later) => {
    addresses.slice(0, later).forEach(({ levels: other }, earlier) => {
      const [a, b] = [radioOf[earlier], radioOf[later]];
      const both = [...own.keys()].filter((spot) => own[spot] && other[spot]);
      const loudest = Math.max(...both.flatMap((spot) => [own[spot], other[spot]]));
      if (a === b || (a.channel && b.channel && a.channel !== b.channel)) return;
      if (!(median(both.map((spot) => Math.abs(own[spot] - other[spot]))) <= 4)) return;
      if ([own, other].every((levels) => levels.some((level) => level && level >= loudest + 15))) return;
      const joined = { channel: a.channel ?? b.channel, members: [...a.members, ...b.members] };
      for (const member of joined.members) radioOf[member] = joined;
    });
  });
  return [...new Set(radioOf)].map(({ members }) => String(members.map(nameOf).sort())).sort();
}

it("merges few and many addresses of one stem as the rule says", async () => {
  let [radios, total] = [0, 0];
  for (let seed = 1; seed <= 120; seed++) {
    const random = seededRandom(seed);
    const below = (bound: number) => Math.floor(random() * bound);
    const [spots, share] = [1 + below(20), 0.1 + random()];
    const addresses = Array.from({ length: 2 + below(140) }, () => ({
      channel: below(12) || undefined,
      levels: Array.from({ length: spots }, () => (random() < share ? -30 - below(100) / 2 : 0)),
    }));
    const expected = byDefinition(addresses);
    expect(await radiosOf(addresses), `seed ${seed}`).toEqual(expected);
    [radios, total] = [radios + expected.length, total + addresses.length];
  }
  expect(radios / total).toBeGreaterThan(0.3);
  expect(radios / total).toBeLessThan(0.9);
});

it.each([
  ["unlike", 2000, (random: () => number) => -30 - Math.floor(60 * random())],
  ["alike", 1, () => -50],
])("merges 2,000 addresses that sound %s in a few steps for each reading", async (_, radios, level) => {
  const random = seededRandom(1);
  const addresses = Array.from({ length: 2000 }, () => ({
    levels: Array.from({ length: 50 }, () => level(random)),
  }));
  const { due } = Pace.prototype;
  let steps = 0;
  Pace.prototype.due = () => ++steps < 0;
  try {
    expect(await radiosOf(addresses)).toHaveLength(radios);
  } finally {
    Pace.prototype.due = due;
  }
  expect(steps).toBeGreaterThan(2000 * 50);
  expect(steps).toBeLessThan(2 * 2000 * 50);
});
