/** Planning straight from its definition, in the user's terms, for tiny problems. Nothing here is shared with the product. */
import type { EdgeId, Goal, PlaneProblem, Problem, SurveyProblem, VertexId } from "@cf/core";
import { bruteSpots } from "#support/plane";
import type { SolveOptions } from "../src/index.js";

/** A station that may serve a client, and what can keep it from that. */
interface Candidate {
  station: number;
  interferers: number[];
  stronger: number[];
  /** The channels of the neighbors that are its interferers. */
  neighbors: number[];
}

export interface Client {
  id: EdgeId;
  weight: number;
  candidates: Candidate[];
}

export const upTo = (count: number) => [...Array(count).keys()];
const sum = (values: number[]) => values.reduce((all, value) => all + value, 0);

export function stationsOf(problem: Problem): VertexId[] {
  if (problem.kind === "plane") return [...problem.stations.row];
  if (problem.kind !== "intervals")
    return upTo(problem.vertexCount).map((v) => problem.vertexNames?.[v] ?? v + 1);
  if (problem.points) return [...problem.points.row];
  return upTo(problem.pointCount ?? Math.max(...problem.end)).map((v) => v + 1);
}

/** Also those that nothing may serve. */
export function clientsOf(problem: Problem): Client[] {
  if (problem.kind === "plane" && !problem.clients) return everySpot(problem);
  const names = "edgeNames" in problem ? problem.edgeNames : undefined;
  return candidatesOf(problem).map((candidates, row) => ({
    id: names?.[row] ?? row + 1,
    weight: problem.terms?.weight?.[row] ?? 1,
    candidates,
  }));
}

function among(servers: number[], heard = servers): Candidate[] {
  return servers.map((station) => ({
    station,
    interferers: heard.filter((other) => other !== station),
    stronger: [],
    neighbors: [],
  }));
}

function candidatesOf(problem: Problem): Candidate[][] {
  const all = upTo(stationsOf(problem).length);
  switch (problem.kind) {
    case "survey":
      return upTo(problem.offsets.length - 1).map((spot) => surveyed(problem, spot));
    case "plane":
      return upTo(problem.clients?.x.length ?? 0).map((client) => inRange(problem, client));
    case "hypergraph":
      return upTo(problem.offsets.length - 1).map((e) =>
        among([...problem.members.subarray(problem.offsets[e], problem.offsets[e + 1])]),
      );
    case "graph": {
      const linked = (u: number, v: number) =>
        problem.from.some((end, i) => end === u && problem.to[i] === v);
      const isClosed = problem.options?.neighborhood !== "open";
      return all.map((v) => among(all.filter((u) => (u === v && isClosed) || linked(u, v) || linked(v, u))));
    }
    default: {
      const at = (v: number) => problem.points?.position[v] ?? v + 1;
      return Array.from(problem.start, (start, e) =>
        among(all.filter((v) => start <= at(v) && at(v) <= problem.end[e])),
      );
    }
  }
}

function surveyed(survey: SurveyProblem, spot: number): Candidate[] {
  const { serve = -67, margin = 19, neighbors } = survey.options ?? {};
  const heard = upTo(survey.offsets[spot + 1])
    .slice(survey.offsets[spot])
    .map((at) => ({ radio: survey.members[at], level: survey.levels[at] }));
  const ours = heard.filter(({ radio }) => radio < survey.vertexCount);
  const servers = survey.scanner
    ? [{ radio: survey.scanner[spot], level: serve }]
    : ours.filter(({ level }) => level >= serve);
  return servers.map(({ radio: station, level: own }) => {
    const above = (least: number, some = ours) =>
      some.filter(({ radio, level }) => radio !== station && level > least).map(({ radio }) => radio);
    return {
      station,
      interferers: above(own - margin),
      stronger: above(own),
      neighbors: above(own - margin, neighbors ? heard : []).flatMap(
        (radio) => survey.neighbors?.[radio - survey.vertexCount]?.channel ?? [],
      ),
    };
  });
}

