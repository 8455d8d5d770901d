import { seededRandom } from "@cf/core";
import { expect, test } from "vitest";
import { planPainter, renderPlan } from "../src/index.js";
import { plane, sites, textsOf } from "./pictures.js";

test("ranges and the scale are true on the sphere", () => {
  // At 60° north, these two stations are 1 km apart.
  const stations = sites(
    [
      [10, 60],
      [10 + 2000 / 111_195, 60],
    ],
    500,
  );
  const { svg, marks } = planPainter(plane(stations, { surface: "sphere" }), { coloring: [[1, 1]] })();
  const kilometer = marks[1].left - marks[0].left;
  const [rx, ry] = (/rx="([\d.]+)" ry="([\d.]+)"/.exec(svg) ?? []).slice(1).map(Number);
  expect([rx, ry]).toEqual([expect.closeTo(kilometer / 2, 1), expect.closeTo(kilometer / 2, 1)]);
  const [pixels, meters] = (/v6h([\d.]+)v-6.*?>(\d+) m</.exec(svg) ?? []).slice(1).map(Number);
  expect(pixels).toBeCloseTo((kilometer * meters) / 1000, 1);
});

test("stations on both sides of the antimeridian are neighbors", () => {
  const { frame, marks } = planPainter(
    plane(
      sites(
        [
          [179.99, 0],
          [-179.99, 0],
        ],
        2000,
      ),
      { surface: "sphere" },
    ),
  )();
  expect(frame?.x).toEqual([expect.closeTo(180, 0), expect.closeTo(180, 0)]);
  expect(marks[0].left).toBeLessThan(marks[1].left);
});

test("names the stations, and counts clients, unserved ones and conflicts", () => {
  const stations = {
    ...sites(
      [
        [0, 0],
        [5, 0],
      ],
      4,
    ),
    names: ["Mill", ""],
  };
  const problem = plane(stations, {
    clients: sites([
      [1, 1],
      [8, 0],
      [30, 0],
    ]),
  });
  expect(textsOf(renderPlan(problem, { coloring: [[1, 1]], unserved: [3] }, { conflicts: [2] }))).toEqual(
    expect.arrayContaining(["Mill: color 1", "Station 2: off", "3 clients", "1 unserved", "1 conflict"]),
  );
});

test("a crowded map is thinned, keeps its rare color and says so; the core's surroundings are shown whole", () => {
  const random = seededRandom(2);
  const places = Array.from({ length: 30_000 }, () => [random() * 1000, random() * 1000]);
  const coloring = places.map((_, i) => [i + 1, i === 29_000 ? 2 : 1] as const);
  const core = [{ at: [places[0][0], places[0][1]] as const, stations: [1] }];
  const paint = planPainter(plane(sites(places, 5)), { coloring, core });
  const { svg, marks } = paint();
  expect(marks.length).toBeLessThanOrEqual(2500);
  expect(marks).toContainEqual(expect.objectContaining({ id: 29_001, color: 2 }));
  expect(svg).toContain("too close to others to draw");
  const close = paint({ showCore: true });
  expect(close.svg).not.toContain("too close");
  expect(close.marks[0].id).toBe(1);
});
