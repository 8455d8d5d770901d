/** Which radios are our stations, which are neighbors, and which are of another band and left out. */
import {
  flag,
  give,
  InputError,
  type Neighbor,
  type ProblemOptions,
  phrase,
  type Remark,
  warning,
} from "@cf/core";
import { count, inNaturalOrder, joinPhrases, quoteAll } from "../base/wording.js";
import type { OpenFile } from "../bytes/open.js";
import { addressStem, readAddress } from "../tables/addresses.js";
import { groupBy, joinRadios, type Radio } from "./radios.js";
import type { Sender, Walk } from "./readings.js";
import type { Roster } from "./roster.js";
import type { Band } from "./tuning.js";

export interface Station {
  readonly name: string;
  /** None if the survey does not have it. */
  readonly radio?: Radio;
}

export interface Ownership {
  readonly stations: readonly Station[];
  readonly neighbors: readonly (Neighbor & { readonly radio: Radio })[];
  readonly band?: Band;
  readonly remarks: readonly Remark[];
}

export interface Claims {
  readonly file: OpenFile;
  readonly options: ProblemOptions;
  /** The user's table of stations. A radio that it does not list is not ours. */
  readonly table?: Roster;
  /** The stations of a plan from another walk. They keep their names, and other radios stay ours. */
  readonly plan?: Roster;
  /** The names of the senders that made the scans. */
  readonly scanners: ReadonlySet<string>;
  /** For some senders, the scanner whose radio they are. */
  readonly owners: ReadonlyMap<number, number>;
}

export async function findOwnership(walk: Walk, claims: Claims): Promise<Ownership> {
  const { senders } = walk;
  const { file, options, table, scanners, owners } = claims;
  const roster = table ?? claims.plan;
  const asked = options.band && (Number(options.band) as Band);
  const inBand = (band?: Band) => (at: number) => !band || (senders[at].band ?? band) === band;
  if (senders.some(({ isAddress }) => isAddress)) table?.requireAddresses();
  const rowOf = Int32Array.from(await file.pace.map(senders, ({ name }) => roster?.find(name) ?? -1));
  // A plan names a radio by its lowest address, which may be any of them.
  for (const [sender, scanner] of owners) if (rowOf[scanner] < 0) rowOf[scanner] = rowOf[sender];
  for (const [sender, scanner] of owners) if (rowOf[sender] < 0) rowOf[sender] = rowOf[scanner];
  const joining = {
    senders: [...senders.keys()].filter(inBand(asked)),
    rowOf,
    owners,
    listsAddresses: table?.listsAddresses === true,
    separateAddresses: options.separateAddresses === true,
  };
  const radios = await joinRadios(walk, joining, file.pace);
  const carries = networkTest(senders, claims);
  const isOurs = (radio: Radio): boolean =>
    (!table || radio.row >= 0) &&
    radio.senders.some((at) => carries(senders[at]) || scanners.has(senders[at].name));
  const ours = radios.filter(isOurs);
  if (ours.length === 0 && senders.length > 0) refuseNone(senders, joining.senders.length, claims);
  const band = asked ?? onlyBand(ours, senders, file.name);
  const nameOf = (radio: Radio): string => radio.senders.map((at) => senders[at].name).sort()[0];
  const neighbors = radios.flatMap((radio) => {
    const own = isOurs(radio) ? [] : radio.senders.filter(inBand(band));
    const channel = own.map((at) => senders[at].channel).find(Boolean);
    return own.length > 0 ? { name: nameOf(radio), channel, radio: { ...radio, senders: own } } : [];
  });
  const named = await file.pace.map(ours, (radio) => ({ name: nameOf(radio), radio }));
  const ordered = walk.isOrdered ? named : inNaturalOrder(named, ({ name }) => name);
  await file.pace.pause();
  const { stations, remarks } = roster
    ? listedStations(ordered, roster, !table)
    : { stations: ordered, remarks: [] };
  const elsewhere = senders.length - [...senders.keys()].filter(inBand(band)).length;
  const unheard = options.ssid?.filter((ssid) => !senders.some(({ networks }) => networks.has(ssid))) ?? [];
  const told = [
    band &&
      elsewhere > 0 &&
      `Only ${band} GHz counts: left out ${count(elsewhere, "address", "addresses")} of other bands.`,
    asked &&
      senders.every((one) => !one.band) &&
      `The survey records no band, so all of it is taken as ${asked} GHz.`,
    mergeNote([...ours, ...neighbors.map(({ radio }) => radio)], senders),
    unheard.length > 0 &&
      warning("unheard-network", `no radio carries ${quoteAll(unheard)}.`, { option: "ssid" }),
    neighbors.length > 0 && neighborNote(neighbors),
    ...remarks,
  ];
  return { stations, neighbors, band, remarks: told.flatMap((note) => note || []) };
}

/** From the most common down. */
export function networksOf(senders: readonly Sender[]): string[] {
  const heard = groupBy(
    senders.flatMap(({ networks }) => [...networks]),
    (name) => name,
  );
  return heard.sort((a, b) => b.length - a.length).map(([name]) => name);
}