function inRange({ stations, clients = stations }: PlaneProblem, client: number): Candidate[] {
  const squared = (v: number) =>
    (stations.x[v] - clients.x[client]) ** 2 + (stations.y[v] - clients.y[client]) ** 2;
  const range = (v: number) => stations.range?.[v] ?? clients.range?.[client] ?? 0;
  const reach = (v: number) => stations.interference?.[v] ?? clients.interference?.[client] ?? range(v);
  const own = upTo(stations.x.length).filter((v) => stations.group?.[v] === clients.group?.[client]);
  const heard = own.filter((v) => squared(v) <= reach(v) ** 2);
  const servers = own.filter((v) => squared(v) <= range(v) ** 2);
  return among(servers, heard).map((candidate) => {
    const v = candidate.station;
    const stronger = heard.filter((u) => squared(u) * range(v) ** 2 < squared(v) * range(u) ** 2);
    return { ...candidate, stronger };
  });
}

function everySpot({ stations, surface }: PlaneProblem): Client[] {
  const { x, y, range = x, interference = range, group } = stations;
  const found = new Map<string, Client>();
  for (const floor of new Set(group ?? [undefined])) {
    const own = upTo(x.length).filter((v) => group?.[v] === floor);
    const circles = [range, interference].flatMap((radii) => own.map((v) => [x[v], y[v], radii[v]]));
    const onLine = (half: number) =>
      upTo(circles.length).filter((i) => Math.abs(circles[i][0] - (half / 2 - 20)) <= circles[i][2]);
    for (const inside of surface === "line" ? upTo(120).map(onLine) : bruteSpots(circles)) {
      const servers = own.filter((_, i) => inside.includes(i));
      const heard = own.filter((_, i) => inside.includes(own.length + i));
      const interferers = heard.filter((v) => !servers.includes(v));
      const id = keyOf({
        at: [0, 0],
        stations: servers.map((v) => v + 1),
        rivals: interferers.map((v) => v + 1),
      });
      if (servers.length > 0) found.set(id, { id, weight: 1, candidates: among(servers, heard) });
    }
  }
  return [...found.values()];
}

/** Spots that hear the same are one client. */
export function keyOf(id: EdgeId): string {
  return typeof id === "object" ? `${id.stations} / ${id.rivals ?? []}` : String(id);
}

/** The bonded blocks at 5 GHz that the tests' channels lie in. */
const BLOCKS: Record<number, number[][]> = {
  40: [
    [36, 40],
    [44, 48],
    [52, 56],
  ],
  80: [
    [36, 40, 44, 48],
    [52, 56, 60, 64],
  ],
};

/** A problem with its options. A coloring has a color for each of `stationsOf`. */
export class Definition {
  readonly clients: Client[];
  readonly stations: VertexId[];

  constructor(
    readonly problem: Problem,
    readonly options: SolveOptions,
    clients = clientsOf(problem),
    /** What a plan calls its colors, where no option lists the channels. */
    readonly names?: readonly string[],
  ) {
    this.clients = clients.filter(({ candidates }) => candidates.length > 0);
    this.stations = stationsOf(problem);
  }

  channel(color: number): string {
    return color === 0 ? "off" : ((this.options.channels ?? this.names)?.[color - 1] ?? String(color));
  }

  clash(own: number, other: number): boolean {
    const { uniqueMax, separation = 0, channelWidth = 20 } = this.options;
    return (
      own === other ||
      (uniqueMax === true && other > own) ||
      Math.abs(own - other) < separation ||
      BLOCKS[channelWidth]?.some((block) => block.includes(own) && block.includes(other))
    );
  }

  servers({ candidates }: Client, coloring: readonly number[]): number[] {
    const tuned = (v: number) => (this.options.channels ? Number(this.channel(coloring[v])) : coloring[v]);
    const isOn = (v: number) => coloring[v] > 0;
    return candidates
      .filter(
        ({ station, interferers, stronger, neighbors }) =>
          isOn(station) &&
          !(this.options.strongest && stronger.some(isOn)) &&
          !interferers.some((other) => isOn(other) && this.clash(tuned(station), tuned(other))) &&
          !neighbors.some((channel) => this.clash(tuned(station), channel)),
      )
      .map(({ station }) => station);
  }

