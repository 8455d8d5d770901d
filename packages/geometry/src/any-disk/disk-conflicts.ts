/**
 * Checks anyone's plan for every disk. A color can be set aside if no two of its places are Delaunay neighbors
 * among the places left: a disk then holds one of that color, or some place that remains. Once few places
 * remain, their disks are listed. A valid plan need not come apart like this, so a large one may be undecided.
 */
import { type Coloring, type EdgeSource, InputError, type SetHypergraph, type Spot } from "@cf/core";
import { conflictsOf, holdsEverywhere } from "../edges/judge-cells.js";
import type { Scanner } from "../scan/scanner.js";
import { AllDisks } from "./all-disks.js";

/** `verifyColoring` of `@cf/verify`, which gives every verdict. */
type Checker = (
  edges: EdgeSource | SetHypergraph,
  coloring: Coloring,
) => { readonly valid: boolean; readonly conflicts: readonly number[] };

/** Up to this many places, every disk is looked at. */
const MOST_SCANNED = 400;
/** Below this many, that is also quicker than more rounds. */
const FEW = 24;
const MOST_SUSPECTS = 20;

/** The Delaunay pairs that are both peeled, by `@cf/verify`: every other vertex gets a color of its own. */
function clashesOf(pairs: SetHypergraph, peeled: Uint8Array, check: Checker): readonly number[] {
  let last = 1;
  return check(
    pairs,
    new Int32Array(peeled).map((isPeeled) => (isPeeled ? 1 : ++last)),
  ).conflicts;
}

/**
 * The spots or disks that a plan with the colors 1, 2, 3… fails, and none if it is valid. Their stations are
 * vertices. Throws if it cannot tell.
 */
export async function findConflicts(scanner: Scanner, coloring: Coloring, check: Checker): Promise<Spot[]> {
  if (scanner instanceof AllDisks) return diskConflicts(scanner, coloring, check);
  if (await holdsEverywhere(scanner, coloring, check)) return [];
  const conflicts = await conflictsOf(scanner, coloring);
  if (conflicts.length > 0) return conflicts;
  throw new Error("a plan fails, but no spot was found where");
}

async function diskConflicts(disks: AllDisks, coloring: Coloring, check: Checker): Promise<Spot[]> {
  if (disks.places.length > FEW) {
    const deafPlaces = await conflictsOf(disks.among(disks.places, []), coloring);
    if (deafPlaces.length > 0) return deafPlaces;
  }
  const suspects: (readonly [number, number])[] = [];
  for (const ranked of [coloring, commonFirst(coloring)]) {
    const { left, above, clashes } = await setAside(disks, ranked, check);
    const remaining = ranked.map((color) => (color > above ? color : 0));
    if (await holdsOn(disks, left, remaining, check)) return [];
    suspects.push(...clashes);
  }
  if (disks.places.length <= MOST_SCANNED) return conflictsOf(disks, coloring);
  const conflicts = await conflictsOf(disks.among(disks.places, suspects), coloring);
  if (conflicts.length > 0) return conflicts;
  throw new InputError(
    "limit",
    `cannot tell whether this plan serves every disk: its colors are not rounds of Delaunay peeling, and disks are tried one by one for at most ${MOST_SCANNED} places`,
  );
}

async function holdsOn(
  disks: AllDisks,
  places: Int32Array,
  coloring: Coloring,
  check: Checker,
): Promise<boolean> {
  const on = coloring.filter((color) => color > 0);
  const heard = places.every((place) => disks.stationsAt(place).some((v) => coloring[v] > 0));
  if (heard && new Set(on).size === on.length) return true;
  return (
    places.length <= MOST_SCANNED && (await holdsEverywhere(disks.among(places), coloring, check)) === true
  );
}

interface Remainder {
  readonly left: Int32Array;
  /** The highest color that was set aside. */
  readonly above: number;
  /** Some neighbors that stopped the next color. */
  readonly clashes: readonly (readonly [number, number])[];
}

/** Sets colors aside from the lowest up. A place goes with its highest color, which must be unique there. */
async function setAside(disks: AllDisks, coloring: Coloring, check: Checker): Promise<Remainder> {
  const top = new Int32Array(coloring.length);
  for (const place of disks.places) {
    const [first, second] = disks
      .stationsAt(place)
      .map((v) => coloring[v])
      .sort((a, b) => b - a);
    if (first === 0 || first === second) return { left: disks.places, above: 0, clashes: [] };
    top[place] = first;
  }
  let [left, above] = [disks.places, 0];
  while (left.length > FEW && new Set(left.map((place) => top[place])).size < left.length) {
    const among = left;
    const color = among.reduce((least, place) => Math.min(least, top[place]), Infinity);
    const peeled = Uint8Array.from(among, (place) => Number(top[place] === color));
    const pairs = (await disks.delaunayPairs(among)) as SetHypergraph;
    const clashes = clashesOf(pairs, peeled, check).slice(0, MOST_SUSPECTS);
    if (clashes.length > 0) {
      return {
        left,
        above,
        clashes: clashes.map((e) => [among[pairs.members[2 * e]], among[pairs.members[2 * e + 1]]]),
      };
    }
    [left, above] = [among.filter((_, i) => !peeled[i]), color];
  }
  return { left, above, clashes: [] };
}

/** The colors renumbered from the most used, as rounds are, whatever they were called. */
function commonFirst(coloring: Coloring): Coloring {
  const counts = new Int32Array(coloring.length + 1);
  for (const color of coloring) counts[color]++;
  const order = Array.from(counts.keys())
    .slice(1)
    .sort((a, b) => counts[b] - counts[a] || b - a);
  const renamed = new Int32Array(counts.length);
  for (let i = 0; i < order.length; i++) renamed[order[i]] = i + 1;
  return coloring.map((color) => renamed[color]);
}
