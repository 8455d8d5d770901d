import { type SurveyProblem, seededRandom } from "@cf/core";
import { expect, test } from "vitest";
import { readingsAt } from "../src/models/survey.js";

test.each([1, 63, 64, 65, 200])("%i readings come strongest first, and ties by station", (count) => {
  const random = seededRandom(count);
  const members = Int32Array.from({ length: count }, (_, at) => count - 1 - at);
  const levels = Float64Array.from(members, () => -40 - Math.floor(random() * 20));
  const survey: SurveyProblem = {
    kind: "survey",
    vertexCount: count,
    vertexNames: Array.from(members, String),
    offsets: Int32Array.of(0, count),
    members,
    levels,
  };
  const expected = Array.from(members, (radio, at) => ({ radio, level: levels[at], mayServe: true }));
  expect(readingsAt(survey, 0)).toEqual(expected.sort((a, b) => b.level - a.level || a.radio - b.radio));
});