  fails(client: Client, coloring: readonly number[]): boolean {
    return this.servers(client, coloring).length < Math.min(this.options.need ?? 1, client.candidates.length);
  }

  failing(coloring: readonly number[]): Client[] {
    return this.clients.filter((client) => this.fails(client, coloring));
  }

  mayHave(v: number, color: number): boolean {
    const { fixed, allowed, forbidden } = this.problem.terms ?? {};
    const channel = this.channel(color);
    if (fixed?.[v] && fixed[v] !== channel) return false;
    if (color === 0) return !this.options.allOn;
    return (
      (!allowed?.[v] || allowed[v].split(" ").includes(channel)) &&
      !forbidden?.[v].split(" ").includes(channel)
    );
  }

  /** In the order in which they are met. */
  goals(coloring: readonly number[]): Partial<Record<Goal | "active", number>> {
    const { today, cost } = this.problem.terms ?? {};
    const { mostServed, mostActive, fewestActive } = this.options;
    const on = upTo(coloring.length).filter((v) => coloring[v] > 0);
    const isChanged = (cell: string, v: number) =>
      cell !== "" && cell.replace(/^0$/, "off") !== this.channel(coloring[v]);
    return {
      ...(mostServed && { failing: sum(this.failing(coloring).map(({ weight }) => weight)) }),
      ...(today && { changes: today.filter(isChanged).length }),
      ...(cost && { cost: sum(on.map((v) => cost[v])) }),
      ...(mostActive && { off: coloring.length - on.length }),
      ...(fewestActive && { active: on.length }),
    };
  }

  /** The array is reused. */
  *colorings(k: number, coloring: number[] = []): Generator<number[]> {
    if (coloring.length === this.stations.length) return yield coloring;
    for (let color = 0; color <= k; color++) {
      if (!this.mayHave(coloring.length, color)) continue;
      coloring.push(color);
      yield* this.colorings(k, coloring);
      coloring.pop();
    }
  }

  servesAll(coloring: readonly number[]): boolean {
    return !this.clients.some((client) => this.fails(client, coloring));
  }

  suffice(k: number): boolean {
    for (const coloring of this.colorings(k)) if (this.servesAll(coloring)) return true;
    return false;
  }

  /** Nothing if no number will do. */
  fewestColors(): number | undefined {
    const counted = this.clients.filter(({ weight }) => weight > 0 || !this.options.mostServed);
    const truth = new Definition(this.problem, this.options, counted);
    return upTo(this.stations.length + 1).find((k) => truth.suffice(k));
  }

  named(names: readonly string[] | undefined): Definition {
    return new Definition(this.problem, this.options, this.clients, names);
  }

  /** Every way to give k colors today's names, in their order, with new names where those are too few. */
  namings(k: number): Definition[] {
    const { today } = this.problem.terms ?? {};
    if (!today || this.options.channels || this.names) return [this];
    const known = [...new Set(today.map(Number).filter((name) => name > 0))].sort((a, b) => a - b);
    const all = known.every((name) => name <= k)
      ? upTo(k).map((color) => String(color + 1))
      : [...known.map(String), ...upTo(Math.max(0, k - known.length)).map((at) => `new${at + 1}`)];
    const subsets = upTo(2 ** all.length).map((bits) => all.filter((_, at) => bits & (1 << at)));
    return subsets.filter((names) => names.length === k).map((names) => this.named(names));
  }

  /** The goals of every plan within k colors. */
  *outcomes(k: number): Generator<ReturnType<Definition["goals"]>> {
    for (const truth of this.namings(k))
      for (const coloring of truth.colorings(k))
        if (this.options.mostServed || truth.servesAll(coloring)) yield truth.goals(coloring);
  }

  /** The goals of the best plan within k colors, if there is a plan. */
  best(k: number): ReturnType<Definition["goals"]> | undefined {
    let best: ReturnType<Definition["goals"]> | undefined;
    for (const goals of this.outcomes(k)) {
      const earlier = Object.values(best ?? {});
      const gaps = Object.values(goals).map((value, at) => value - earlier[at]);
      if (gaps.length === 0) return goals;
      if (!best || (gaps.find((gap) => gap !== 0) ?? 0) < 0) best = goals;
    }
    return best;
  }
}
