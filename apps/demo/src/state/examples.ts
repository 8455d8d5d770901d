/** The instances on offer. All but the paper's are synthetic. */
import { type Problem, seededRandom } from "@cf/core";
import { randomIntervals } from "@cf/instances";
import { intervalProblem } from "@cf/solve";
import { solver } from "../worker/solver.js";
import { familyMember } from "./families.js";
import { open } from "./instance.js";
import { showError } from "./notice.js";

type Example = () => Problem | Promise<Problem>;

export const TRADEOFF_EXAMPLE = "Intervals with a trade-off";

const SYNTHETIC: Record<string, Example> = {
  "A few intervals": () => intervalProblem(randomIntervals("multiscale", { n: 20, m: 9, seed: 5 })),
  [TRADEOFF_EXAMPLE]: () => intervalProblem(randomIntervals("multiscale", { n: 22, m: 16, seed: 37 })),
  "100,000 random intervals": () => intervalProblem(randomIntervals("short", { n: 200_000, m: 100_000 })),
  "Stations that serve every spot": scatteredStations,
  "A made-up town with clients": town,
  "A grid graph": () => grid(6, 5),
};
const OPENING = familyMember({ name: "tight", size: 4 });

export const EXAMPLE_TITLES: readonly string[] = [OPENING.title, ...Object.keys(SYNTHETIC)];

export async function openExample(title: string): Promise<void> {
  try {
    open(title === OPENING.title ? OPENING : { title, problem: await SYNTHETIC[title]() });
  } catch (error) {
    showError(error);
  }
}

function scatteredStations(): Problem {
  const random = seededRandom(3);
  const row = new Int32Array(12).map((_, i) => i + 1);
  const x = Float64Array.from(row, (id) => Math.round(16 * (id % 4) + 8 * (id % 3) + 10 * random()));
  const y = Float64Array.from(row, (id) => Math.round(13 * (id % 3) + 9 * random()));
  return { kind: "plane", surface: "flat", stations: { x, y, row, range: x.map(() => 15) } };
}

async function town(): Promise<Problem> {
  const [stations, clients] = await Promise.all([
    import("../../../../examples/stations.csv?raw"),
    import("../../../../examples/clients.csv?raw"),
  ]);
  return solver.read(new File([stations.default], "stations.csv"), {
    clients: new File([clients.default], "clients.csv"),
    options: {},
  });
}

function grid(columns: number, rows: number): Problem {
  const vertexCount = columns * rows;
  const links = [...Array(vertexCount).keys()].flatMap((v) => [
    ...((v + 1) % columns > 0 ? [[v, v + 1]] : []),
    ...(v + columns < vertexCount ? [[v, v + columns]] : []),
  ]);
  const [from, to] = [0, 1].map((end) => Int32Array.from(links, (link) => link[end]));
  return { kind: "graph", vertexCount, from, to };
}
