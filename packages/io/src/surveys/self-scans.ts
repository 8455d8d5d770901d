/** Surveys in which each spot is a station's own scan of the others. */
import { flag, give, InputError, phrase, type Remark, type SurveyProblem, warning } from "@cf/core";
import { count } from "../base/wording.js";
import { Numbering } from "../bytes/numbering.js";
import { readAddress } from "../tables/addresses.js";
import { deviceStem } from "./neighbor-tables.js";
import { groupBy } from "./radios.js";
import type { Walk } from "./readings.js";

/** Adds a sender for each scanner, since no other scan need have heard it. Gives the sender of each spot. */
export function withScanners(walk: Walk, file: string): { walk: Walk; scanners: number[] } {
  const unnamed = walk.spotNames?.indexOf("") ?? 0;
  if (!walk.spotNames || unnamed >= 0) {
    const cause = phrase`${flag("selfScans")} needs the station that made each scan, and scan ${unnamed + 1} names none; ${flag("spotColumn")} says where it stands`;
    throw new InputError("usage", cause, { file });
  }
  const names = new Numbering<string>();
  const scanners = walk.spotNames.map((name) => walk.senders.length + names.add(readAddress(name) ?? name));
  const added = names.names.map((name) => ({
    name,
    isAddress: readAddress(name) !== undefined,
    networks: new Set<string>(),
  }));
  return { walk: { ...walk, senders: [...walk.senders, ...added] }, scanners };
}

/**
 * Controllers name a scanner by the device's address, and those that it hears by their networks'. For each heard
 * sender, this gives the scanner that it belongs to: the only one with its `deviceStem`, if no scan has that scanner's
 * own address, and its own scans lack the sender.
 */
export function ownAddresses({ senders, heard }: Walk, scanners: readonly number[]): Map<number, number> {
  const isScanner = new Set(scanners);
  const addresses = [...senders.keys()].filter((at) => senders[at].isAddress);
  const owners = new Map<number, number>();
  for (const group of groupBy(addresses, (at) => deviceStem(senders[at].name))) {
    const [scanner, ...otherScanners] = group.filter((at) => isScanner.has(at));
    const others = group.filter((at) => at !== scanner);
    if (scanner === undefined || otherScanners.length > 0) continue;
    if (others.every((at) => senders[at].name !== senders[scanner].name))
      for (const at of others) owners.set(at, scanner);
  }
  scanners.forEach((scanner, spot) => {
    for (const sender of heard.members.subarray(heard.offsets[spot], heard.offsets[spot + 1]))
      if (owners.get(sender) === scanner) owners.delete(sender);
  });
  return owners;
}

/** A warning for scans that were read as a walk, though most are named after a station that they do not hear. */
export function doubtsOfWalk({ senders, heard: { offsets, members }, spotNames = [] }: Walk): Remark[] {
  const keyOf = (name: string): string => {
    const address = readAddress(name);
    return address ? deviceStem(address) : name;
  };
  const keys = senders.map(({ name }) => keyOf(name));
  const known = new Set(keys);
  // There are no more scanners than stations, but for the few that nobody hears.
  if (spotNames.length < 2 || spotNames.length > 2 * senders.length) return [];
  const own = spotNames
    .map(keyOf)
    .filter(
      (key, spot) =>
        known.has(key) && !members.subarray(offsets[spot], offsets[spot + 1]).some((at) => keys[at] === key),
    );
  return 2 * own.length > spotNames.length
    ? [
        warning(
          "maybe-self-scans",
          phrase`the spots are named after stations; if they are the stations' own scans, ${give("selfScans")}.`,
        ),
      ]
    : [];
}

/** Leaves out the scans by radios that are not ours. The others keep their ids. */
export function keepOwnScans(survey: SurveyProblem): SurveyProblem {
  const { scanner, vertexCount, offsets, spotPositions: places, terms } = survey;
  const kept = [...(scanner ?? []).keys()].filter((spot) => scanner && scanner[spot] < vertexCount);
  if (!scanner || kept.length === scanner.length) return survey;
  const pick = <Item>(list: ArrayLike<Item>): Item[] => kept.map((spot) => list[spot]);
  const readings = (list: Int32Array | Float64Array): number[] =>
    kept.flatMap((spot) => [...list.subarray(offsets[spot], offsets[spot + 1])]);
  const starts = new Int32Array(kept.length + 1);
  kept.forEach((spot, at) => {
    starts[at + 1] = starts[at] + offsets[spot + 1] - offsets[spot];
  });
  return {
    ...survey,
    offsets: starts,
    members: Int32Array.from(readings(survey.members)),
    levels: Float64Array.from(readings(survey.levels)),
    scanner: Int32Array.from(pick(scanner)),
    edgeNames: survey.edgeNames ? pick(survey.edgeNames) : kept.map((spot) => spot + 1),
    spotNames: survey.spotNames && pick(survey.spotNames),
    spotPositions: places && {
      ...places,
      x: Float64Array.from(pick(places.x)),
      y: Float64Array.from(pick(places.y)),
      floor: places.floor && pick(places.floor),
    },
    terms: terms?.weight ? { ...terms, weight: Float64Array.from(pick(terms.weight)) } : terms,
    remarks: [
      ...(survey.remarks ?? []),
      `Left out ${count(scanner.length - kept.length, "scan")} by radios that are not ours.`,
    ],
  };
}
