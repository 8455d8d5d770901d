/** The map of a survey. A station without a place stands where it is heard loudest. Time O(readings). */
import type { Name, Positions, SurveyProblem } from "@cf/core";
import { counted, grouped } from "../canvas/text.js";
import type { Atlas, Layer } from "../map/atlas.js";

/** A spot this many dB quieter pulls a tenth as hard at the place of a station. */
const PULL = 10;
const NATURAL = new Intl.Collator("en", { numeric: true });

/** Nothing if no spot has a place. */
export function surveyAtlas(problem: SurveyProblem): Atlas | undefined {
  const spots = spotPlaces(problem);
  if (!spots?.x.some((_, spot) => isPlaced(spots, spot))) return undefined;
  const { stations, estimated } = stationPlaces(problem, spots);
  const floorsIn = (places: Positions): string[] =>
    places.floor?.filter((_, at) => isPlaced(places, at)) ?? [];
  const floors = [...new Set([...floorsIn(spots), ...floorsIn(stations)])].sort(byFloor);
  const floorIndex = new Map(floors.map((name, at) => [name, at]));
  const layerOf = ({ x, y, floor }: Positions, ids: readonly Name[], names?: readonly string[]): Layer => {
    const indices = new Map<unknown, number>(ids.map((id, index) => [id, index]));
    return {
      x,
      y,
      group: floor && Int32Array.from(floor, (name) => floorIndex.get(name) ?? 0),
      idOf: (index) => ids[index],
      indexOf: (id) => indices.get(id),
      nameOf: (index) => names?.[index] || undefined,
    };
  };
  const unplaced = (places: Positions, noun: string): string[] => {
    const count = places.x.filter((_, at) => !isPlaced(places, at)).length;
    return count > 0 ? [counted(count, noun)] : [];
  };
  const missing = [...unplaced(stations, "station"), ...unplaced(spots, "spot")];
  const notes: string[] = [];
  if (estimated > 0)
    notes.push(
      `The survey gives no place for ${grouped(estimated)} of the stations: each is drawn where it is heard loudest.`,
    );
  if (missing.length > 0) notes.push(`Not drawn, for want of a place: ${missing.join(" and ")}.`);
  return {
    kind: "survey",
    surface: spots.surface,
    stations: layerOf(stations, problem.vertexNames, problem.vertexNames),
    clients: layerOf(
      spots,
      problem.edgeNames ?? Array.from(spots.x, (_, spot) => spot + 1),
      problem.spotNames,
    ),
    atStations: problem.scanner !== undefined,
    floors,
    notes,
  };
}

function byFloor(a: string, b: string): number {
  return Number(a) - Number(b) || NATURAL.compare(a, b);
}

function isPlaced({ x, y }: Positions, at: number): boolean {
  return Number.isFinite(x[at] + y[at]);
}

/** A station's own scan lies at the station. */
function spotPlaces({
  spotPositions,
  stationPositions: from,
  scanner,
}: SurveyProblem): Positions | undefined {
  if (spotPositions || !scanner || !from) return spotPositions;
  const { surface, x, y, floor } = from;
  return {
    surface,
    x: Float64Array.from(scanner, (v) => x[v]),
    y: Float64Array.from(scanner, (v) => y[v]),
    floor: floor && Array.from(scanner, (v) => floor[v]),
  };
}

function stationPlaces(problem: SurveyProblem, spots: Positions): { stations: Positions; estimated: number } {
  const { vertexCount, offsets, members, levels, scanner } = problem;
  const given = problem.stationPositions?.surface === spots.surface ? problem.stationPositions : undefined;
  const [x, y, pull, strongest] = [0, 0, 0, 0].map(() => new Float64Array(vertexCount));
  const floor = new Array<string>(vertexCount).fill("");
  const hear = (v: number, spot: number, level: number): void => {
    const weight = 10 ** (level / PULL);
    x[v] += weight * spots.x[spot];
    y[v] += weight * spots.y[spot];
    pull[v] += weight;
    if (weight > strongest[v]) [strongest[v], floor[v]] = [weight, spots.floor?.[spot] ?? ""];
  };
  for (let spot = 0; spot < spots.x.length; spot++) {
    if (!isPlaced(spots, spot)) continue;
    if (scanner) hear(scanner[spot], spot, 0);
    for (let at = offsets[spot]; at < offsets[spot + 1]; at++)
      if (members[at] < vertexCount) hear(members[at], spot, levels[at]);
  }
  let estimated = 0;
  for (let v = 0; v < vertexCount; v++) {
    const known = given && isPlaced(given, v);
    [x[v], y[v]] = known ? [given.x[v], given.y[v]] : [x[v] / pull[v], y[v] / pull[v]];
    floor[v] = given?.floor?.[v] || floor[v];
    if (!known && pull[v] > 0 && !scanner) estimated++;
  }
  return { stations: { surface: spots.surface, x, y, floor: spots.floor && floor }, estimated };
}
