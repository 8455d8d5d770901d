/** Tiny problems of every kind, with rules, columns and goals. A seed replays each. */
import { type PlaneProblem, type Problem, type SurveyProblem, seededRandom, type Terms } from "@cf/core";
import { sites } from "#support/plane";
import type { SolveOptions } from "../src/index.js";
import { clientsOf, stationsOf, upTo } from "./planning-by-definition.js";

export class Dice {
  readonly #random: () => number;

  constructor(seed: number) {
    this.#random = seededRandom(seed);
  }
  from(least: number, most: number): number {
    return least + Math.floor(this.#random() * (most - least + 1));
  }
  chance(share = 0.5): boolean {
    return this.#random() < share;
  }
  pick<T>(items: readonly T[]): T {
    return items[this.from(0, items.length - 1)];
  }
  some<T>(items: readonly T[], share = 0.5): T[] {
    return items.filter(() => this.chance(share));
  }
}

function listed(edges: number[][]) {
  const offsets = upTo(edges.length + 1).map((e) => edges.slice(0, e).flat().length);
  return { offsets: Int32Array.from(offsets), members: Int32Array.from(edges.flat()) };
}

/** The levels tie, and lie just at the serving level and just the margin apart. */
function survey(dice: Dice, n: number, more: { neighbors?: boolean; selfScans?: boolean }): SurveyProblem {
  const neighbors = [1, 2, 3, 6, 40, undefined].map((channel, i) => ({ name: `N${i}`, channel }));
  const spots = upTo(dice.from(2, 7));
  const scanner = more.selfScans ? Int32Array.from(spots, () => dice.from(0, n - 1)) : undefined;
  const edges = listed(
    spots.map((spot) => [
      ...dice.some(upTo(neighbors.length), 0.12).map((i) => n + i),
      ...dice.some(upTo(n), 0.6).filter((v) => v !== scanner?.[spot]),
    ]),
  );
  return {
    kind: "survey",
    vertexCount: n,
    vertexNames: upTo(n).map((v) => `AP${v}`),
    edgeNames: dice.chance() ? spots.map((spot) => `room ${spot}`) : undefined,
    ...edges,
    levels: Float64Array.from(edges.members, () => dice.pick([-41, -48, -60, -60, -67, -67, -68, -79, -86])),
    neighbors,
    scanner,
    options: { ...more, ...(dice.chance(0.3) && { serve: -60, margin: 7 }) },
  };
}

function plane(dice: Dice, n: number, has: { clients?: boolean; interferers?: boolean }): PlaneProblem {
  const surface = dice.pick(["flat", "flat", "line"] as const);
  const isGrouped = dice.chance(0.3);
  const side = (count: number, hasRange: boolean) => {
    const list = upTo(count).map(() => [
      dice.from(0, 6),
      surface === "line" ? 0 : dice.from(0, 4),
      ...(hasRange ? [dice.from(1, 4)] : []),
    ]);
    const placed = sites(list);
    return {
      ...placed,
      interference: has.interferers ? placed.range?.map((range) => range + dice.from(0, 3)) : undefined,
      group: isGrouped ? Int32Array.from(list, () => dice.from(0, 1)) : undefined,
    };
  };
  const onClients = has.clients === true && dice.chance(0.25);
  return {
    kind: "plane",
    surface,
    stations: side(n, !onClients),
    clients: has.clients ? side(dice.from(2, 8), onClients) : undefined,
    groupNames: isGrouped ? ["ground", "first"] : undefined,
  };
}

function intervals(dice: Dice, last: number) {
  const ends = upTo(dice.from(1, 7)).map(() => [dice.from(1, last), dice.from(1, last)].sort());
  const column = (at: number) => Float64Array.from(ends, (pair) => pair[at]);
  return { kind: "intervals" as const, start: column(0), end: column(1) };
}

export const KINDS = {
  survey: (dice, n) => survey(dice, n, {}),
  neighbors: (dice, n) => survey(dice, n, { neighbors: true, selfScans: dice.chance(0.2) }),
  "self-scans": (dice, n) => survey(dice, n, { selfScans: true }),
  clients: (dice, n) => plane(dice, n, { clients: true }),
  "clients with interference": (dice, n) => plane(dice, n, { clients: true, interferers: true }),
  "every spot": (dice, n) => plane(dice, Math.min(n, 4), {}),
  "every spot with interference": (dice, n) => plane(dice, Math.min(n, 4), { interferers: true }),
  hypergraph: (dice, n) => ({
    kind: "hypergraph",
    vertexCount: n,
    ...listed(upTo(dice.from(1, 8)).map(() => dice.some(upTo(n)).reverse())),
  }),
  graph(dice, n) {
    const links = upTo(dice.from(1, 7));
    const ends = () => Int32Array.from(links, () => dice.from(0, n - 1));
    const options = { neighborhood: dice.pick(["open", "closed"] as const) };
    const vertexNames = upTo(n).map((v) => `v${v}`);
    return { kind: "graph", vertexCount: n, from: ends(), to: ends(), vertexNames, options };
  },
  "counted points": (dice, n) => ({ ...intervals(dice, n), pointCount: n }),
  "listed points": (dice, n) => ({
    ...intervals(dice, 6),
    points: {
      position: Float64Array.from(upTo(n), () => dice.from(1, 6)),
      row: Int32Array.from(upTo(n), (v) => v + 1),
    },
  }),
  "any points": (dice, n) => intervals(dice, n),
} satisfies Record<string, (dice: Dice, n: number) => Problem>;

export type Kind = keyof typeof KINDS;

const RULES: SolveOptions[] = [{}, {}, { need: 2 }, { need: 3 }, { uniqueMax: true }];
const BY_STRENGTH: SolveOptions[] = [{ strongest: true }, { strongest: true, uniqueMax: true }];
const CHANNELS: SolveOptions[] = [
  { channels: ["6"] },
  { channels: ["1", "2"] },
  { channels: ["1", "2", "3"] },
  { channels: ["1", "3", "6"], separation: 5 },
  { channels: ["11", "1", "6", "4"], separation: 5 },
  { channels: ["36", "40", "44"], channelWidth: 40 },
  { channels: ["48", "52", "36"], channelWidth: 80 },
];

export interface Wanted {
  channels?: boolean;
  goals?: boolean;
  precolored?: boolean;
}

export function tinyPlanning(kind: Kind, seed: number, wanted: Wanted) {
  const dice = new Dice(seed);
  const bare: Problem = KINDS[kind](dice, dice.pick([2, 3, 4, 4, 5]));
  const hasStations = kind !== "any points";
  const hasStrength = bare.kind === "survey" || kind.startsWith("clients");
  const rule = dice.pick(hasStrength ? [...RULES, ...BY_STRENGTH] : RULES);
  const allOn = hasStations && dice.chance(0.3);
  // The order of a neighbor's channel among ours is defined only where it is one of them.
  const lists = !rule.uniqueMax ? CHANNELS : kind === "neighbors" ? [] : CHANNELS.slice(0, 3);
  const named = wanted.channels ? dice.pick(lists.length > 0 ? lists : CHANNELS) : {};
  const channels = named.channels ?? [];
  const column = <T>(cell: () => T): T[] => stationsOf(bare).map(cell);
  const has = (share: number, isWanted = wanted.goals) => isWanted === true && dice.chance(share);
  const amount = () => dice.pick([0, 0.25, 1, 1, 2, 7.5]);

  const fixed = column(() => (dice.chance(0.3) ? dice.pick([...channels, allOn ? "" : "off"]) : ""));
  const own = fixed.map((cell) => (channels.includes(cell) ? cell : dice.pick(channels)));
  const cells = (pick: (v: number) => string[]) =>
    own.map((_, v) => (dice.chance() ? pick(v).join(" ") : ""));
  const mostServed = has(0.5);
  const isCostly = hasStations && has(0.35);
  const todays = wanted.channels
    ? [...channels, ...channels, "13"]
    : dice.pick([
        ["1", "1", "2", "3"],
        ["1", "6", "11", "36", "6"],
      ]);
  const terms: Terms = {
    ...(hasStations && has(0.5, wanted.precolored) && { fixed }),
    ...(hasStations &&
      has(0.4, wanted.precolored && wanted.channels) && {
        allowed: cells((v) => channels.filter((name) => name === own[v] || dice.chance())),
      }),
    ...(hasStations &&
      has(0.4, wanted.precolored && wanted.channels) && {
        forbidden: cells((v) => dice.some(channels).filter((name) => name !== own[v])),
      }),
    ...(hasStations && has(0.5) && { today: column(() => dice.pick([...todays, "off", "0", ""])) }),
    ...(isCostly && { cost: Float64Array.from(column(amount)) }),
    ...(mostServed &&
      !kind.startsWith("every") &&
      has(0.5) && { weight: Float64Array.from(clientsOf(bare), amount) }),
  };
  const last = isCostly ? {} : dice.pick([{}, { fewestActive: true }, { mostActive: hasStations }]);
  const options: SolveOptions = {
    ...(lists.length > 0 && rule),
    ...named,
    ...(wanted.goals && last),
    allOn,
    mostServed,
    threads: 1,
  };
  const problem: Problem = Object.keys(terms).length > 0 ? { ...bare, terms } : bare;
  return { problem, options, dice };
}
