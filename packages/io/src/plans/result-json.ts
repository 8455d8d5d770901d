/** Checks the shape of a stored result. Whether it is true, and what is in its certificate, is for the checker. */
import { InputError, type Plan, type ProblemStamp, phrase } from "@cf/core";
import { problemOptions } from "../base/options.js";
import { describe } from "../base/wording.js";
import { limitedCursor } from "../bytes/json-cursor.js";
import { isObject, type JsonObject, type JsonPath } from "../bytes/json-values.js";
import type { TextFile } from "../bytes/text-file.js";

type Test = (value: unknown) => boolean;

interface Shape {
  readonly expected: string;
  readonly holds: Test;
  /** The shape of each item of a list. */
  readonly item?: Shape;
}

const isCount: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const isName: Test = (value) => typeof value === "string" || typeof value === "number";
const isPair = (value: unknown, first: Test, second: Test): boolean =>
  Array.isArray(value) && value.length === 2 && first(value[0]) && second(value[1]);
const isNumber: Test = (value) => typeof value === "number";
const isVertex: Test = (value) =>
  isName(value) || isPair(value, (group) => typeof group === "string", isName);
const isSpot: Test = (value) =>
  isObject(value) &&
  isPair(value.at, isNumber, isNumber) &&
  Array.isArray(value.stations) &&
  value.stations.every(isCount) &&
  (value.rivals === undefined || (Array.isArray(value.rivals) && value.rivals.every(isCount))) &&
  isNumber(value.radius ?? 0);

const oneOf = (...words: string[]): Shape => ({
  expected: words.map((word) => `"${word}"`).join(" or "),
  holds: (value) => words.includes(value as string),
});
const listOf = (expected: string, holds: Test): Shape => ({
  expected: "a list",
  holds: Array.isArray,
  item: { expected, holds },
});
const COUNT: Shape = { expected: "a whole number of 0 or more", holds: isCount };
const OBJECT: Shape = { expected: "an object", holds: isObject };
const STATUS = oneOf("optimal", "feasible");
const EDGES = listOf("the id of an edge", (value) => isName(value) || isSpot(value));
const COLORING = listOf("[id, color] with a whole color of 0 or more", (value) =>
  isPair(value, isVertex, isCount),
);

const CHANNELS = listOf("the name of a channel", (value) => typeof value === "string");
const AMOUNT: Shape = {
  expected: "a number of 0 or more",
  holds: (value) => isNumber(value) && (value as number) >= 0,
};
const GOAL = { value: AMOUNT, lowerBound: AMOUNT, status: STATUS };
const RESULTS = ["cf-result/1", "cf-result/2"];

const STAMP = {
  kind: oneOf("intervals", "hypergraph", "graph", "plane", "survey"),
  options: OBJECT,
  digest: { expected: "text", holds: (value: unknown) => typeof value === "string" },
};
const BASE = {
  format: oneOf(...RESULTS),
  problem: OBJECT,
  lowerBound: COUNT,
  unserved: EDGES,
  core: EDGES,
};
const COLORED = { status: STATUS, colors: COUNT, active: COUNT, coloring: COLORING };
const DECIDED = { k: COUNT, answer: oneOf("yes", "no", "unknown") };
const OPTIONAL = {
  ...COLORED,
  ...DECIDED,
  certificate: OBJECT,
  hittingColors: COUNT,
  deepestOverlap: COUNT,
  stopped: oneOf("time", "abort", "memory"),
  activeLowerBound: COUNT,
  activeStatus: STATUS,
  activeCertificate: OBJECT,
  channels: CHANNELS,
  impossible: { expected: "true", holds: (value: unknown) => value === true },
  failing: EDGES,
  goals: OBJECT,
};