function networkTest(
  senders: readonly Sender[],
  { file, options: { ssid } }: Claims,
): (one: Sender) => boolean {
  if (!ssid) return () => true;
  const carries = ({ networks }: Sender): boolean => ssid.some((name) => networks.has(name));
  if (senders.some(carries)) return carries;
  const common = networksOf(senders);
  const cause =
    common.length > 0
      ? phrase`found no radio that carries ${quoteAll(ssid)}; ${flag("ssid")} takes ${quoteAll(common)}`
      : phrase`${flag("ssid")} applies to a survey that names networks, and this one names none; leave it out`;
  throw new InputError("usage", cause, { file: file.name });
}

function refuseNone(senders: readonly Sender[], inBand: number, { file, options, table }: Claims): never {
  const narrowed = `${options.ssid ? ` that carries ${quoteAll(options.ssid)}` : ""}${options.band ? ` at ${options.band} GHz` : ""}`;
  const fix = senders.some(({ isAddress }) => isAddress)
    ? phrase`name the table's column of addresses with ${flag("bssidColumn")}`
    : phrase`name the table's column of names with ${flag("nameColumn")}`;
  const cause =
    table && inBand > 0
      ? phrase`found no listed station${narrowed}: the survey has ${quoteAll(senders.map(({ name }) => name))}, and the table ${quoteAll(table.names)}; ${fix}`
      : `found no radio${narrowed}`;
  throw new InputError("usage", cause, { file: file.name });
}

function onlyBand(ours: readonly Radio[], senders: readonly Sender[], file: string): Band | undefined {
  const heard = ours.flatMap((radio) => radio.senders.flatMap((at) => senders[at].band ?? []));
  const bands = [...new Set(heard)].sort();
  if (bands.length < 2) return bands[0];
  const fix = joinPhrases(
    bands.map((band, at) => (at === 0 ? give : flag)("band", band)),
    " or ",
  );
  const cause = phrase`found stations at ${bands.join(" and ")} GHz, which need a plan each; ${fix}`;
  throw new InputError("ambiguous", cause, { file, detail: "several-bands" });
}

/** A station for each row of a table. With a plan, the survey's stations come first, and those that it lacks follow. */
function listedStations(
  heard: readonly Required<Station>[],
  { names }: Roster,
  isPlan: boolean,
): { stations: Station[]; remarks: Remark[] } {
  const radioOf = new Map(heard.map(({ radio }) => [radio.row, radio]));
  if (!isPlan)
    return { stations: names.map((name, row) => ({ name, radio: radioOf.get(row) })), remarks: [] };
  const lacking = new Set(names.filter((_, row) => !radioOf.has(row)));
  const stems = new Map(groupBy(lacking, addressStem).map((group) => [addressStem(group[0]), group]));
  const unplanned = heard.filter(({ radio }) => radio.row < 0);
  // This walk may have missed the very address after which the plan names a radio.
  const renamed = new Map<string, string>();
  for (const [{ name }, ...others] of groupBy(unplanned, (station) => addressStem(station.name))) {
    const planned = readAddress(name) && others.length === 0 ? stems.get(addressStem(name)) : undefined;
    if (planned?.length === 1 && lacking.delete(planned[0])) renamed.set(name, planned[0]);
  }
  const fresh = unplanned.map(({ name }) => name).filter((name) => !renamed.has(name));
  const stations = heard.map(({ name, radio }) => ({
    name: names[radio.row] ?? renamed.get(name) ?? name,
    radio,
  }));
  const remarks = [
    renamed.size > 0 &&
      `Taken for the plan's ${quoteAll([...renamed.values()])}, by their like addresses: ${quoteAll([...renamed.keys()])}.`,
    lacking.size > 0 &&
      warning(
        "stations-not-surveyed",
        `the survey lacks ${count(lacking.size, "station")} of the plan: ${quoteAll([...lacking])}.`,
      ),
    fresh.length > 0 &&
      warning(
        "stations-not-planned",
        `the plan lacks ${count(fresh.length, "station")} of the survey, taken as off: ${quoteAll(fresh)}.`,
      ),
  ];
  return {
    stations: [...stations, ...Array.from(lacking, (name) => ({ name }))],
    remarks: remarks.filter((note) => note !== false),
  };
}

function mergeNote(radios: readonly Radio[], senders: readonly Sender[]): Remark | false {
  const addressesOf = (radio: Radio): string[] =>
    radio.senders.flatMap((at) => (senders[at].isAddress ? senders[at].name : []));
  const sizes = radios.map((radio) => new Set(addressesOf(radio)).size);
  const merged = sizes.filter((size) => size > 1);
  const addresses = count(
    merged.reduce((sum, size) => sum + size, 0),
    "address",
    "addresses",
  );
  return (
    merged.length > 0 &&
    phrase`Merged ${addresses} into ${count(merged.length, "radio")}, each with its strongest reading; see ${flag("separateAddresses")}.`
  );
}

function neighborNote(neighbors: readonly Neighbor[]): string {
  const unknown = neighbors.filter(({ channel }) => channel === undefined).length;
  const untuned = unknown > 0 ? `, ${unknown} without a known channel` : "";
  return `Not ours: ${count(neighbors.length, "radio")}${untuned} (${quoteAll(neighbors.map(({ name }) => name))}).`;
}
