/**
 * Which stations may serve each client, and which only disturb it.
 * Time O((n + m) log n), plus sorting the stations within each client's interference range.
 */

import { Budget, type RivalHypergraph, type RunOptions, requireWithinLimit } from "@cf/core";
import { DiskIndex } from "../disks/disk-index.js";
import { type Circles, type Disks, disksOf, type Surface } from "../disks/disks.js";
import { type CompareStations, strengthsOf } from "../disks/strength.js";
import { validateStationsAndClients } from "../disks/validate.js";
import { hashOf } from "../scan/sparse-set.js";
import { DistinctLists, type ListForm } from "./distinct-lists.js";
import { hearingOf, type Lister, listClients } from "./list-clients.js";

export interface RivalClientEdges {
  /** Servers come first, and each has the whole edge as its prefix. Clients with equal edges share one. */
  readonly hypergraph: RivalHypergraph;
  /** For each client its edge, or -1 if no station may serve it. */
  readonly edgeOf: Int32Array;
}

export interface RivalClientOptions extends RunOptions {
  /** Orders the servers by distance over range, and counts the strictly stronger ones. */
  readonly strongest?: boolean;
}

/** An edge is a list of entries: a station times `ROLES`, plus how it compares with the one before it. */
const [AS_STRONG, WEAKER, NO_SERVER, ROLES] = [0, 1, 2, 4];

const ENTRIES: ListForm<readonly number[]> = {
  equals: (entries, values, from) => entries.every((entry, i) => entry === values[from + i]),
  write: (entries, values, from) => values.set(entries, from),
};

/** Both kinds of range are the stations', or else the clients'. Resolves to nothing if it is stopped. */
export async function rivalClientEdges(
  surface: Surface,
  stations: Circles,
  clients: Circles,
  options: RivalClientOptions = {},
): Promise<RivalClientEdges | undefined> {
  validateStationsAndClients(surface, stations, clients);
  const budget = new Budget(options);
  return listClients(clients, interfererLister(surface, stations, options.strongest ?? false), budget);
}

function interfererLister(surface: Surface, sites: Circles, strongest: boolean): Lister<RivalHypergraph> {
  const [stations, wideStations] = bothDisksOf(surface, sites);
  const [serves, disturbs] = [hearingOf(sites, stations), hearingOf(sites, wideStations)];
  const index = new DiskIndex(wideStations);
  const strengthsAt = strongest ? strengthsOf(stations) : () => () => 0;
  const lists = new DistinctLists(ENTRIES);
  return {
    add(batch, edges) {
      const [clients, wideClients] = bothDisksOf(surface, batch);
      for (let client = 0; client < clients.count; client++) {
        const servers: number[] = [];
        const others: number[] = [];
        for (const v of index.near(wideClients, client))
          if (disturbs(wideClients, client, v)) (serves(clients, client, v) ? servers : others).push(v);
        edges[client] = -1;
        if (servers.length === 0) continue;
        const entries = entriesOf(servers, others, strengthsAt(clients, client, servers));
        const hash = entries.reduce((soFar, entry) => hashOf(soFar ^ entry), 0);
        edges[client] = lists.add(entries, entries.length, hash);
        requireWithinLimit("incidences", lists.length);
      }
    },
    hypergraph: () => hypergraphOf(stations.count, lists, strongest),
  };
}

/** The disks of the ranges, and those of the interference ranges. */
function bothDisksOf(surface: Surface, sites: Circles): [Disks, Disks] {
  const disks = disksOf(surface, sites);
  return [disks, sites.interference ? disksOf(surface, { ...sites, range: sites.interference }) : disks];
}

function entriesOf(servers: number[], others: number[], compare: CompareStations): number[] {
  servers.sort((u, v) => compare(u, v) || u - v);
  const entries = servers.map(
    (v, i) => v * ROLES + (i > 0 && compare(servers[i - 1], v) < 0 ? WEAKER : AS_STRONG),
  );
  for (const v of others.sort((u, v) => u - v)) entries.push(v * ROLES + NO_SERVER);
  return entries;
}

function hypergraphOf(
  vertexCount: number,
  { offsets, values }: DistinctLists<readonly number[]>,
  strongest: boolean,
): RivalHypergraph {
  const members = values.map((entry) => entry / ROLES);
  const prefix = new Int32Array(values.length);
  const stronger = strongest ? new Int32Array(values.length) : undefined;
  for (let e = 0; e + 1 < offsets.length; e++) {
    const [from, to] = [offsets[e], offsets[e + 1]];
    for (let at = from, ahead = 0; at < to && values[at] % ROLES !== NO_SERVER; at++) {
      if (values[at] % ROLES === WEAKER) ahead = at - from;
      prefix[at] = to - from;
      if (stronger) stronger[at] = ahead;
    }
  }
  return { kind: "rivals", vertexCount, offsets, members, prefix, ...(stronger && { stronger }) };
}