/** A result, a decision, a trade-off, or an object with only a `coloring` and perhaps `channels`. Other fields pass. */
export function readPlanJson(file: TextFile, given?: readonly string[]): Plan {
  const json = limitedCursor(file);
  const plan = json.value();
  json.end();
  const check = new ShapeCheck(file);
  if (!isObject(plan) || (plan.format === undefined && plan.coloring === undefined)) {
    return json.fail(
      0,
      `found ${describe(plan)} without "format" or "coloring", expected a result that cfcolor wrote`,
    );
  }
  if (plan.format === undefined) {
    if ("lowerBound" in plan || "status" in plan || "problem" in plan)
      check.fields(plan, [], { format: BASE.format });
    check.fields(plan, [], { coloring: COLORING, ...("channels" in plan && { channels: CHANNELS }) });
    const channels = plan.channels ?? given;
    return { coloring: plan.coloring, ...(channels !== undefined && { channels }) } as Plan;
  }
  check.fields(plan, [], { format: oneOf(...RESULTS, "cf-tradeoff/1", "cf-tradeoff/2") });
  if (RESULTS.includes(plan.format as string)) check.result(plan, []);
  else {
    check.fields(plan, [], { front: listOf("a result", isObject) });
    (plan.front as JsonObject[]).forEach((result, at) => {
      check.fields(result, ["front", at], COLORED);
      check.result(result, ["front", at]);
    });
  }
  return plan as unknown as Plan;
}

/** Reads no further than the first `problem`, which results have near their top. */
export function readStampJson(file: TextFile): ProblemStamp | undefined {
  const json = limitedCursor(file);
  const search = (path: JsonPath): ProblemStamp | undefined => {
    for (const key of json.keys("a result")) {
      if (key === "features") break;
      if (key === "problem") return new ShapeCheck(file).stamp(json.value(), [...path, key]);
      if (key === "front" && path.length === 0) {
        return json.items("a list of results").next().done ? undefined : search([key, 0]);
      }
      json.skip();
    }
    return undefined;
  };
  return search([]);
}

class ShapeCheck {
  private readonly file: TextFile;

  constructor(file: TextFile) {
    this.file = file;
  }

  result(result: JsonObject, path: JsonPath): void {
    const isColored = result.answer === undefined || result.answer === "yes";
    const present = Object.entries(OPTIONAL).filter(([key]) => result[key] !== undefined);
    this.fields(result, path, {
      ...BASE,
      ...Object.fromEntries(present),
      ...(isColored && COLORED),
      ...("answer" in result && (result.impossible ? { answer: oneOf("no") } : DECIDED)),
    });
    for (const [name, goal] of Object.entries(result.goals ?? {})) {
      if (!isObject(goal)) this.fail(goal, [...path, "goals", name], OBJECT.expected);
      this.fields(goal, [...path, "goals", name], GOAL);
    }
    this.stamp(result.problem, [...path, "problem"]);
  }

  stamp(stamp: unknown, path: JsonPath): ProblemStamp {
    if (!isObject(stamp)) return this.fail(stamp, path, OBJECT.expected);
    this.fields(stamp, path, STAMP);
    const options = stamp.options as JsonObject;
    for (const key of ["allOn", "points", "clients", "stations"]) {
      if (typeof (options[key] ?? false) !== "boolean")
        this.fail(options[key], [...path, "options", key], "true or false");
    }
    if (options.termsEdition !== undefined)
      this.fields(options, [...path, "options"], { termsEdition: oneOf("2") });
    try {
      problemOptions(options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const json = limitedCursor(this.file).descend([...path, "options"]);
      json.fail(json.at, phrase`in the recorded options, ${error}`);
    }
    return stamp as unknown as ProblemStamp;
  }

  fields(object: JsonObject, path: JsonPath, shapes: Readonly<Record<string, Shape>>): void {
    for (const [key, { expected, holds, item }] of Object.entries(shapes)) {
      const value = object[key];
      if (!holds(value)) this.fail(value, [...path, key], expected);
      const wrong = item ? (value as unknown[]).findIndex((entry) => !item.holds(entry)) : -1;
      if (item && wrong >= 0) this.fail((value as unknown[])[wrong], [...path, key, wrong], item.expected);
    }
  }

  private fail(value: unknown, path: JsonPath, expected: string): never {
    const where = path
      .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
      .join("")
      .slice(1);
    const json = limitedCursor(this.file).descend(value === undefined ? path.slice(0, -1) : path);
    return json.fail(json.at, `found ${describe(value)} as ${where}, expected ${expected}`);
  }
}
