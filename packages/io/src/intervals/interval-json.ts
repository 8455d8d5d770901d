/** Interval JSON, `{"n": 4, "intervals": [[1, 2], [2, 4]]}`: closed intervals on the points 1..n. */
import { type IntervalProblem, LIMITS } from "@cf/core";
import { quoteAll } from "../base/wording.js";
import { floats } from "../bytes/column.js";
import { CLOSE_LIST, JsonCursor, OPEN_LIST } from "../bytes/json-cursor.js";
import type { TextFile } from "../bytes/text-file.js";

const SHAPE = '{"n": 4, "intervals": [[1, 2], [2, 4]]}';
/** Room for intervals is reserved by this guess. Untouched room costs no memory. */
const USUAL_PAIR_BYTES = 13;
const PAIR = "an interval such as [2, 5]";

/** Time O(bytes), and 16 bytes for each interval. */
export async function readIntervalJson(file: TextFile): Promise<IntervalProblem> {
  const json = new JsonCursor(file);
  const ignored: string[] = [];
  let pointCount: number | undefined;
  let ends: { start: Float64Array; end: Float64Array } | undefined;
  let [listAt, isLate] = [0, false];
  for (const key of json.keys(SHAPE)) {
    if (key === "n") pointCount = wholeNumber(json, "n", 0, Number.MAX_SAFE_INTEGER);
    else if (key === "intervals") {
      [listAt, isLate] = [json.at, pointCount === undefined];
      ends = await readPairs(json, pointCount ?? Number.MAX_SAFE_INTEGER);
    } else {
      ignored.push(key);
      await json.skipLong();
    }
  }
  json.end();
  if (!ends || pointCount === undefined) {
    return json.fail(0, `found no "${ends ? "n" : "intervals"}", expected ${SHAPE}`);
  }
  if (isLate && ends.end.some((end) => end > pointCount)) {
    // n came after the intervals. Reading them again finds the place of the fault.
    json.at = listAt;
    await readPairs(json, pointCount);
  }
  const remarks = ignored.length > 0 ? [`Ignored in the JSON: ${quoteAll(ignored)}.`] : [];
  return { kind: "intervals", ...ends, pointCount, remarks };
}

async function readPairs(
  json: JsonCursor,
  pointCount: number,
): Promise<{ start: Float64Array; end: Float64Array }> {
  const capacity = Math.min(json.file.bytes.length / USUAL_PAIR_BYTES, LIMITS.edges);
  const [starts, ends] = [floats(capacity), floats(capacity)];
  const readPair = (): boolean => {
    const from = json.at;
    if (starts.length === LIMITS.edges) json.file.requireWithin("edges", starts.length + 1, from);
    if (!json.enter(OPEN_LIST, PAIR)) json.fail(from, `found [], expected ${PAIR}`);
    const start = wholeNumber(json, "a point", 1, pointCount);
    if (!json.next(CLOSE_LIST)) json.fail(from, `found [${start}], expected ${PAIR}`);
    const end = wholeNumber(json, "a point", 1, pointCount);
    if (json.next(CLOSE_LIST)) json.fail(from, `found more than two numbers, expected ${PAIR}`);
    if (end < start) json.fail(from, `found the reversed interval [${start}, ${end}], expected start <= end`);
    starts.push(start);
    ends.push(end);
    return json.next(CLOSE_LIST);
  };
  if (json.enter(OPEN_LIST, "a list of intervals")) await json.file.pace.repeat(readPair);
  return { start: starts.finish(), end: ends.finish() };
}

function wholeNumber(json: JsonCursor, what: string, min: number, max: number): number {
  const from = json.at;
  const value = json.peek() <= 0x39 ? json.value() : json.skip();
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  json.at = from;
  const most = max === Number.MAX_SAFE_INTEGER ? "the limit of 2^53 - 1" : `n = ${max}`;
  return json.expected(`${what}: a whole number from ${min} to ${most}`);
}
